// Everything works without this script. It asks a button's question, and routes Enter.
(() => {
  "use strict";

  const SUBMIT = "button:not([type]), [type=submit], input[type=image]";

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
   * Enter reaches the page as a click on a control's hidden default button.
   * @param {MouseEvent} event
   * @param {HTMLFormElement} form
   */
  function routeEnter(event, form) {
    const field = document.activeElement;
    const button = field && isInControl(field, form) ? undefined : applicationButton(form);
    if (button) {
      event.preventDefault();
      button.click();
    }
  }

  document.addEventListener("click", (event) => {
    const button = event.target instanceof Element ? event.target.closest("button") : null;
    if (button?.form && button.classList.contains("gw-default")) {
      routeEnter(event, button.form);
    } else if (button?.dataset.gwConfirm && !window.confirm(button.dataset.gwConfirm)) {
      event.preventDefault();
    }
  });
})();
