// A date's editor or filter stays a text field, and gets a button that opens the browser's own picker.
gridwork.register("picker", (gw) => {
  /** What each type of picker takes from ISO 8601 text. @type {Record<string, RegExp>} */
  const ISO = {"date": /\d{4}-\d\d-\d\d/, "month": /\d{4}-\d\d/, "time": /\d\d:\d\d/, "datetime-local": /\d{4}-\d\d-\d\dT\d\d:\d\d/};
  /** A comparison, or a range that waits for its end. */
  const LEAD = /^.*\.\.\s*|^\s*[<>=!\u2264\u2265]+\s*/;

  /** The input whose picker was opened last. @type {HTMLInputElement | undefined} */
  let opened;

  /** @param {HTMLElement} field */
  function nativeInput(field) {
    const input = document.createElement("input");
    input.setAttribute("type", field.dataset.gwPicker ?? "");
    // It belongs to no form, so it is neither sent nor validated.
    input.setAttribute("form", "");
    return Object.assign(input, {className: "gw-picked", tabIndex: -1, ariaHidden: "true"});
  }

  /**
   * @param {HTMLInputElement} field
   * @param {string} iso
   */
  function write(field, iso) {
    // A field that takes no keys at the moment takes no pick either.
    if (field.dispatchEvent(new Event("beforeinput", {bubbles: true, cancelable: true}))) {
      const lead = iso && field.matches(".gw-filter") ? LEAD.exec(field.value)?.[0] : "";
      field.value = (lead ?? "") + iso;
      field.focus();
      ["input", "change"].forEach((type) => field.dispatchEvent(new Event(type, {bubbles: true})));
    }
  }

  /**
   * @param {HTMLInputElement} field
   * @param {HTMLElement} button
   */
  function open(field, button) {
    const input = nativeInput(field);
    const untouched = field.value === field.defaultValue;
    const known = (untouched && field.dataset.gwIso) || field.value.replace(LEAD, "");
    input.value = ISO[input.type].exec(known)?.[0] ?? "";
    input.addEventListener("change", () => write(field, input.value));
    opened?.remove();
    button.after(opened = input);
    // The picker opens where the input is, so the browser must have laid it out.
    input.getBoundingClientRect();
    input.showPicker();
  }

  // A browser makes a text input of a type that it does not know.
  const addButtons = () => gw.all("input[data-gw-picker]:read-write").forEach((field) => {
    if (!field.nextElementSibling?.matches(".gw-pick") && "showPicker" in field && nativeInput(field).type in ISO) {
      field.after(Object.assign(document.createElement("button"), {
        type: "button", className: "gw-pick", id: `${gw.nameOf(field)}-pick`, ariaLabel: field.dataset.gwPickerLabel,
      }));
    }
  });

  gw.on("click", (event, target) =>
    target.matches(".gw-pick") && open(/** @type {HTMLInputElement} */ (target.previousElementSibling), target));

  // The observer also sees other libraries' updates, but too late for a button to get the focus back.
  new MutationObserver(() => gw.whenReady(addButtons)).observe(document, {childList: true, subtree: true});
  // By then the stylesheet is there.
  gw.whenReady(addButtons);
  return {restore: () => addButtons};
});
