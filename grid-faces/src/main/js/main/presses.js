// One press is one command, however fast the answer: a double click, a double tap or a held key counts once, and a
// press counts even if an answer replaces its button halfway. This covers standard buttons and links in a control.
{
  const REPEAT_MS = 400;
  const NEAR_PX = 30;
  const SLIP_PX = 12;

  let click = gw.handed.click;
  /** The last key, until the user moves the focus. @type {{time: number, enter: boolean} | undefined} */
  let key;
  /** Whether the key that is down has pressed something. It may have done so on the page before. */
  let keyPressed = true;
  /** What is being pressed. @type {{button: HTMLElement, twin: () => HTMLElement | undefined, control?: Control, at?: MouseEvent} | undefined} */
  let held;
  let landing = false;
  /** What the last click was on, if on this page. @type {Element | undefined} */
  let clicked;
  let touching = false;
  /** Whether the press that is down makes no click. */
  let ignored = false;
  /** Whether it repeats the last one, where a script that is on its way has a say in that. @type {(() => boolean) | undefined} */
  let doubt;
  /** When the pointer last moved, unless it has pressed since. */
  let movedAt = 0;
  /** The button that the pointer had gone to when an answer landed. @type {{key: string, box: DOMRect, time: number} | undefined} */
  let aim;

  /** @param {Element} target */
  function buttonAt(target) {
    const button = target.closest(`${gw.SUBMIT}, input[type=button], a[href], ${gw.selector("boxes")}`);
    return button && gw.isOurs(button) ? /** @type {HTMLElement} */ (button) : undefined;
  }

  /** @param {HTMLElement | undefined} button */
  const isStep = (button) => Boolean(gw.meaningOf(button?.dataset.gwDoes).steps);

  /** @param {Element | undefined} button */
  const placeOf = (button) => JSON.stringify(button?.getBoundingClientRect() ?? null);

  /**
   * The system counts a mouse's clicks, by the user's own setting, but not if the hand slips between them. Not every
   * browser counts taps.
   * @param {MouseEvent} event
   * @param {Element} target
   * @returns {(() => boolean) | undefined} nothing if it is plainly a press of its own; else what judges it
   */
  function repeatsLast(event, target) {
    const last = click;
    const away = last && Date.now() - last.time < REPEAT_MS ? Math.hypot(event.screenX - last.x, event.screenY - last.y) : Infinity;
    const counted = event.detail > 1 || (touching && away < NEAR_PX);
    const slipped = away > 0 && away < SLIP_PX && last?.place === placeOf(buttonAt(target) ?? target);
    // Such as a checkbox or an image of the author's, in the row that has moved up.
    const replaced = gw.isOurs(target) && !clicked?.isConnected && !target.matches("textarea, input:read-write");
    return !counted && !slipped ? undefined : () => {
      const button = buttonAt(target);
      // The answer may have put another step under the pointer.
      return isStep(button) ? counted && last !== undefined && last.text !== button?.textContent
        : Boolean(button || (counted && (last?.onButton || replaced)));
    };
  }

  /**
   * Whether an answer has just put another button where the user was about to press.
   * @param {MouseEvent} event
   * @param {HTMLElement | undefined} button
   */
  const misses = ({clientX: x, clientY: y}, button) => aim && button && Date.now() - aim.time < REPEAT_MS
    && x >= aim.box.left && x <= aim.box.right && y >= aim.box.top && y <= aim.box.bottom && gw.keyOf(button) !== aim.key;

  /**
   * @param {Element} target
   * @param {MouseEvent} [at]
   */
  function hold(target, at) {
    const button = buttonAt(target);
    held = button && {button, twin: gw.follow(button), control: gw.controlAround(button), at};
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
      const twin = !gw.isByPosition(was.button) && was.twin();
      held = held === was ? undefined : held;
      if (twin) {
        twin.dispatchEvent(new MouseEvent("click", {bubbles: true, cancelable: true, shiftKey: event.shiftKey}));
      } else {
        gw.tell(gw.controlNamed(was.control?.name), "gwDropped");
      }
    });
  }

  gw.on("mousedown", (event, target) => {
    const button = buttonAt(target);
    const missed = !event.button && misses(event, button);
    held = key = aim = undefined;
    movedAt = 0;
    const repeats = event.button ? undefined : repeatsLast(event, target);
    doubt = gw.isEarly() && (button || (gw.isOurs(target) && target.matches(gw.BOX))) ? repeats : undefined;
    ignored = Boolean(missed || (!doubt && repeats?.()));
    if (ignored) {
      gw.swallow(event);
      missed && gw.tell(gw.controlAround(target), "gwDropped");
    } else if (!event.button) {
      hold(target, event);
      clicked = target;
      click = gw.handOn.click = {
        time: 0, x: 0, y: 0, onButton: Boolean(button), place: placeOf(button ?? target), key: button && gw.keyOf(button), text: button?.textContent,
      };
    }
  }, true);
  gw.on("pointerdown", (event) => touching = event.pointerType === "touch", true);
  gw.on("pointermove", (event) => movedAt = event.pointerType === "touch" ? 0 : performance.now(), true);
  gw.on("mouseup", release, true);

  gw.on("click", (event, target) => {
    if (!event.isTrusted) {
      return;
    } else if (held?.button.isConnected === false || (event.detail && ignored)) {
      ignored = false;
      gw.swallow(event);
    } else if (event.detail && click) {
      Object.assign(click, {time: Date.now(), x: event.screenX, y: event.screenY});
      doubt && postpone(event, target, doubt);
    }
  }, true);

  gw.on("keydown", (event, target) => {
    if (isReplaying()) {
      return;
    }
    const enter = event.key === "Enter";
    const button = enter || event.key === " " ? buttonAt(target) : undefined;
    const presses = Boolean(button) || (enter && gw.isOurs(target) && target.matches(gw.LINE));
    // An answer may have moved the focus from a field, or from the button just pressed, to another button.
    const hasty = key && Date.now() - key.time < REPEAT_MS
      && (button ? !isStep(button) && !button.matches(gw.BOX) : enter && key.enter);
    if (event.repeat ? presses || (keyPressed && (enter || event.key === " ") && gw.isOurs(target)) : presses && hasty) {
      gw.swallow(event);
      button && !event.repeat && gw.isEarly() && gw.whenReady(() => isStep(button) && button.click());
    } else if (!event.repeat) {
      keyPressed = presses;
      key = enter || event.key.length === 1 ? {time: Date.now(), enter} : undefined;
      button && !enter && hold(button);
    }
  }, true);
  gw.on("keyup", (event) => event.key === " " && release(event), true);
  gw.on("focusin", () => landing || (key = undefined));

  gw.parts.push({restore({at}) {
    const hovered = movedAt > at ? gw.all(":hover").at(-1) : undefined;
    const button = hovered && buttonAt(hovered);
    if (button && gw.keyOf(button) !== click?.key) {
      aim = {key: gw.keyOf(button), box: button.getBoundingClientRect(), time: Date.now()};
    }
    landing = true;
    setTimeout(() => landing = false);
    return () => {};
  }});
}
