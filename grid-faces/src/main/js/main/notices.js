// Tells the user what only the script knows, and keeps a control's messages in sight until they can have been read.
{
  let pointerY = -1;

  /**
   * @param {Element} parent
   * @param {string} tag
   * @param {object} properties
   */
  const add = (parent, tag, properties) => parent.appendChild(Object.assign(document.createElement(tag), properties));

  const moveBelowRows = () => gw.all(".gw-notices:not(:last-child)").forEach((notices) => notices.parentElement?.append(notices));

  /** @param {Control | undefined} control */
  const noticesOf = (control) => gw.all(":scope > .gw-notices", control?.parentElement ?? null)[0];

  /** @param {Control | undefined} control */
  function noticesFor(control = gw.controls()[0]) {
    moveBelowRows();
    return noticesOf(control) ?? add(control?.parentElement ?? document.createElement("div"), "div", {className: "gw-notices"});
  }

  /** Messages stick to the window's edge, but not over what the user is pointing at or working in. @param {HTMLElement} notices */
  function show(notices) {
    const {top, bottom} = notices.getBoundingClientRect();
    const row = notices.parentElement?.querySelector(gw.selector("inUse"))?.getBoundingClientRect();
    if (notices.querySelector(".gw-alert") && (top < 0 || bottom > innerHeight + 1)) {
      notices.scrollIntoView({block: "nearest"});
    } else if (bottom > innerHeight - 1 && (pointerY > top - 12 || (row && row.bottom > top && row.top < bottom))) {
      notices.style.bottom = `calc(100vh - ${bottom - top}px)`;
    }
  }

  /**
   * @param {Control | undefined} control
   * @param {string} textContent
   */
  function showAlert(control, textContent) {
    const notices = noticesFor(control);
    const alert = gw.all(".gw-alert", notices).find((one) => one.textContent === textContent)
      ?? add(notices, "div", {className: "gw-alert", role: "alert", textContent});
    show(notices);
    return alert;
  }

  gw.tell = (control = gw.controls()[0], reason) => {
    const failed = reason !== "gwDropped";
    failed && gw.all(".gw-failure", noticesOf(control) ?? null).forEach((old) => old.remove());
    const alert = showAlert(control, control?.dataset[reason] ?? "");
    if (failed) {
      alert.classList.add("gw-failure");
      // The server may have done it. These tell it which page the user still has.
      gw.all(".gw-drawn").forEach((field) => field.removeAttribute("disabled"));
    }
    if (reason === "gwOverdue") {
      const button = add(alert, "button", {type: "button", className: "gw-push", textContent: control.dataset.gwRefresh});
      button.onclick = () => gw.send(control, button, "refresh", "refresh");
    }
    return alert;
  };

  /**
   * A screen reader reads only changes to a live region that was there before, so this one outlives the controls.
   * @param {string} text
   */
  function announce(text) {
    (gw.all(".gw-live")[0] ?? add(document.body, "div", {className: "gw-live", ariaLive: "polite"})).textContent = text;
  }

  gw.parts.push({restore: () => moveBelowRows, finish({name, at}) {
    // The user has not read what came after they asked.
    const unread = gw.all(".gw-notices > :is(.gw-alert:not(.gw-failure), .gw-lost)")
      .filter((one) => Number(one.dataset.gwSince) > at);
    return (control) => {
      unread.filter((one) => !one.isConnected).forEach((one) => {
        const kept = one.matches(".gw-lost") ? noticesFor(control).appendChild(one) : showAlert(control, one.textContent ?? "");
        kept.dataset.gwSince = one.dataset.gwSince;
      });
      // Later steps of this landing may add more.
      queueMicrotask(() => gw.all(".gw-notices > *").forEach((one) => one.dataset.gwSince ??= String(performance.now())));
      const notices = noticesOf(gw.controlNamed(name));
      notices && show(notices);
      announce(control?.dataset.gwAnnounce ?? "");
    };
  }});

  gw.on("click", (event, target) => {
    pointerY = event.detail ? event.clientY : target.getBoundingClientRect().top;
    // A click puts messages back in their place, out of the way.
    target.matches(".gw-notices > div") && target.parentElement?.style.setProperty("position", "static");
  }, true);

  document.addEventListener("DOMContentLoaded", () => {
    moveBelowRows();
    gw.all(".gw-notices[autofocus]").slice(0, 1).forEach((notices) => notices.focus());
    gw.controls().length && announce("");
  });
}
