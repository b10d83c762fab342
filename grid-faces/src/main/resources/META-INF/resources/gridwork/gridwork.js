// Everything works without this script. It asks a button's question, and routes Enter.
(() => {
  "use strict";

  const SUBMIT = "button:not([type]), [type=submit], input[type=image]";
  const NO_FIELD = `${SUBMIT}, [type=button], [type=reset], [type=file]`;

  /**
   * Whether an element is one of a control's own buttons, or stands in one of its templates. This goes by name and
   * id, since a repeater has no element around it.
   * @param {Element} element
   * @param {HTMLFormElement} form
   * @returns {boolean}
   */
  function isInControl(element, form) {
    const name = element.getAttribute("name") || element.id;
    const defaults = /** @type {NodeListOf<HTMLButtonElement>} */ (form.querySelectorAll(".gw-default"));
    return Array.from(defaults).some((button) => name === button.name || name.startsWith(button.dataset.gwPrefix ?? ""));
  }

  /**
   * The button that Enter would press in a field of the application's if the page had no Gridwork control.
   * @param {HTMLFormElement} form
   * @returns {HTMLElement | undefined}
   */
  function applicationButton(form) {
    const buttons = /** @type {NodeListOf<HTMLElement>} */ (form.querySelectorAll(SUBMIT));
    return Array.from(buttons).find((button) => !button.closest(".gw-grid, .gw-list") && !isInControl(button, form));
  }

  /**
   * The default button of the innermost control whose edited row holds a field.
   * @param {Element} field
   * @param {HTMLFormElement} form
   * @returns {HTMLButtonElement | undefined}
   */
  function updateButton(field, form) {
    const name = field.getAttribute("name") || field.id;
    const buttons = /** @type {NodeListOf<HTMLButtonElement>} */ (form.querySelectorAll("[data-gw-editing]"));
    return Array.from(buttons).reverse().find((button) => name.startsWith(button.dataset.gwEditing ?? ""));
  }

  /**
   * Enter reaches the page as a click on a control's hidden default button.
   * @param {MouseEvent} event
   * @param {HTMLButtonElement} pressed
   * @param {HTMLFormElement} form
   */
  function routeEnter(event, pressed, form) {
    const field = document.activeElement;
    const updates = field !== null && updateButton(field, form) === pressed;
    const button = updates || (field && isInControl(field, form)) ? undefined : applicationButton(form);
    pressed.value = updates ? "update" : "redisplay";
    if (button) {
      event.preventDefault();
      button.click();
    }
  }

  // In an editor, Enter means Update even if the form's first button is somebody else's.
  document.addEventListener("keydown", (event) => {
    const field = event.target;
    if (event.key === "Enter" && !event.defaultPrevented && !event.isComposing && field instanceof HTMLInputElement) {
      const button = field.form && !field.matches(NO_FIELD) ? updateButton(field, field.form) : undefined;
      if (button) {
        event.preventDefault();
        button.click();
      }
    }
  });

  document.addEventListener("click", (event) => {
    const button = event.target instanceof Element ? event.target.closest("button") : null;
    if (button?.form && button.classList.contains("gw-default")) {
      routeEnter(event, button, button.form);
    } else if (button?.dataset.gwConfirm && !window.confirm(button.dataset.gwConfirm)) {
      event.preventDefault();
    }
  });
})();
