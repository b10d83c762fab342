// Everything works without this script. It asks a button's question, and routes Enter.
(() => {
  "use strict";

  const CONTROL = ".gw-grid";
  const SUBMIT = "button:not([type]), [type=submit], input[type=image]";

  /**
   * The button that Enter would press in a field of the application's if the page had no Gridwork control.
   * @param {HTMLFormElement} form
   * @returns {HTMLElement | undefined}
   */
  function applicationButton(form) {
    const buttons = /** @type {NodeListOf<HTMLElement>} */ (form.querySelectorAll(SUBMIT));
    return Array.from(buttons).find((button) => !button.closest(CONTROL));
  }

  /**
   * Enter reaches the page as a click on a control's hidden default button.
   * @param {MouseEvent} event
   * @param {HTMLFormElement} form
   */
  function routeEnter(event, form) {
    const button = document.activeElement?.closest(CONTROL) ? undefined : applicationButton(form);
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
