// A click or double click on a row presses the button that the row has for it. A double click belongs to the row of its
// first half, whatever an answer has put under the pointer since.
gridwork.register("clicking", (gw) => {
  const REPEAT_MS = 400;
  /** The system's own time for a double click is the user's to set. */
  const LONGEST_MS = 2000;
  const SLIP_PX = 12;
  const NEAR_PX = 30;
  const ROW = ".gw-table > tbody > tr";
  const MARKED = "[data-gw-click], [data-gw-double]";
  /** What has a use of its own for a click. A cell takes the focus only so that its text unfolds. */
  const ACTIVE = "a[href], button, input, select, textarea, label, summary, audio, video, dialog, [popover], [onclick], [tabindex]:not(td, th),"
    + " [contenteditable]:not([contenteditable=false]), [role=button], [role=link], [role=checkbox], [role=switch], [role=combobox],"
    + " .ui-widget:has(input, select)";

  /** Presses a row's button, also after an answer has redrawn it. @typedef {(keys: MouseEvent) => void} Press */
  /** @typedef {{key: string, click?: Press, double?: Press, atOnce: boolean}} Row */

  /** The last click, on anything. Its row is there until the second half has come. @type {{time: number, x: number, y: number, row?: Row} | undefined} */
  let last = gw.handed.click && {...gw.handed.click, time: gw.handed.click.time - performance.timeOrigin};
  /** A click's command, while a second half may still come. @type {{timer: number, run: () => void} | undefined} */
  let waiting;
  /** The press that is down. @type {{target: Element, row: Row | undefined, at: MouseEvent} | undefined} */
  let held;
  /** The row that the pointer had gone to when an answer landed. @type {{key: string, box: DOMRect, time: number} | undefined} */
  let aim;
  let movedAt = 0;
  let touching = false;
  /** Whether the press that has just ended was the second half of a double click. */
  let repeated = false;

  /**
   * @param {HTMLElement | undefined} button
   * @returns {Press | undefined}
   */
  function pressOf(button) {
    const twin = button && gw.follow(button);
    return button && (({shiftKey, ctrlKey, metaKey}) => {
      const now = button.isConnected ? button : !gw.isByPosition(button) && twin?.();
      if (now) {
        now.dispatchEvent(new MouseEvent("click", {bubbles: true, cancelable: true, shiftKey, ctrlKey, metaKey}));
      } else {
        gw.tell(gw.controlNamed(gw.nameOf(button)), "gwDropped");
      }
    });
  }

  /**
   * The row that a click on something is a click on.
   * @param {Element} target
   * @returns {Row | undefined}
   */
  function rowAt(target) {
    const row = target.closest(ROW);
    const active = target.closest(ACTIVE);
    // Just beside a tick box is a miss, which must not replace the selection.
    if (!row || row.matches(".gw-detail") || (active && row.contains(active)) || target.matches(".gw-narrow:has(> input, > .gw-check)")) {
      return undefined;
    }
    const own = gw.all(MARKED, row).filter((button) => button.closest(ROW) === row);
    const click = own.find(({dataset}) => dataset.gwClick);
    const double = own.find(({dataset}) => dataset.gwDouble);
    const control = own[0] && gw.controlNamed(gw.nameOf(own[0]));
    // Selecting may come first, as on a desktop, if the page and the row outlast it.
    const harmless = () => click?.dataset.gwClick === "select" && control !== undefined
      && (control.dataset.gwLocal === "commands" || (gw.isPartial(control, click) && !gw.isByPosition(click)));
    return control && {
      key: gw.keyOf(own[0]), click: pressOf(click), double: double === click ? undefined : pressOf(double), atOnce: !double || double === click || harmless(),
    };
  }

  /**
   * The system counts a mouse's clicks, but not if the hand slips between them. Not every browser counts taps.
   * @param {MouseEvent} event
   */
  function repeats(event) {
    const away = last && gw.now() - last.time < REPEAT_MS ? Math.hypot(event.screenX - last.x, event.screenY - last.y) : Infinity;
    return event.detail > 1 || (touching ? away < SLIP_PX : away > 0 && away < SLIP_PX && !(event.shiftKey || event.ctrlKey || event.metaKey));
  }

  /** @param {MouseEvent} event */
  function secondHalf(event) {
    const double = last && gw.now() - last.time < LONGEST_MS ? last.row?.double : undefined;
    last = last && {...last, row: undefined};
    if (double) {
      clearTimeout(waiting?.timer);
      waiting = undefined;
      double(event);
    }
  }

  /**
   * @param {MouseEvent} event
   * @param {Row | undefined} row
   */
  function firstHalf(event, row) {
    waiting?.run();
    last = {time: gw.now(), x: event.screenX, y: event.screenY, row};
    if (row?.atOnce) {
      row.click?.(event);
    } else if (row?.click) {
      const run = () => {
        clearTimeout(waiting?.timer);
        waiting = undefined;
        row.click?.(event);
      };
      waiting = {run, timer: setTimeout(run, REPEAT_MS)};
    }
  }

  /** @param {Element} target */
  function endsTextSelection(target) {
    const selection = getSelection();
    return Boolean(selection && !selection.isCollapsed && selection.containsNode(target.closest(ROW) ?? target, true));
  }

  /**
   * Whether an answer has just put another row where the user was about to press.
   * @param {MouseEvent} event
   * @param {Row} row
   */
  const misses = ({clientY: y}, row) => aim && gw.now() - aim.time < REPEAT_MS && y >= aim.box.top && y <= aim.box.bottom && row.key !== aim.key;

  gw.on("pointerdown", (event) => touching = event.pointerType === "touch", true);
  gw.on("pointermove", (event) => movedAt = event.pointerType === "touch" ? 0 : performance.now(), true);

  gw.on("mousedown", (event, target) => {
    const row = event.button ? undefined : rowAt(target);
    const missed = row && misses(event, row);
    held = {target, row: missed ? undefined : row, at: event};
    aim = undefined;
    movedAt = 0;
    missed && gw.tell(gw.controlAround(target), "gwDropped");
    // Neither a range of rows nor a double click is to select text.
    if (row && (event.detail > 1 ? row.double : event.shiftKey && row.click)) {
      event.preventDefault();
      getSelection()?.removeAllRanges();
    }
  });

  // The main script swallows the click of a second half that has landed on something else, and a press makes none if an
  // answer replaces its row halfway.
  gw.on("mouseup", (event) => {
    repeated = !event.button && repeats(event);
    const near = held && Math.hypot(event.screenX - held.at.screenX, event.screenY - held.at.screenY) < NEAR_PX;
    if (repeated) {
      secondHalf(event);
    } else if (!event.button && near && held?.row && !held.target.isConnected) {
      firstHalf(event, held.row);
      repeated = true; // for a browser that clicks what is there now
    } else {
      last = last && {...last, row: undefined};
    }
  }, true);

  gw.on("click", (event, target) => {
    const pressed = held;
    const done = repeated;
    if (!event.isTrusted && target.closest("button")) {
      return;
    }
    held = undefined;
    repeated = false;
    if (done) {
      return;
    } else if (event.detail && repeats(event)) {
      secondHalf(event);
    } else {
      const row = event.defaultPrevented || event.altKey || (!event.shiftKey && endsTextSelection(target)) ? undefined : rowAt(target);
      // A press that began on a link or on another row is none.
      firstHalf(event, !pressed || pressed.row?.key === row?.key ? row : undefined);
    }
  });

  return {restore({at}) {
    const hovered = movedAt > at ? gw.all(":hover").at(-1) : undefined;
    const row = hovered && rowAt(hovered);
    aim = row && {key: row.key, box: (hovered.closest(ROW) ?? hovered).getBoundingClientRect(), time: performance.now()};
    return () => {};
  }};
});
