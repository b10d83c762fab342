// What the user has typed or ticked since asking for a command outlives its answer. Where that is not possible the
// field takes no input, or else the text is shown beside the control.
{
  /** @typedef {{at: number, field: Field, value: string, checked: boolean, chosen: string[]}} Edit */

  /** By key, oldest first. Mojarra redraws a single input in place, so the values are copies. @type {Map<string, Edit>} */
  const edits = new Map();

  /** @param {Element} element */
  const isBox = (element) => element.matches("[type=checkbox], [type=radio]");

  /**
   * @param {Event} event
   * @param {HTMLElement} target
   */
  function refuseIfLocked(event, target) {
    const field = /** @type {Field} */ (target);
    const pending = gw.pending();
    // An answer may give a position to another row.
    const moves = () => gw.isByPosition(field) && pending.some(gw.movesRows);
    if (pending.length && field.name && (moves() || gw.parts.some((part) => part.locks?.(field, pending)))) {
      event.preventDefault();
    }
  }

  gw.on("beforeinput", refuseIfLocked, true);
  gw.on("click", (event, target) => isBox(target) && refuseIfLocked(event, target), true);
  gw.on("mousedown", (event, target) => target.matches("select") && refuseIfLocked(event, target), true);
  gw.on("keydown", (event, target) => target.matches("select") && event.key !== "Tab" && refuseIfLocked(event, target), true);

  /**
   * @param {Event} event
   * @param {HTMLElement} target
   */
  function note(event, target) {
    if (target.matches("input:not([type=file]), select, textarea") && gw.nameOf(target)) {
      const field = /** @type {HTMLInputElement & HTMLSelectElement} */ (target);
      const chosen = Array.from(field.selectedOptions ?? [], (option) => option.value);
      edits.delete(gw.keyOf(field));
      edits.set(gw.keyOf(field), {at: performance.now(), field, value: field.value, checked: field.checked, chosen});
    }
  }

  gw.on("input", note, true);
  gw.on("change", (event, target) => target.matches("select") && note(event, target), true);

  /**
   * @param {HTMLElement} field
   * @param {Edit} edit
   */
  function putBack(field, {value, checked, chosen}) {
    if (field instanceof HTMLSelectElement) {
      Array.from(field.options).forEach((option) => option.selected = chosen.includes(option.value));
    } else if (isBox(field) || /** @type {Field} */ (field).value !== value) {
      Object.assign(field, isBox(field) ? {checked} : {value});
    }
  }

  /**
   * In fields, from which it is easy to copy.
   * @param {Control | undefined} control
   * @param {Edit[]} lost
   */
  function showLost(control, lost) {
    const alert = gw.tell(control, "gwDropped");
    const texts = lost.filter(({field, value}) => value && !isBox(field) && !field.matches("select, [type=password]"));
    if (texts.length) {
      const box = Object.assign(document.createElement("fieldset"), {className: "gw-lost"});
      const title = control?.dataset.gwTyped ?? "";
      box.append(Object.assign(document.createElement("legend"), {textContent: title}), ...texts.map(({field, value}) =>
        Object.assign(document.createElement(field.localName), {value, readOnly: true, ariaLabel: field.ariaLabel ?? title})));
      alert.after(box);
    }
  }

  gw.parts.push({stage: 1, landing({at, standard}) {
    // A page that missed an answer is only brought up to date, so nothing that it sent has counted.
    const unsure = gw.all(".gw-drawn:enabled").length > 0;
    const shown = Array.from(edits).filter(([, {field}]) => field.isConnected && (!standard || gw.controlAround(field)));
    return (control) => {
      const refused = unsure && gw.rootOf(control)?.querySelector(".gw-alert");
      /** @type {Edit[]} */
      const lost = [];
      standard ? shown.forEach(([key]) => edits.delete(key)) : edits.clear();
      for (const [key, edit] of shown) {
        const twin = /** @type {Field | undefined} */ (gw.withKey(key)[0]);
        // Fields without a key were open during that request, which may have given their position to another row.
        const field = standard && twin && twin !== edit.field && gw.isByPosition(twin) ? undefined : twin;
        // An f:ajax sends only what it names, and its author cannot name the control's own fields.
        const unsent = edit.at > at || (standard && field?.matches(".gw-editor, .gw-filter"));
        if (field && unsent) {
          putBack(field, edit);
          edits.set(key, {...edit, field});
        } else if (!field && (unsent || (refused && !isBox(edit.field)))) {
          lost.push(edit);
        }
      }
      lost.length && showLost(control, lost);
    };
  }});
}
