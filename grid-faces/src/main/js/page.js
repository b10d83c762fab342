// Everything works without the script. This file finds controls, and turns clicks and Enter into commands.
// The build joins it and the others into gridwork.js, this one first. The types they share are in config/gridwork.d.ts.
const gw = /** @type {Gridwork} */ ({});
{
  gw.SUBMIT = "button:not([type]), [type=submit], input[type=image]";
  gw.FOCUSABLE = "button:not([hidden], :disabled), a[href], input:not([type=hidden]), select, textarea, summary";
  Object.assign(gw, {parts: [], handed: {}, handOn: {}});

  gw.on = (type, listener, capture) => (capture ? window : document).addEventListener(
    type, (/** @type {any} */ event) => event.target instanceof Element && listener(event, event.target), capture);
  gw.all = (selector, within = document) => Array.from(within?.querySelectorAll(selector) ?? []);
  gw.controls = (within) => /** @type {Control[]} */ (gw.all("button.gw-default", within));
  gw.controlNamed = (name) => gw.controls().find((control) => control.name === name);
  gw.rootOf = (control) => document.getElementById(control?.dataset.gwRender ?? "");
  gw.controlAround = (element) => gw.controls().reverse().find((control) => gw.rootOf(control)?.contains(element));
  gw.nameOf = (element) => element.getAttribute("name") || element.id;

  gw.keyOf = (element) => element.matches("a[data-gw-name]")
    ? `${element.dataset.gwName} ${element.dataset.gwCommand ?? element.ariaLabel ?? element.textContent}`
    : `${gw.nameOf(element) || element.getAttribute("onclick") || element.getAttribute("href")} ${
      element.matches("button, [type=checkbox], [type=radio]") ? element.getAttribute("value")?.replace(/\+$/, "") : ""}`;
  gw.withKey = (key) => gw.all(gw.FOCUSABLE).filter((one) => gw.keyOf(one) === key);
  gw.follow = (element) => {
    const key = gw.keyOf(element);
    const index = gw.withKey(key).indexOf(element);
    return () => gw.withKey(key)[index];
  };

  // A token that starts with 2 names a row by its position. A command link may have it only in its script.
  gw.isByPosition = (element) => {
    const name = gw.nameOf(element) || (element.getAttribute("onclick") ?? "");
    const token = element.dataset.gwSelects || gw.controlNamed(name) ? element.getAttribute("value") : element.dataset.gwCommand;
    const rests = gw.controls().flatMap(({dataset}) => name.split(dataset.gwPrefix ?? name).slice(1));
    return [token ?? "", ...rests].some((text) => /^2\d/.test(text));
  };

  // The innermost control whose edited row holds it.
  gw.editorOf = (field) =>
    gw.controls().reverse().find(({dataset}) => dataset.gwEditing && gw.nameOf(field).startsWith(dataset.gwEditing));

  /**
   * Enter reaches the page as a click on the first control's default button. From a field of the application's, it goes
   * on to the button that it would have pressed without that control.
   * @param {Control} pressed
   * @param {HTMLFormElement} form
   * @returns {boolean} whether another button has taken it
   */
  function routeEnter(pressed, form) {
    const field = document.activeElement ?? form;
    // By name, since a repeater has no element around it.
    const isOurs = (/** @type {Element} */ element) => gw.controls(form).some(({name, dataset}) =>
      gw.nameOf(element) === name || gw.nameOf(element).startsWith(dataset.gwPrefix ?? ""));
    const button = isOurs(field) ? undefined : gw.all(gw.SUBMIT, form).find((one) => !one.closest(".gw-grid, .gw-list") && !isOurs(one));
    pressed.value = pressed.dataset.gwDoes = gw.editorOf(field) === pressed ? "update" : "redisplay";
    button?.click();
    return button !== undefined;
  }

  /**
   * @param {HTMLButtonElement} button
   * @param {HTMLFormElement} form
   * @param {boolean} shifted
   * @returns {boolean} whether the browser is to submit the form
   */
  function press(button, form, shifted) {
    const control = gw.controlNamed(button.name);
    const question = button.dataset.gwConfirm;
    if ((button === control && routeEnter(button, form)) || (question && !window.confirm(question))) {
      return false;
    }
    if (button.matches(".gw-sort")) {
      button.value = button.value.replace("+", "") + (shifted ? "+" : "");
    }
    const valid = button.formNoValidate || form.noValidate || form.checkValidity();
    return !(control && valid && gw.send(control, button, button.value));
  }

  gw.on("click", (event, target) => {
    const button = target.closest("button");
    if (!event.defaultPrevented && button?.form && button.type === "submit" && !press(button, button.form, event.shiftKey)) {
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
