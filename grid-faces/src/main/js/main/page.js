// Everything works without the script. This file finds controls, and turns clicks and Enter into commands.
{
  gw.SUBMIT = "button:not([type]), [type=submit], input[type=image]";
  gw.FOCUSABLE = "button:not([hidden], :disabled), a[href], input:not([type=hidden]), select, textarea, summary";
  gw.FIELD = `input:not(${gw.SUBMIT}, [type=button], [type=reset], [type=file], [type=hidden]), select, textarea`;
  gw.LINE = "input, [data-gw-wrapped]";
  gw.BOX = "[type=checkbox], [type=radio]";
  gw.handed = {};
  gw.handOn = {};
  gw.touched = new WeakSet();
  gw.typedAt = 0;
  gw.openedAt = location.href;

  gw.all = (selector, within = document) => Array.from(within?.querySelectorAll(selector) ?? []);
  gw.controls = (within) => /** @type {Control[]} */ (gw.all("button.gw-default", within));
  gw.controlNamed = (name) => gw.controls().find((control) => control.name === name);
  gw.rootOf = (control) => document.getElementById(control?.dataset.gwRender ?? "");
  gw.controlAround = (element) => gw.controls().reverse().find((control) => gw.rootOf(control)?.contains(element));
  gw.isOurs = (element) => Boolean(element.closest(".gw-grid, .gw-list, .gw-outage, [data-gw-does]") ?? gw.controlAround(element));
  gw.nameOf = (element) => element.getAttribute("name") || element.id;

  gw.keyOf = (element) => gw.ask((part) => part.keyOf?.(element))
    ?? `${gw.nameOf(element) || element.getAttribute("onclick") || element.getAttribute("href")} ${
      element.matches(`button, ${gw.BOX}`) ? element.getAttribute("value")?.replace(/\+$/, "") : ""}`;
  gw.withKey = (key) => gw.all(gw.FOCUSABLE).filter((one) => gw.keyOf(one) === key);
  gw.follow = (element) => {
    const key = gw.keyOf(element);
    const index = gw.withKey(key).indexOf(element);
    return () => gw.withKey(key)[index];
  };

  // A token that starts with 2 names a row by its position. A command link may have it only in its script.
  gw.isByPosition = (element) => {
    const name = gw.nameOf(element) || (element.getAttribute("onclick") ?? "");
    const token = gw.controlNamed(name) ? element.getAttribute("value") : gw.ask((part) => part.tokenOf?.(element));
    const rests = gw.controls().flatMap(({dataset}) => name.split(dataset.gwPrefix ?? name).slice(1));
    return [token ?? "", ...rests].some((text) => /^2\d/.test(text));
  };

  /**
   * Enter reaches the page as a click on the first control's default button. From a field of the application's, it goes
   * on to the button that it would have pressed without that control.
   * @param {Control} pressed
   * @param {HTMLFormElement} form
   * @returns {boolean} whether another button has taken it
   */
  function routeEnter(pressed, form) {
    const field = gw.focused() ?? form;
    // By name, since a repeater has no element around it.
    const isOurs = (/** @type {Element} */ element) => gw.controls(form).some(({name, dataset}) =>
      gw.nameOf(element) === name || gw.nameOf(element).startsWith(dataset.gwPrefix ?? ""));
    const button = isOurs(field) ? undefined : gw.all(gw.SUBMIT, form).find((one) => !one.closest(".gw-grid, .gw-list") && !isOurs(one));
    if (hasScripts(pressed)) {
      pressed.value = pressed.dataset.gwDoes = gw.ask((part) => part.enter?.(field, pressed)) ?? "redisplay";
    }
    button?.click();
    return button !== undefined;
  }

  /**
   * @param {HTMLButtonElement} button
   * @param {HTMLFormElement} form
   * @param {MouseEvent} click
   * @returns {boolean} whether the browser is to submit the form
   */
  function press(button, form, click) {
    const control = gw.controlNamed(button.name);
    const question = button.dataset.gwConfirm;
    if ((button === control && routeEnter(button, form)) || (question && !window.confirm(question))) {
      return false;
    }
    gw.parts.forEach((part) => part.pressing?.(button, click));
    const valid = button.formNoValidate || form.noValidate || form.checkValidity();
    return !(control && valid && gw.send(control, button, button.value));
  }

  gw.on("click", (event, target) => {
    const button = target.closest("button");
    if (!event.defaultPrevented && button?.form && button.type === "submit" && !press(button, button.form, event)) {
      event.preventDefault();
    }
  });

  /** @param {() => void} use of the tab's storage, which a browser may refuse */
  function ifAllowed(use) {
    try {
      use();
    } catch {
      // The next page then starts afresh.
    }
  }

  ifAllowed(() => {
    const [time, handed] = JSON.parse(sessionStorage.getItem("gridwork") ?? "[]");
    sessionStorage.removeItem("gridwork");
    gw.handed = Date.now() - time < 5000 ? handed : {};
  });
  addEventListener("pagehide", () => ifAllowed(() => sessionStorage.setItem("gridwork", JSON.stringify([Date.now(), gw.handOn]))));
}
