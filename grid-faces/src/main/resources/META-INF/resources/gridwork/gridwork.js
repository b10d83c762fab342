// Everything works without this script. It updates a control in place, routes Enter, and asks a button's question.
// A control's hidden default button (.gw-default) has the control's name, and holds what the script must know of it.
(() => {
  "use strict";

  /** @typedef {{type: string, status: string, errorName?: string}} AjaxEvent */
  /** @typedef {{value: string, options: DOMStringMap}} Command */
  /** @typedef {{value: string, edits: Map<string, HTMLInputElement>, queue: Command[]}} Flight */

  const SUBMIT = "button:not([type]), [type=submit], input[type=image]";
  const NO_FIELD = `${SUBMIT}, [type=button], [type=reset], [type=file]`;
  const FOCUSABLE = "button:not([hidden], :disabled), a[href], input:not([type=hidden]), select, textarea";
  const globals = /** @type {Record<string, any>} */ (window);

  /** The request that each control is waiting for. @type {Map<string, Flight>} */
  const flights = new Map();
  /** The query that the page shows the state of. */
  let shownQuery = location.search;

  /**
   * @param {ParentNode} [within]
   * @returns {HTMLButtonElement[]}
   */
  const controls = (within = document) => Array.from(within.querySelectorAll("button.gw-default"));

  /** @param {string | undefined} name */
  const controlNamed = (name) => controls().find((control) => control.name === name);

  /** @param {Element} element */
  const nameOf = (element) => element.getAttribute("name") || element.id;

  /** @param {HTMLButtonElement} control */
  const rootOf = (control) => document.getElementById(control.dataset.gwRender ?? "");

  /**
   * Whether an element is one of a control's own, or stands in one of its templates. This goes by name and id, since a
   * repeater has no element around it.
   * @param {Element} element
   * @param {HTMLButtonElement} control
   */
  const isIn = (element, control) =>
    nameOf(element) === control.name || nameOf(element).startsWith(control.dataset.gwPrefix ?? "");

  // Partial updates

  /**
   * Sends a command through faces.js. Later ones wait their turn, unless it is the same click twice.
   * @param {HTMLButtonElement} control
   * @param {Command} command
   * @returns {boolean} false if the browser must send it itself
   */
  function send(control, command) {
    const {value, options} = command;
    if ((options.gwAjax ?? control.dataset.gwAjax) === "off" || !globals.faces?.ajax || !rootOf(control)) {
      return false;
    }
    // Mojarra 4.0 sends a form with a file through a frame, and leaves the command out.
    if (control.form?.enctype === "multipart/form-data" && control.form.querySelector("[type=file]")) {
      return false;
    }
    const waiting = flights.get(control.name);
    if (waiting) {
      const last = waiting.queue[waiting.queue.length - 1] ?? waiting;
      // A value that starts with 2 names a row by its position, which the first command may give to another.
      if ((value !== last.value || waiting.queue.length === 0 && value === "redisplay") && !value.startsWith("2")) {
        waiting.queue.push(command);
      }
      return true;
    }
    /** @type {Flight} */
    const flight = {value, edits: new Map(), queue: []};
    flights.set(control.name, flight);
    rootOf(control)?.setAttribute("aria-busy", "true");
    let restore = () => {};
    control.value = value;
    globals.faces.ajax.request(control, null, {
      execute: "@form",
      render: control.dataset.gwRender,
      params: {[control.name]: value},
      delay: Number(options.gwDelay) || "none",
      onevent: (/** @type {AjaxEvent} */ event) => {
        if (event.status === "complete") {
          restore = rememberPlace(control);
        } else if (event.status === "success" && land(control, flight)) {
          updated(control.name, flight, restore);
        }
        callNamed(options.gwOnevent, event);
      },
      onerror: (/** @type {AjaxEvent} */ event) => {
        land(control, flight);
        showFailure(control, event.errorName?.includes("ViewExpired") ? "gwExpired" : "gwFailed");
        callNamed(options.gwOnerror, event);
      },
    });
    return true;
  }

  /**
   * @param {HTMLButtonElement} control
   * @param {Flight} flight
   * @returns {boolean} false if it had ended already
   */
  function land(control, flight) {
    rootOf(control)?.removeAttribute("aria-busy");
    return flights.get(control.name) === flight && flights.delete(control.name);
  }

  /**
   * @param {string} name
   * @param {Flight} flight
   * @param {() => void} restore
   */
  function updated(name, flight, restore) {
    flight.edits.forEach((before, id) => {
      const now = /** @type {HTMLInputElement | null} */ (document.getElementById(id));
      Object.assign(now ?? {}, {value: before.value, checked: before.checked});
    });
    restore();
    const control = controlNamed(name);
    if (control) {
      announce(control.dataset.gwAnnounce ?? "");
      const url = withStateOf(new URL(location.href), control);
      if (url.searchParams.toString() !== new URLSearchParams(location.search).toString()) {
        history.pushState(null, "", url);
        shownQuery = location.search;
      }
      flight.queue.forEach((command) => send(control, command));
    }
  }

  /**
   * Notes the focus and the scroll positions, and gives what puts them back once the control has been replaced.
   * @param {HTMLButtonElement} control
   * @returns {() => void}
   */
  function rememberPlace(control) {
    const boxes = () => Array.from(rootOf(control)?.querySelectorAll(".gw-scroll") ?? []);
    const scrolled = boxes().map((box) => [box.scrollLeft, box.scrollTop]);
    const active = /** @type {HTMLInputElement} */ (document.activeElement);
    const caret = active.selectionStart ?? null;
    const twin = ["id", "data-gw-command", "value", "aria-label"].filter((name) => active.hasAttribute(name));
    /** The way down from the control to the focus. @type {number[]} */
    const path = [];
    for (let at = /** @type {Element} */ (active); at.parentElement && at !== rootOf(control); at = at.parentElement) {
      path.unshift(partsOf(at.parentElement).indexOf(at));
    }
    return () => {
      const root = rootOf(control);
      boxes().forEach((box, i) => box.scrollTo(scrolled[i]?.[0] ?? 0, scrolled[i]?.[1] ?? 0));
      const editor = /** @type {HTMLElement | null | undefined} */ (root?.querySelector("[autofocus]"));
      if (editor) {
        editor.focus();
      } else if (root && !active.isConnected) {
        const all = Array.from(root.querySelectorAll(FOCUSABLE));
        const same = (/** @type {Element} */ one) => one.getAttribute(twin[0]) === active.getAttribute(twin[0]);
        const next = /** @type {HTMLInputElement | undefined} */ ((twin.length && all.find(same)) || nearest(root, path));
        next?.focus({preventScroll: true});
        if (caret !== null && typeof next?.selectionStart === "number") {
          next.setSelectionRange(caret, caret);
        }
      }
    };
  }

  /**
   * An element's children, without the messages that come and go.
   * @param {Element} parent
   */
  const partsOf = (parent) => Array.from(parent.children).filter((child) => !child.matches(".gw-alert, .gw-status"));

  /**
   * What takes the focus at or near a place whose element is gone, such as the Delete button of the next row.
   * @param {Element} element
   * @param {number[]} path
   * @returns {Element | null}
   */
  function nearest(element, path) {
    const parts = partsOf(element);
    const child = path.length ? parts[Math.min(path[0], parts.length - 1)] : undefined;
    return (child && nearest(child, path.slice(1))) ?? (element.matches(FOCUSABLE) ? element : element.querySelector(FOCUSABLE));
  }

  /**
   * @param {HTMLButtonElement} control
   * @param {"gwFailed" | "gwExpired"} reason
   */
  function showFailure(control, reason) {
    control.parentElement?.querySelector(":scope > .gw-failure")?.remove();
    const alert = document.createElement("div");
    alert.className = "gw-alert gw-failure";
    alert.setAttribute("role", "alert");
    alert.textContent = control.dataset[reason] ?? "";
    control.after(alert);
    alert.scrollIntoView({block: "nearest"});
  }

  /**
   * A screen reader reads only changes to a live region that was there before, so this one outlives the controls.
   * @param {string} text
   */
  function announce(text) {
    const region = document.querySelector(".gw-live") ?? document.body.appendChild(document.createElement("div"));
    region.className = "gw-live";
    region.setAttribute("aria-live", "polite");
    region.textContent = text;
  }

  /**
   * Calls the function that f:ajax names in onevent or onerror.
   * @param {string | undefined} name
   * @param {AjaxEvent} event
   */
  function callNamed(name, event) {
    const steps = name?.trim().split(".") ?? [];
    const last = steps.pop();
    if (last) {
      steps.reduce((owner, step) => owner?.[step], globals)?.[last]?.(event);
    }
  }

  // URLs

  /**
   * A URL with a bookmarkable control's parameters as they are now.
   * @param {URL} url
   * @param {HTMLButtonElement} control
   */
  function withStateOf(url, control) {
    const prefix = control.dataset.gwParameters;
    if (prefix) {
      Array.from(url.searchParams.keys())
        .filter((name) => name.startsWith(prefix))
        .forEach((name) => url.searchParams.delete(name));
      new URL(control.dataset.gwUrl ?? "", location.href).searchParams.forEach(
        (value, name) => name.startsWith(prefix) && url.searchParams.append(name, value));
    }
    return url;
  }

  /**
   * @param {MouseEvent} event
   * @param {HTMLAnchorElement} link
   */
  function followLink(event, link) {
    const {gwName, gwCommand, gwExtended} = link.dataset;
    const extended = event.shiftKey ? gwExtended : undefined;
    const control = controlNamed(gwName);
    if (event.ctrlKey || event.metaKey || (event.shiftKey && !extended)) {
      return;
    }
    event.preventDefault();
    if (!(control && gwCommand && send(control, {value: gwCommand + (extended ? "+" : ""), options: link.dataset}))) {
      // Other controls may have moved on since this link was written.
      location.assign(controls().filter((other) => other !== control).reduce(withStateOf, new URL(extended ?? link.href, location.href)));
    }
  }

  window.addEventListener("popstate", () => {
    if (location.search !== shownQuery && controls().some((control) => control.dataset.gwUrl)) {
      location.replace(location.href.split("#")[0]);
    }
  });

  // Enter

  /**
   * The default button of the innermost control whose edited row holds a field.
   * @param {Element} field
   * @param {HTMLFormElement} form
   */
  const editorOf = (field, form) =>
    controls(form).reverse().find(({dataset}) => dataset.gwEditing && nameOf(field).startsWith(dataset.gwEditing));

  /**
   * Enter reaches the page as a click on the first control's default button. From a field of the application's, it goes
   * on to the button that it would have pressed without that control.
   * @param {HTMLButtonElement} pressed
   * @param {HTMLFormElement} form
   * @returns {boolean} whether another button has taken it
   */
  function routeEnter(pressed, form) {
    const field = document.activeElement ?? form;
    const isOurs = (/** @type {Element} */ element) => controls(form).some((control) => isIn(element, control));
    const buttons = /** @type {HTMLElement[]} */ (Array.from(form.querySelectorAll(SUBMIT)));
    const button = isOurs(field) ? undefined : buttons.find((one) => !one.closest(".gw-grid, .gw-list") && !isOurs(one));
    pressed.value = editorOf(field, form) === pressed ? "update" : "redisplay";
    button?.click();
    return button !== undefined;
  }

  /** @param {HTMLElement} field */
  const applyButton = (field) => document.getElementById(field.dataset.gwApply ?? "");

  document.addEventListener("keydown", (event) => {
    const field = event.target;
    if (event.key === "Escape" && field instanceof Element) {
      const list = field.closest(".gw-columns[open]");
      list?.removeAttribute("open");
      list?.querySelector("summary")?.focus();
    } else if (event.key === "Enter" && !event.defaultPrevented && !event.isComposing && field instanceof HTMLInputElement) {
      const button = field.form && !field.matches(NO_FIELD) && (applyButton(field) ?? editorOf(field, field.form));
      if (button) {
        event.preventDefault();
        button.click();
      }
    }
  });

  // Clicks and changes

  document.addEventListener("click", (event) => {
    const target = event.target instanceof Element ? event.target : document.body;
    document.querySelectorAll(".gw-columns[open]").forEach((list) => list.contains(target) || list.removeAttribute("open"));
    const link = /** @type {HTMLAnchorElement | null} */ (target.closest("a[data-gw-name]"));
    const button = target.closest("button");
    if (event.defaultPrevented) {
      return;
    } else if (link) {
      followLink(event, link);
    } else if (button?.form && button.type === "submit" && !press(button, button.form, event.shiftKey)) {
      event.preventDefault();
    }
  });

  /**
   * @param {HTMLButtonElement} button
   * @param {HTMLFormElement} form
   * @param {boolean} shifted
   * @returns {boolean} whether the browser is to submit the form
   */
  function press(button, form, shifted) {
    const control = controlNamed(button.name);
    const question = button.dataset.gwConfirm;
    if ((button === control && routeEnter(button, form)) || (question && !window.confirm(question))) {
      return false;
    }
    if (button.matches(".gw-sort")) {
      button.value = button.value.replace("+", "") + (shifted ? "+" : "");
    }
    const valid = button.formNoValidate || form.noValidate || form.checkValidity();
    return !(control && valid && send(control, {value: button.value, options: button.dataset}));
  }

  // What is typed or ticked while a request is under way must outlive its answer.
  document.addEventListener("input", ({target}) => {
    const field = /** @type {HTMLInputElement} */ (target);
    if (field.id && field.type !== "file") {
      flights.forEach((flight) => flight.edits.set(field.id, field));
    }
  });

  document.addEventListener("change", ({target}) => {
    const field = /** @type {HTMLElement} */ (target);
    const control = controlNamed(field.dataset?.gwSelects);
    if (control) {
      send(control, {value: "redisplay", options: field.dataset});
    } else if (field instanceof HTMLSelectElement && field.form?.method === "post") {
      applyButton(field)?.click();
    }
  });

  document.addEventListener("DOMContentLoaded", () => controls().length && announce(""));
})();
