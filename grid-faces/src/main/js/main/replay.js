// A control can be on the page before its scripts are. Until then, typing and ticking show at once, and presses wait.
// Afterwards the listeners hear it all in its order, each thing with the time, the focus and the values that it had.
// By its name, this file hears a click after presses.js has counted it, and before standard.js queues it.
{
  /** @typedef {{at: number, focus: Element | null, run: () => void}} Step */

  /** @type {Step[]} */
  let steps = [];
  /** @type {Step | undefined} */
  let current;
  /** For each field, what gives it the value that it had at the first step. @type {Map<HTMLElement, () => void>} */
  const rewinds = new Map();
  /** What each held at the last step. @type {Map<HTMLElement, string>} */
  const held = new Map();
  /** Those that have changed since the first. @type {Set<HTMLElement>} */
  const changed = new Set();

  gw.now = () => current?.at ?? performance.now();
  gw.focused = () => current?.focus ?? document.activeElement;
  isReplaying = () => current !== undefined;

  /** @param {HTMLElement} field */
  function stateOf(field) {
    const {value, checked, selectedOptions = []} = /** @type {HTMLInputElement & HTMLSelectElement} */ (field);
    return {value, checked, chosen: Array.from(selectedOptions, (option) => option.value)};
  }

  gw.snapshot = (field) => {
    const {value, checked, chosen} = stateOf(field);
    return (into = field) => {
      if (into instanceof HTMLSelectElement) {
        Array.from(into.options).forEach((option) => option.selected = chosen.includes(option.value));
      } else if (into.matches(gw.BOX) || /** @type {Field} */ (into).value !== value) {
        Object.assign(into, into.matches(gw.BOX) ? {checked} : {value});
      }
    };
  };

  /** @param {() => void} run */
  const addStep = (run) => steps.push({at: gw.now(), focus: gw.focused(), run});

  /** @param {HTMLElement} field */
  const isRefused = (field) => gw.ask((part) => part.refuses?.(/** @type {Field} */ (field)));

  // By their values, since a page's own script or a reset changes a field without an event.
  const noteChanges = () => gw.all(gw.FIELD).forEach((field) => {
    const state = JSON.stringify(stateOf(field));
    const redo = gw.snapshot(field);
    if (!held.has(field)) {
      rewinds.set(field, redo);
    } else if (held.get(field) !== state) {
      changed.add(field);
      addStep(() => isRefused(field) || redo());
    }
    held.set(field, state);
  });

  gw.whenReady = (run) => {
    if (gw.isEarly()) {
      noteChanges();
      addStep(run);
    } else {
      run();
    }
  };

  gw.replay = () => {
    if (steps.length) {
      const field = /** @type {HTMLInputElement} */ (document.activeElement);
      const {value, selectionStart, selectionEnd} = field;
      noteChanges();
      const all = steps;
      steps = [];
      proceed(); // which takes back aria-busy
      changed.forEach((one) => rewinds.get(one)?.());
      [rewinds, held, changed].forEach((notes) => notes.clear());
      try {
        all.forEach((step) => (current = step).run());
      } finally {
        current = undefined;
      }
      typeof selectionStart === "number" && field.value === value && field.setSelectionRange(selectionStart, selectionEnd);
    }
  };

  route = (event, target, deliver) => {
    const changes = event.type === "input" || event.type === "change";
    // Only a command's answer can take away what is typed into the application's own fields.
    changes && (gw.isEarly() || gw.pending().some(({standard}) => !standard)) && loadForInput();
    if (gw.isEarly() && changes) {
      gw.whenReady(() => isRefused(target) || deliver(() => true));
    } else if (gw.isEarly() && event.type === "click") {
      deliver((feature) => !feature);
      gw.whenReady(() => deliver(Boolean));
    } else {
      deliver(() => true);
    }
  };

  postpone = (event, target, unless) => {
    const control = gw.controlAround(target);
    const twin = gw.follow(target.closest(gw.FOCUSABLE) ?? target);
    gw.swallow(event);
    gw.rootOf(control)?.setAttribute("aria-busy", "true");
    gw.whenReady(() => {
      // Another library's answer may have redrawn the control meanwhile.
      const now = target.isConnected ? target : !gw.isByPosition(target) && twin();
      if (!now) {
        gw.tell(gw.controlNamed(control?.name), "gwDropped");
      } else if (event instanceof MouseEvent) {
        unless?.() || now.dispatchEvent(new MouseEvent("click", event));
      } else if (now.dispatchEvent(new KeyboardEvent("keydown", event))) {
        actAsBrowser(event.key, now);
      }
    });
  };

  /**
   * A key that a script sends has no effect of its own.
   * @param {string} key
   * @param {HTMLElement} target
   */
  function actAsBrowser(key, target) {
    const form = target.closest("form");
    if (key === "Escape") {
      target.closest("dialog")?.requestClose?.();
    } else if (form && target.matches("input")) {
      gw.all(gw.SUBMIT, form)[0]?.click();
    }
  }

  gw.on("click", (event, target) => {
    const button = gw.isEarly() && target.closest(`${gw.SUBMIT}, a[href='#'], a[data-gw-name]`);
    // With these keys, the browser opens a link in another tab.
    if (button && !(button.matches("a[data-gw-name]") && (event.ctrlKey || event.metaKey))
      && (gw.isOurs(button) || gw.controls(button.closest("form")).length)) {
      postpone(event, target);
    }
  }, true);

  gw.on("keydown", (event, target) => {
    const sends = () => event.key === "Enter" && target.matches(gw.FIELD) && target.matches(event.shiftKey ? "input" : gw.LINE);
    gw.isEarly() && !event.isComposing && (event.key === "Escape" || sends()) && gw.isOurs(target) && postpone(event, target);
  }, true);

  addEventListener("popstate", () => gw.whenReady(() => gw.parts.forEach((part) => part.traversed?.())));
}
