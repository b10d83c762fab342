// Applies filters after a pause in typing. The script "typing" keeps what is typed while the answer is on its way.
gridwork.register("filter-live", (gw) => {
  const PAUSE_MS = 400;
  const POLL_MS = 30;

  /** For each control that waits for a pause, the timer. @type {Map<string, number>} */
  const timers = new Map();
  /** The names of the fields that were typed in since their filters were last applied for good. @type {Set<string>} */
  const unfinished = new Set();
  /** Where an input method is putting characters together. @type {HTMLElement | undefined} */
  let composing;
  /** The address that a pause has left in the history, until the user does something else. */
  let provisional = "";

  /** @param {Element} field */
  function applyButtonOf(field) {
    const {gwApply, gwAppliedBy} = /** @type {HTMLElement | null} */ (field.closest("[data-gw-apply], [data-gw-applied-by]"))?.dataset ?? {};
    const button = /** @type {HTMLButtonElement | null} */ (document.getElementById(gwApply ?? gwAppliedBy ?? ""));
    return field instanceof HTMLInputElement && button && gw.controlNamed(button.name)?.dataset.gwPaused ? button : undefined;
  }

  /** @param {string} name */
  function stopWaiting(name) {
    clearTimeout(timers.get(name));
    return timers.delete(name);
  }

  /**
   * Sends what the button would, and tells the server that the texts may be unfinished.
   * @param {string} id the button's, since an answer may have replaced it
   */
  function applyAfterPause(id) {
    const button = /** @type {HTMLButtonElement | null} */ (document.getElementById(id));
    const control = gw.controlNamed(button?.name);
    if (button && control) {
      const source = /** @type {HTMLElement} */ (button.cloneNode());
      const params = new URLSearchParams(source.dataset.gwParams);
      params.set(control.dataset.gwPaused ?? "", "true");
      Object.assign(source.dataset, {gwParams: String(params), gwAfterPause: "true"});
      gw.send(control, source, button.value);
    }
  }

  /** @param {HTMLElement} field */
  function waitForPause(field) {
    const button = applyButtonOf(field);
    if (button) {
      stopWaiting(button.name);
      unfinished.add(gw.nameOf(field));
      composing === field || timers.set(button.name, setTimeout(() => stopWaiting(button.name) && applyAfterPause(button.id), PAUSE_MS));
    }
  }

  // This hears the event before the script "filtering", which may apply at once, and so end the wait.
  gw.on("input", (event, field) => {
    composing = /** @type {InputEvent} */ (event).isComposing && applyButtonOf(field) ? field : undefined;
    waitForPause(field);
  });
  gw.on("compositionstart", (event, field) => composing = applyButtonOf(field) && field, true);
  gw.on("compositionend", (event, field) => {
    composing = undefined;
    waitForPause(field);
  }, true);

  // Whatever the user does next comes after the filter, and a text that cannot be read is no longer unfinished.
  gw.on("focusout", (event, field) => {
    const button = applyButtonOf(field);
    const next = /** @type {HTMLElement | null} */ (event.relatedTarget);
    if (button && !field.closest(".gw-values") && !next?.matches("[data-gw-does=filter], [data-gw-does=clearfilters], .gw-pick")) {
      // By then it shows whether an answer has taken the field away, or another window the focus.
      setTimeout(() => {
        const waiting = timers.has(button.name) || field.dataset.gwUnread || gw.pending().some(({options}) => options.gwAfterPause);
        field.isConnected && field !== document.activeElement && unfinished.has(gw.nameOf(field)) && waiting && button.click();
      });
    }
  });

  // A field that is replaced would cut the characters short, so an answer waits for them as it does for scripts.
  const {loadScriptsOf} = gw;
  const composed = () => new Promise((resolve) => {
    const timer = setInterval(() => composing?.isConnected || resolve(clearInterval(timer)), POLL_MS);
  });
  gw.loadScriptsOf = (answer) => {
    const scripts = loadScriptsOf(answer);
    return composing?.isConnected ? Promise.resolve(scripts).then(composed) : scripts;
  };

  return {
    pressing({name, dataset}) {
      if (["filter", "clearfilters"].includes(dataset.gwDoes ?? "")) {
        stopWaiting(name);
        unfinished.clear();
      }
    },
    // One stretch of typing is one entry in the history, which the script "links" is about to add to.
    finish: ({options, does}) => () => {
      const before = location.href;
      const continues = does === "filter" && provisional === before;
      const {pushState} = history;
      if (continues) {
        history.pushState = history.replaceState;
      }
      queueMicrotask(() => {
        history.pushState = pushState;
        provisional = options.gwAfterPause && (continues || location.href !== before) ? location.href : "";
      });
    },
  };
});
