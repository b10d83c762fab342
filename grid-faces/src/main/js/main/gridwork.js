// Where features register, and how events reach them. The build joins this folder into the resource gridwork.js: this
// file first, then the others by name. The types that all files share are in config/gridwork.d.ts.
const gw = /** @type {Gridwork} */ ({});
/* exported catchRequest, takeEvals, loadForInput, postpone, hasScripts, isReplaying, OVERDUE_MS, proceed, emit, route */
/** @type {Shared["OVERDUE_MS"]} */
let OVERDUE_MS;
/** @type {Shared["proceed"]} */
let proceed;
/** @type {Shared["emit"]} */
let emit;
/** @type {Shared["route"]} */
let route;
/** @type {Shared["catchRequest"]} */
let catchRequest;
/** @type {Shared["takeEvals"]} */
let takeEvals;
/** @type {Shared["loadForInput"]} */
let loadForInput;
/** @type {Shared["postpone"]} */
let postpone;
/** @type {Shared["hasScripts"]} */
let hasScripts;
/** @type {Shared["isReplaying"]} */
let isReplaying;
{
  /** @typedef {{feature: string, type: string, capture: boolean, listener: (event: any, target: HTMLElement) => void}} Entry */

  /** The main script's first, then the features' by name, in whatever order those arrive. @type {Entry[]} */
  let entries = [];
  /** @type {WeakSet<Event>} */
  const swallowed = new WeakSet();
  /** @type {Set<string>} */
  const heard = new Set();
  /** @type {Set<string>} */
  const registered = new Set();
  /** The feature that is being set up. */
  let feature = "";

  gw.parts = [];
  gw.has = (name) => registered.has(name);

  gw.register = (name, setUp) => {
    if (!gw.has(name)) {
      feature = name;
      const part = setUp(gw);
      feature = "";
      gw.parts.splice([...registered.add(name)].sort().indexOf(name), 0, part);
    }
  };

  gw.ask = (question) => {
    for (const part of gw.parts) {
      const answer = question(part);
      if (answer) {
        return answer;
      }
    }
  };
  gw.selector = (kind) => gw.parts.flatMap((part) => part[kind] ?? []).join() || ":not(*)";
  gw.meaningOf = (does = "") => gw.ask((part) => part.commands?.[does]) ?? {};

  gw.swallow = (event) => {
    swallowed.add(event);
    event.preventDefault();
    event.stopImmediatePropagation();
  };

  /**
   * @param {string} type
   * @param {boolean} capture
   */
  function listen(type, capture) {
    if (!heard.has(type + capture)) {
      heard.add(type + capture);
      (capture ? window : document).addEventListener(type, (event) => {
        const target = /** @type {HTMLElement} */ (event.target);
        /** @param {(feature: string) => boolean} hears */
        const deliver = (hears) => entries.forEach((entry) => entry.type === type && entry.capture === capture
          && hears(entry.feature) && !swallowed.has(event) && entry.listener(event, target));
        target instanceof Element && route(event, target, deliver);
      }, capture);
    }
  }

  gw.on = (type, listener, capture = false) => {
    entries = [...entries, {feature, type, capture, listener}].sort((one, other) => Number(one.feature > other.feature) - Number(one.feature < other.feature));
    listen(type, capture);
  };

  // A feature's script comes late, but must hear these before the page's own listeners, such as a dialog's for Escape.
  ["click", "keydown", "input", "change"].forEach((type) => [true, false].forEach((capture) => listen(type, capture)));
}
