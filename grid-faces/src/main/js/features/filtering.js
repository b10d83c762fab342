// Applies filters on Enter, on a choice from a list, and when a box is emptied by Escape or by its own button.
gridwork.register("filtering", (gw) => {
  /** @param {HTMLElement} field */
  const apply = (field) => document.getElementById(field.dataset.gwApply ?? "")?.click();

  gw.on("keydown", (event, field) => {
    if (!(field instanceof HTMLInputElement && field.dataset.gwApply) || event.defaultPrevented || event.isComposing) {
      return;
    } else if (event.key === "Enter") {
      event.preventDefault();
      apply(field);
    } else if (event.key === "Escape" && !event.repeat && (field.value || field.defaultValue)) {
      // A dialog around the control stays open.
      gw.swallow(event);
      field.value = "";
      field.dispatchEvent(new Event("input", {bubbles: true}));
    }
  });

  // Deleting with keys has an input type, and is followed by more typing.
  gw.on("input", (event, field) =>
    field instanceof HTMLInputElement && !field.value && !(/** @type {InputEvent} */ (event).inputType) && apply(field));

  gw.on("change", (event, field) => field instanceof HTMLSelectElement && field.form?.method === "post" && apply(field));

  return {
    commands: {filter: {changes: "rows", sendsForm: true}, clearfilters: {changes: "rows"}},
    fields: ".gw-filter",
    takesKeys: "[data-gw-apply]",
  };
});
