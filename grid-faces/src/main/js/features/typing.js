// What the user has typed or ticked since asking for a command outlives its answer. Where that is not possible the
// field takes no input, or else the text is shown beside the control.
gridwork.register("typing", (gw) => {
  /** @typedef {{at: number, field: Field, value: string, putBack: (field: HTMLElement) => void}} Edit */

  /** By key, oldest first. Mojarra redraws a single input in place, so the values are copies. @type {Map<string, Edit>} */
  const edits = new Map();

  /** @param {Element} element */
  const isBox = (element) => element.matches(gw.BOX);

  /** @param {Field} field */
  function refuses(field) {
    const pending = gw.pending();
    // An answer may give a position to another row.
    const moves = () => gw.isByPosition(field) && pending.some(gw.movesRows);
    return Boolean(pending.length && field.name && (moves() || gw.ask((part) => part.locks?.(field, pending))));
  }

  /**
   * @param {Event} event
   * @param {HTMLElement} target
   */
  const refuseIfLocked = (event, target) => refuses(/** @type {Field} */ (target)) && event.preventDefault();

  gw.on("beforeinput", refuseIfLocked, true);
  gw.on("click", (event, target) => isBox(target) && refuseIfLocked(event, target), true);
  gw.on("mousedown", (event, target) => target.matches("select") && refuseIfLocked(event, target), true);
  gw.on("keydown", (event, target) => target.matches("select") && event.key !== "Tab" && refuseIfLocked(event, target), true);

  /** @param {HTMLElement} target */
  function note(target) {
    if (target.matches("input:not([type=file]), select, textarea") && gw.nameOf(target)) {
      const field = /** @type {Field} */ (target);
      edits.delete(gw.keyOf(field));
      edits.set(gw.keyOf(field), {at: gw.now(), field, value: field.value, putBack: gw.snapshot(field)});
    }
  }

  gw.on("input", (event, field) => {
    gw.touched.add(field);
    gw.typedAt = gw.now();
    note(field);
  }, true);
  gw.on("change", (event, field) => {
    gw.touched.add(field);
    field.matches("select") && note(field);
  }, true);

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

  return {refuses, restore({at, standard}) {
    // A page that missed an answer is only brought up to date, so nothing that it sent has counted.
    const unsure = gw.all(".gw-drawn:enabled").length > 0;
    const shown = Array.from(edits).filter(([, {field}]) => field.isConnected && (!standard || gw.controlAround(field)));
    const touched = gw.all(gw.FIELD).filter((field) => gw.touched.has(field)).map(gw.keyOf);
    return (control) => {
      touched.flatMap(gw.withKey).forEach((field) => gw.touched.add(field));
      const refused = unsure && gw.rootOf(control)?.querySelector(".gw-alert");
      /** @type {Edit[]} */
      const lost = [];
      standard ? shown.forEach(([key]) => edits.delete(key)) : edits.clear();
      for (const [key, edit] of shown) {
        const twin = /** @type {Field | undefined} */ (gw.withKey(key)[0]);
        // Fields without a key were open during that request, which may have given their position to another row.
        const field = standard && twin && twin !== edit.field && gw.isByPosition(twin) ? undefined : twin;
        // An f:ajax sends only what it names, and its author cannot name the control's own fields.
        const unsent = edit.at > at || (standard && field?.matches(gw.selector("fields")));
        if (field && unsent) {
          edit.putBack(field);
          edits.set(key, {...edit, field});
        } else if (!field && (unsent || (refused && !isBox(edit.field)))) {
          lost.push(edit);
        }
      }
      lost.length && showLost(control, lost);
    };
  }};
});
