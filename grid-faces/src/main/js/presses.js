// One press is one command, however fast the answer: a double click, a double tap or a held key counts once, and a
// press counts even if an answer replaces its button halfway. This covers standard buttons and links in a control.
{
  const REPEAT_MS = 400;
  const NEAR_PX = 30;

  let click = gw.handed.click;
  /** The last key, until the user moves the focus. @type {{time: number, enter: boolean} | undefined} */
  let key;
  /** Whether the key that is down has pressed something. It may have done so on the page before. */
  let keyPressed = true;
  /** What is being pressed. @type {{button: HTMLElement, twin: () => HTMLElement | undefined, control?: Control, at?: MouseEvent} | undefined} */
  let held;
  let landing = false;

  /** @param {Element} element */
  const controlAround = (element) => gw.controls().reverse().find((control) => gw.rootOf(control)?.contains(element));
  /** @param {Element} element */
  const isOurs = (element) => Boolean(element.closest(".gw-grid, .gw-list, .gw-pager, .gw-outage") ?? controlAround(element));

  /** @param {Element} target */
  function buttonAt(target) {
    const button = target.closest(`${gw.SUBMIT}, input[type=button], a[href], [data-gw-selects]`);
    return button && isOurs(button) ? /** @type {HTMLElement} */ (button) : undefined;
  }

  /** @param {HTMLElement | undefined} button */
  const kindOf = (button) => !button ? "" : button.dataset.gwDoes === "page" ? "pager" : "button";

  /** @param {Event} event */
  function swallow(event) {
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  /**
   * The system counts a mouse's clicks, by the user's own setting. Not every browser counts taps.
   * @param {MouseEvent} event
   * @param {Element} target
   */
  function repeats(event, target) {
    const tapped = /** @type {PointerEvent} */ (event).pointerType === "touch" && click && Date.now() - click.time < REPEAT_MS
      && Math.hypot(event.screenX - click.x, event.screenY - click.y) < NEAR_PX;
    const now = kindOf(buttonAt(target));
    return (event.detail > 1 || tapped) && (now === "pager" ? click?.on === "button" : Boolean(now || click?.on));
  }

  /**
   * @param {Element} target
   * @param {MouseEvent} [at]
   */
  function hold(target, at) {
    const button = buttonAt(target);
    held = button && {button, twin: gw.follow(button), control: controlAround(button), at};
  }

  /** @param {MouseEvent | KeyboardEvent} event */
  function release(event) {
    const was = held;
    const dragged = was?.at && "screenX" in event && Math.hypot(event.screenX - was.at.screenX, event.screenY - was.at.screenY) > NEAR_PX;
    if (!was || was.button.isConnected || dragged) {
      held = undefined;
      return;
    }
    setTimeout(() => {
      const twin = !gw.byPosition(gw.nameOf(was.button), was.button.getAttribute("value") ?? "") && was.twin();
      held = held === was ? undefined : held;
      if (twin) {
        twin.dispatchEvent(new MouseEvent("click", {bubbles: true, cancelable: true, shiftKey: event.shiftKey}));
      } else {
        gw.tell(gw.controlNamed(was.control?.name), "gwDropped");
      }
    });
  }

  gw.on("mousedown", (event, target) => {
    held = key = undefined;
    if (event.button) {
      return;
    } else if (repeats(event, target)) {
      swallow(event);
    } else {
      hold(target, event);
      click = gw.handOn.click = {time: 0, x: 0, y: 0, ...click, on: kindOf(buttonAt(target))};
    }
  }, true);
  gw.on("mouseup", release, true);

  gw.on("click", (event, target) => {
    if (!event.isTrusted) {
      return;
    } else if (held?.button.isConnected === false || (event.detail && repeats(event, target))) {
      swallow(event);
    } else if (event.detail && click) {
      Object.assign(click, {time: Date.now(), x: event.screenX, y: event.screenY});
    }
  }, true);

  gw.on("keydown", (event, target) => {
    const enter = event.key === "Enter";
    const button = enter || event.key === " " ? buttonAt(target) : undefined;
    const presses = Boolean(button) || (enter && isOurs(target) && target.matches("input, [data-gw-wrapped]"));
    // An answer may have moved the focus from a field, or from the button just pressed, to another button.
    const hasty = key && Date.now() - key.time < REPEAT_MS
      && (button ? kindOf(button) !== "pager" && !button.dataset.gwSelects : enter && key.enter);
    if (event.repeat ? presses || (keyPressed && (enter || event.key === " ") && isOurs(target)) : presses && hasty) {
      swallow(event);
    } else if (!event.repeat) {
      keyPressed = presses;
      key = enter || event.key.length === 1 ? {time: Date.now(), enter} : undefined;
      button && !enter && hold(button);
    }
  }, true);
  gw.on("keyup", (event) => event.key === " " && release(event), true);
  gw.on("focusin", () => landing || (key = undefined));

  gw.parts.push({stage: 1, landing() {
    landing = true;
    setTimeout(() => landing = false);
    return () => {};
  }});
}
