// Faces' own buttons and f:ajax requests share the line with the controls: they take turns, and an answer that redraws a
// control keeps what the user has done in it.
{
  /** @type {Command | undefined} */
  let underWay;
  /** @type {Restore[]} */
  let restores = [];
  /** When the request that is ending was asked. One that faces.js has queued behind it may hold a form that old. @type {number | undefined} */
  let chainedTo;
  let replaying = false;

  /** @param {Element} element */
  const isButton = (element) => element.matches(`${gw.SUBMIT}, a[href='#']`);

  gw.standard = () => underWay ? [underWay] : [];

  /** @param {HTMLElement | undefined} source */
  function begin(source) {
    const control = source && gw.controlAround(source);
    /** @type {Command} */
    const command = underWay = {
      name: control?.name ?? "",
      value: control && isButton(source) ? gw.keyOf(source) : "",
      does: "",
      options: {},
      at: chainedTo ?? gw.now(),
      offered: () => true,
      standard: true,
    };
    // Commands wait no longer than for one of their own. Then they queue in faces.js, and are told to be overdue.
    const timer = setTimeout(end, OVERDUE_MS);
    catchRequest(() => setTimeout(end));

    function end() {
      clearTimeout(timer);
      underWay = underWay === command ? undefined : underWay;
      proceed();
    }
  }

  /** @param {AjaxEvent} answer */
  const redrawsControl = (answer) => gw.all("update", answer.responseXML ?? null).some(({id}) => {
    const element = document.getElementById(id);
    return element && (gw.controls(element).length || gw.controlAround(element));
  });

  /** @param {AjaxEvent} event */
  function hear(event) {
    const source = event.source instanceof HTMLElement ? event.source : undefined;
    if (event.status === "begin") {
      underWay = undefined;
      gw.controls().length && !source?.matches(".gw-default") && begin(source);
    } else if (event.status === "complete") {
      chainedTo = gw.pending()[0]?.at;
      setTimeout(() => chainedTo = undefined);
      restores = underWay && redrawsControl(event) ? gw.landing(underWay, event) : [];
    } else if (event.status === "success" && underWay) {
      const control = gw.controlNamed(underWay.name);
      underWay = undefined;
      restores.splice(0).forEach((restore) => restore(control));
    }
  }

  // faces.js may come after this script.
  const listen = () => window.faces?.ajax?.addOnEvent(hear);
  document.readyState === "loading" ? document.addEventListener("DOMContentLoaded", listen) : listen();

  /**
   * Whether it sends a control's form past the queue of commands.
   * @param {HTMLElement} button
   */
  function sendsItself(button) {
    const control = gw.controlNamed(gw.nameOf(button));
    const form = button.closest("form");
    return control ? button !== control && !gw.isPartial(control, button)
      : Boolean(form && gw.controls(form).length && (gw.nameOf(button) || button.hasAttribute("onclick")));
  }

  // Sent now, it would overtake waiting commands and ticks, and name rows as they stood before the answer.
  gw.on("click", (event, target) => {
    const button = /** @type {HTMLElement | null} */ (target.closest(`${gw.SUBMIT}, a[href]`));
    if (!replaying && button && isButton(button) && gw.pending().some((one) => gw.movesRows(one) || one.does === "refresh") && sendsItself(button)) {
      gw.swallow(event);
      const twin = gw.follow(button);
      const find = () => button.isConnected ? button : twin();
      gw.wait({
        name: gw.controlAround(button)?.name ?? "",
        value: gw.keyOf(button),
        does: "",
        options: {},
        at: gw.now(),
        offered: () => find() !== undefined,
        byPosition: gw.isByPosition(button),
        replay() {
          replaying = true;
          find()?.click();
          replaying = false;
        },
      });
    }
  }, true);
}
