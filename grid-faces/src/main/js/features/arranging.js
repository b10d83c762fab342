// Sizes columns by their handles, and moves them by their headings. A width shows at once; a move shows with its answer.
gridwork.register("arranging", (gw) => {
  const [MIN_PX, MAX_PX] = [40, 4000];
  const KEY_PX = 16;
  const SLIP_PX = 6;
  const EDGE_PX = 24;
  const PAUSE_MS = 400;

  /** By control, the widths that the server may not have yet. @type {Map<string, Map<string, number>>} */
  const wanted = new Map();
  /** By control, what gives the table the widths that it came with. @type {Map<string, () => void>} */
  const undos = new Map();
  /** By control, what will send the widths that keys have set. @type {Map<string, number>} */
  const timers = new Map();
  /**
   * It goes by names, since an answer may replace the table halfway.
   * @type {{name: string, key: string, x: number, width?: number, begun?: boolean, drop?: string} | undefined}
   */
  let drag;
  let dropped = false;

  /** @param {string} name */
  const tableOf = (name) => /** @type {HTMLTableElement | undefined} */ (gw.all(":scope > .gw-scroll > table", document.getElementById(name))[0]);
  /** @param {string} name */
  const headingsOf = (name) => /** @type {HTMLTableCellElement[]} */ (gw.all(":scope > thead > tr > [data-gw-column]", tableOf(name) ?? null));
  /** @param {HTMLElement} heading */
  const keyOf = (heading) => heading.dataset.gwColumn ?? "";
  /** @param {{name: string, key: string}} column */
  const headingOf = ({name, key}) => headingsOf(name).find((heading) => keyOf(heading) === key);
  /** @param {Element} element */
  const columnAt = (element) => ({name: element.closest(".gw-grid")?.id ?? "", key: element.closest("th")?.dataset.gwColumn ?? ""});
  /** @param {Element | undefined} element */
  const widthOf = (element) => Math.round(element?.getBoundingClientRect().width ?? 0);
  /** @param {string} name */
  const forward = (name) => tableOf(name)?.matches(":dir(rtl)") ? -1 : 1;

  /**
   * The col and the cells of a heading's column, but for cells that span others too.
   * @param {HTMLTableCellElement} heading
   */
  function partsOf(heading) {
    const table = /** @type {HTMLTableElement} */ (heading.closest("table"));
    const before = Array.from(/** @type {HTMLTableRowElement} */ (heading.parentElement).cells).slice(0, heading.cellIndex);
    const index = before.reduce((sum, cell) => sum + cell.colSpan, 0);
    const cells = Array.from(table.rows).flatMap((row) => {
      let start = 0;
      return Array.from(row.cells).filter((cell) => (start += cell.colSpan) === index + 1 && cell.colSpan === 1);
    });
    return {col: gw.all(":scope > colgroup > col", table)[index], cells};
  }

  /** @param {HTMLElement} heading */
  function describe(heading, width = widthOf(heading)) {
    Object.assign(heading.querySelector(":scope > .gw-handle") ?? {}, {
      role: "separator", ariaOrientation: "vertical", ariaValueMin: MIN_PX, ariaValueMax: MAX_PX, ariaValueNow: width,
    });
  }

  /** @param {string} name */
  function undoOf(name) {
    const table = tableOf(name);
    const parts = table ? [table, ...gw.all(":scope > colgroup > col, :scope > * > tr > *", table)] : [];
    const before = parts.map((part) => ({part, className: part.className, width: part.getAttribute("width"), css: part.style.cssText}));
    return () => before.forEach(({part, className, width, css}) => {
      part.className = className;
      part.style.cssText = css;
      width ? part.setAttribute("width", width) : part.removeAttribute("width");
      delete part.dataset.gwWidth;
    });
  }

  /** Widths that the server will not get must not stay on the screen. @param {string} name */
  function undo(name) {
    undos.get(name)?.();
    [undos, wanted].forEach((notes) => notes.delete(name));
  }

  /** @param {string} name */
  function show(name) {
    tableOf(name)?.classList.add("gw-resized");
    headingsOf(name).forEach((heading) => {
      const width = wanted.get(name)?.get(keyOf(heading));
      if (width && heading.dataset.gwWidth !== `${width}`) {
        const {col, cells} = partsOf(heading);
        col?.removeAttribute("style");
        col?.setAttribute("width", heading.dataset.gwWidth = `${width}`);
        cells.forEach((cell) => cell.classList.add("gw-sized"));
        describe(heading, width);
      }
    });
  }

  /**
   * The other columns keep the widths that they have, or they would take up the room and move the edge away. One of buttons
   * stays loose, since an edited row has other buttons.
   * @param {{name: string, key: string}} column
   * @param {number} width
   */
  function resize({name, key}, width) {
    const fixed = headingsOf(name).filter((heading) => !heading.dataset.gwLoose || wanted.get(name)?.has(keyOf(heading)));
    const widths = new Map(fixed.map((heading) => [keyOf(heading), Math.max(MIN_PX, Math.ceil(heading.getBoundingClientRect().width - 0.01))]));
    undos.has(name) || undos.set(name, undoOf(name));
    wanted.set(name, widths.set(key, Math.max(MIN_PX, Math.min(MAX_PX, Math.round(width)))));
    show(name);
  }

  /** @param {{name: string, key: string}} column */
  function fit(column) {
    const heading = headingOf(column);
    if (heading) {
      resize(column, MIN_PX);
      const {cells} = partsOf(heading);
      cells.forEach((cell) => cell.classList.add("gw-fitting"));
      const needed = Math.ceil(heading.getBoundingClientRect().width);
      cells.forEach((cell) => cell.classList.remove("gw-fitting"));
      resize(column, Math.min(needed, Math.max(MIN_PX, (tableOf(column.name)?.parentElement?.clientWidth ?? MAX_PX) - EDGE_PX)));
      sendWidths(column.name);
    }
  }

  /** @param {string} name */
  const widthsOf = (name) => Array.from(wanted.get(name) ?? [], ([key, width]) => `${key}=${width}`).join(" ");
  /**
   * @param {string} name
   * @param {string} does
   */
  const dragButton = (name, does) => /** @type {HTMLButtonElement | undefined} */ (
    gw.all(`[data-gw-drag][data-gw-does="${does}"]`).find((button) => gw.nameOf(button) === name));
  /**
   * @param {HTMLElement | undefined} button
   * @param {string} what
   */
  const paramsOf = (button, what) => `${new URLSearchParams({[button?.dataset.gwDrag ?? ""]: what})}`;

  /**
   * @param {string} name
   * @param {string} does
   * @param {string} what
   */
  function send(name, does, what) {
    const [control, button] = [gw.controlNamed(name), dragButton(name, does)];
    if (control && button) {
      // Each has a button of its own, since several may wait.
      const source = /** @type {HTMLElement} */ (button.cloneNode());
      source.dataset.gwParams = paramsOf(button, what);
      if (!gw.send(control, source, button.value, "drag")) {
        const field = Object.assign(document.createElement("input"), {type: "hidden", name: button.dataset.gwDrag, value: what});
        button.after(field);
        button.form?.requestSubmit(button);
        field.remove();
      } else if (!gw.pending().some((command) => command.options === source.dataset)) {
        undo(name);
      }
    }
  }

  /** @param {string} name */
  function sendWidths(name) {
    clearTimeout(timers.get(name));
    timers.delete(name);
    send(name, "resizecolumn", widthsOf(name));
  }

  const clearMarks = () => gw.all(".gw-dragged, [data-gw-drop]").forEach((heading) => {
    heading.classList.remove("gw-dragged");
    delete heading.dataset.gwDrop;
  });

  /**
   * Marks where the dragged column would go: beyond the heading under the pointer.
   * @param {NonNullable<typeof drag>} moving
   * @param {number} x
   */
  function aim(moving, x) {
    const headings = headingsOf(moving.name);
    const from = headings.findIndex((heading) => keyOf(heading) === moving.key);
    const sign = forward(moving.name);
    const beyond = headings.findIndex((heading) => (heading.getBoundingClientRect()[sign > 0 ? "right" : "left"] - x) * sign > 0);
    const to = beyond < 0 ? headings.length - 1 : beyond;
    const side = to > from ? "+" : "-";
    clearMarks();
    headings[from]?.classList.add("gw-dragged");
    moving.drop = from < 0 || to === from ? undefined : `${moving.key} ${side} ${keyOf(headings[to])}`;
    moving.drop && (headings[to].dataset.gwDrop = side);
    const box = tableOf(moving.name)?.parentElement;
    const {left = x, right = x} = box?.getBoundingClientRect() ?? {};
    box?.scrollBy({left: EDGE_PX * (Number(x > right - EDGE_PX) - Number(x < left + EDGE_PX)), behavior: "instant"});
  }

  /** @param {boolean} counts */
  function endDrag(counts) {
    const ended = drag;
    drag = undefined;
    clearMarks();
    document.documentElement.classList.remove("gw-dragging");
    if (ended?.begun && ended.width !== undefined) {
      counts || resize(ended, ended.width);
      sendWidths(ended.name);
    } else if (counts && ended?.drop) {
      send(ended.name, "movecolumn", ended.drop);
    }
  }

  gw.on("pointerdown", (event, target) => {
    const heading = target.closest("th");
    const sizes = target.matches(".gw-handle");
    // A finger on a heading scrolls the table.
    const moves = event.pointerType !== "touch" && heading?.matches(".gw-movable > thead > tr > [data-gw-column]") && !target.closest(gw.FIELD);
    dropped = false;
    drag = !event.button && (sizes || moves) ? {...columnAt(target), x: event.clientX, width: sizes ? widthOf(heading ?? undefined) : undefined} : undefined;
  });

  gw.on("pointermove", ({clientX}) => {
    if (drag && (drag.begun ||= Math.abs(clientX - drag.x) > (drag.width === undefined ? SLIP_PX : 1))) {
      document.documentElement.classList.add("gw-dragging");
      drag.width === undefined ? aim(drag, clientX) : resize(drag, drag.width + (clientX - drag.x) * forward(drag.name));
      dropped ||= drag.width !== undefined || drag.drop !== undefined;
    }
  }, true);
  gw.on("pointerup", () => endDrag(true), true);
  gw.on("pointercancel", () => endDrag(false), true);
  gw.on("dragstart", (event) => drag && event.preventDefault(), true);

  document.addEventListener("gridwork:after", (event) => {
    const {name, failed} = /** @type {CustomEvent} */ (event).detail;
    failed && !gw.pending().length && drag?.name !== name && undo(name);
  });

  // A drag that has left its heading must not sort if it ends there again. A hand that has only slipped does.
  gw.on("click", (event) => {
    dropped && event.detail && gw.swallow(event);
    dropped = false;
  }, true);
  gw.on("dblclick", (event, target) => target.matches(".gw-handle") && fit(columnAt(target)));
  gw.on("focusin", (event, target) => target.matches(".gw-handle") && describe(target.parentElement ?? target));

  gw.on("keydown", (event, target) => {
    const column = columnAt(target);
    const way = {ArrowLeft: -1, ArrowRight: 1}[event.key];
    if (drag?.begun && event.key === "Escape") {
      gw.swallow(event);
      endDrag(false);
    } else if (target.matches(".gw-handle") && way && !event.altKey) {
      gw.swallow(event);
      resize(column, widthOf(headingOf(column)) + way * forward(column.name) * KEY_PX * (event.shiftKey ? 4 : 1));
      clearTimeout(timers.get(column.name));
      timers.set(column.name, setTimeout(() => sendWidths(column.name), PAUSE_MS));
    } else if (target.matches(".gw-handle") && (event.key === "Enter" || event.key === " ")) {
      gw.swallow(event);
      event.repeat || fit(column);
    }
  }, true);

  return {
    // Drags differ only in their parameter, so none repeats another. The server passes over a column that is gone.
    commands: {resizecolumn: {steps: true}, drag: {steps: true, offered: () => () => true}},
    keyOf: (element) => element.matches(".gw-handle") && JSON.stringify(columnAt(element)),
    pressing(button) {
      const [key, way] = button.dataset.gwStep?.split(" ") ?? [];
      const column = {name: button.name, key};
      // Cards have no widths to measure.
      if (headingOf(column) && getComputedStyle(headingOf(column) ?? button).display === "table-cell") {
        resize(column, widthOf(headingOf(column)) + (way === "+" ? 2 : -2) * KEY_PX);
        button.dataset.gwParams = paramsOf(dragButton(button.name, "resizecolumn"), widthsOf(button.name));
      }
    },
    restore: () => () => wanted.forEach((widths, name) => {
      const unsent = timers.has(name) || drag?.name === name || gw.pending().some((command) => command.name === name && ["drag", "resizecolumn"].includes(command.does));
      undos.delete(name);
      unsent && undos.set(name, undoOf(name));
      unsent ? show(name) : wanted.delete(name);
    }),
  };
});
