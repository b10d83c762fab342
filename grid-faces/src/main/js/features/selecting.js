// Tick boxes and radio buttons: ranges, the count and the rows' look, and what a click on a row selects. A tick is sent at
// once only if the server waits for it. A box does not move while its tick could not count, or would count for an earlier command.
gridwork.register("selecting", (gw) => {
  const OF_MANY = ["selectpage", "clearselection", "selectall"];
  /** The buttons whose value can say how they were clicked. */
  const GESTURED = ".gw-select-row, [data-gw-ticks=row]";

  /** By control, the token of the row that a range starts at. @type {Map<string, string>} */
  const anchors = new Map();
  /** The boxes that have changed since they were drawn, if only back again. @type {WeakSet<Element>} */
  const moved = new WeakSet();

  /** @param {Element} element */
  const tokenOf = (element) => element.getAttribute("value")?.split(".")[0] ?? "";

  /** @param {Control} control */
  const boxesOf = (control) => /** @type {HTMLInputElement[]} */ (
    gw.all("[data-gw-selects]", gw.rootOf(control)).filter(({dataset}) => dataset.gwSelects === control.name));

  /**
   * Not that of a grid inside it.
   * @param {Control} control
   * @param {string} selector
   */
  const partOf = (control, selector) => gw.all(selector, gw.rootOf(control)).find((part) => gw.controlAround(part) === control);

  /** Its value tells the server whether the ticks are the whole selection. @param {Control} control */
  const markerOf = (control) => /** @type {HTMLInputElement | undefined} */ (partOf(control, "[type=hidden][name$=gw_selected]"));

  /**
   * Whether its answer has other rows or other ticks, or must be read before anything follows.
   * @param {string} does
   */
  function blocks(does) {
    const {changes, refused} = gw.meaningOf(does);
    return changes === "rows" || refused !== undefined || OF_MANY.includes(does);
  }

  /**
   * @param {Control} control
   * @param {HTMLInputElement[]} boxes
   */
  function showCount(control, boxes) {
    const place = partOf(control, ".gw-selection[data-gw-count]");
    const holder = /** @type {HTMLElement | null | undefined} */ (place?.firstElementChild);
    if (place && holder) {
      const {gwCount, gwCaption = "", gwLocale} = place.dataset;
      const elsewhere = markerOf(control)?.value === "only" ? 0 : Number(gwCount) - boxes.filter((box) => box.defaultChecked).length;
      const count = elsewhere + boxes.filter((box) => box.checked).length;
      holder.querySelector(".gw-count")?.remove();
      holder.hidden = count === 0;
      count && holder.prepend(Object.assign(document.createElement("span"), {
        className: "gw-count", textContent: gwCaption.replaceAll("{0}", count.toLocaleString(gwLocale)),
      }));
    }
  }

  /** Gives the rows, the header's box and the count the look that the server would. @param {Control} control */
  function show(control) {
    const boxes = boxesOf(control);
    const open = boxes.filter((box) => !box.disabled);
    if (!open.length) {
      return;
    }
    boxes.forEach((box, index) => {
      const row = box.closest("tr");
      const edited = Boolean(control.dataset.gwEditing && box.id.startsWith(control.dataset.gwEditing));
      if (row && box.checked !== row.hasAttribute("aria-current")) {
        row.classList.toggle("gw-selected", box.checked);
        row.classList.toggle("gw-alternating", index % 2 === 1 && !edited && !box.checked);
        row.ariaCurrent = box.checked ? "true" : null;
      }
    });
    const ticked = open.filter((box) => box.checked).length;
    partOf(control, "[data-gw-ticks=page]")?.setAttribute("aria-checked", ticked === open.length ? "true" : ticked ? "mixed" : "false");
    showCount(control, boxes);
  }

  /**
   * @param {HTMLInputElement[]} boxes
   * @param {boolean} checked
   */
  const tick = (boxes, checked) => boxes.filter((box) => !box.disabled && box.checked !== checked).forEach((box) => {
    box.checked = checked;
    box.dispatchEvent(new Event("input", {bubbles: true})); // by which it outlives an answer that is on its way
  });

  /**
   * The token of the row that a click's range starts at. A click without Shift is the start of the next.
   * @param {Control} control
   * @param {Element} clicked
   * @param {boolean} shift
   */
  function anchorFor(control, clicked, shift) {
    const anchor = anchors.get(control.name);
    const shown = gw.all(`[data-gw-selects], ${GESTURED}`, gw.rootOf(control)).some((one) => tokenOf(one) === anchor);
    if (shift && anchor && shown) {
      return anchor;
    }
    anchors.set(control.name, tokenOf(clicked));
    return "";
  }

  /**
   * @param {HTMLInputElement[]} boxes
   * @param {string} anchor
   * @param {string} token
   */
  function range(boxes, anchor, token) {
    const [from, to] = [anchor, token].map((end) => boxes.findIndex((box) => box.value === end));
    return from < 0 ? [boxes[to]] : boxes.slice(Math.min(from, to), Math.max(from, to) + 1);
  }

  /** Whether the server need not hear a command now. One that is pending must come first. @param {Control} control */
  const staysHere = (control) => control.dataset.gwLocal === "commands" && !gw.pending().length;

  /**
   * @param {Control} control
   * @param {HTMLInputElement[]} rows
   */
  function selectOnly(control, rows) {
    tick(boxesOf(control).filter((box) => !rows.includes(box)), false);
    tick(rows, true);
    markerOf(control)?.setAttribute("value", "only");
  }

  /**
   * What a click on a row does, as in a desktop's list.
   * @param {Control} control
   * @param {HTMLButtonElement} button
   * @param {MouseEvent} click
   * @returns {string} what to tell the server; empty if it is done here
   */
  function pick(control, button, {shiftKey, ctrlKey, metaKey}) {
    const adds = ctrlKey || metaKey;
    const boxes = boxesOf(control);
    const own = boxes.find((box) => box.value === tokenOf(button));
    const single = own?.type === "radio";
    const anchor = anchorFor(control, button, shiftKey && !single);
    // A form has no way to say that no radio button is left.
    if (!own || !staysHere(control) || (single && adds && own.checked)) {
      return adds ? (anchor ? `add${anchor}` : "toggle") : `only${anchor}`;
    }
    const rows = range(boxes, anchor, own.value);
    adds ? tick(rows, Boolean(anchor) || !own.checked) : selectOnly(control, rows);
    return "";
  }

  /**
   * @param {Control} control
   * @param {HTMLButtonElement} button
   * @param {MouseEvent} click
   * @returns {boolean} whether the press is done with here
   */
  function press(control, button, click) {
    if (button.matches(GESTURED)) {
      const anchor = button.matches(".gw-select-row") ? "" : anchorFor(control, button, click.shiftKey);
      const gesture = button.matches(".gw-select-row") ? pick(control, button, click)
        : anchor ? (button.ariaChecked === "true" ? "drop" : "add") + anchor : "toggle";
      button.value = button.value.split("+")[0] + (gesture && `+${gesture}`);
      return !gesture;
    } else if (!staysHere(control)) {
      return false;
    }
    const open = boxesOf(control).filter((box) => !box.disabled);
    tick(open, !open.every((box) => box.checked));
    return true;
  }

  // Before the main script sends the button.
  gw.on("click", (event, target) => {
    const button = /** @type {HTMLButtonElement | null} */ (target.closest(`${GESTURED}, [data-gw-ticks=page]`));
    const control = gw.controlNamed(button?.name);
    if (button && control && !event.defaultPrevented && press(control, button, event)) {
      event.preventDefault();
      show(control);
    }
  }, true);

  gw.on("click", (event, box) => {
    const control = box.dataset.gwSelects && gw.controlNamed(box.dataset.gwSelects);
    if (control && box instanceof HTMLInputElement && box.type === "checkbox" && !event.defaultPrevented) {
      tick(range(boxesOf(control), anchorFor(control, box, event.shiftKey), box.value), box.checked);
    }
  });

  // Or else Shift would select the text between the two.
  gw.on("mousedown", (event, target) => event.shiftKey && target.matches("[data-gw-selects], [data-gw-ticks]") && getSelection()?.removeAllRanges());

  gw.on("keydown", (event, box) => {
    const button = event.key === "Enter" && !event.defaultPrevented && box.matches("[data-gw-selects], [data-gw-ticks=row]")
      && box.parentElement?.querySelector(".gw-select-row");
    if (button) {
      event.preventDefault();
      const {shiftKey, ctrlKey, metaKey} = event;
      button.dispatchEvent(new MouseEvent("click", {bubbles: true, cancelable: true, shiftKey, ctrlKey, metaKey}));
    }
  });

  gw.on("input", (event, box) => box.dataset.gwSelects && moved.add(box));

  gw.on("change", (event, box) => {
    const control = box.dataset.gwSelects && gw.controlNamed(box.dataset.gwSelects);
    if (control) {
      show(control);
      control.dataset.gwLocal || gw.send(control, box, "refresh", "refresh");
    }
  });

  gw.on("reset", (event, form) => setTimeout(() => gw.controls(form).forEach((control) => {
    event.defaultPrevented || markerOf(control)?.setAttribute("value", "0");
    show(control);
  })));

  /**
   * Ticks that have not been sent outlive an answer to another form.
   * @param {Control} control
   */
  function keepTicks(control) {
    const {name} = control;
    const only = markerOf(control)?.value === "only";
    const changed = new Map(boxesOf(control).filter((box) => (only || moved.has(box)) && !gw.isByPosition(box))
      .map((box) => [box.value, box.checked]));
    return () => {
      const now = gw.controlNamed(name);
      if (now && now !== control) {
        boxesOf(now).forEach((box) => box.checked = !box.disabled && (changed.get(box.value) ?? (box.checked && !only)));
        only && markerOf(now)?.setAttribute("value", "only");
      }
    };
  }

  /** These buttons are the same whatever rows they stand for. Behind an answer that may show others, they would select those unseen. */
  function offered() {
    const unseen = gw.pending().some((command) => command.standard || (gw.movesRows(command) && !OF_MANY.includes(command.does)));
    return () => !unseen;
  }

  return {
    commands: {selectpage: {offered}, selectall: {offered}},
    boxes: "[data-gw-selects]",
    keyOf: (button) => button.matches(GESTURED) && `${gw.nameOf(button)} ${button.getAttribute("value")?.split("+")[0]}`,
    tokenOf: (box) => box.dataset.gwSelects && box.getAttribute("value"),
    locks: ({dataset: {gwSelects}}, pending) => gwSelects !== undefined && pending.filter(({standard}) => !standard).some(({name, does}, index) =>
      (index > 0 && does !== "refresh") || (gwSelects.startsWith(name) && blocks(does))),
    restore({name, standard}, {source}) {
      const sent = standard ? source instanceof Element && source.closest("form") : gw.controlNamed(name)?.form;
      const kept = gw.controls().filter(({form, dataset}) => dataset.gwLocal && sent && form !== sent).map(keepTicks);
      return () => kept.forEach((putBack) => putBack());
    },
    finish: () => () => gw.controls().forEach(show),
  };
});
