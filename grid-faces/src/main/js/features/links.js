// Bookmarkable controls: their links are commands, and the address follows what they show.
gridwork.register("links", (gw) => {
  /** The address that the page shows the state of. */
  let shown = new URL(gw.openedAt);
  let leaving = false;

  /**
   * A URL with a control's parameters as they are now.
   * @param {URL} url
   * @param {Control} control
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

  gw.on("click", (event, target) => {
    const link = /** @type {HTMLAnchorElement | null} */ (target.closest("a[data-gw-name]"));
    const {gwName, gwCommand, gwExtended} = link?.dataset ?? {};
    const extended = event.shiftKey ? gwExtended : undefined;
    if (!link || event.defaultPrevented || event.ctrlKey || event.metaKey || (event.shiftKey && !extended)) {
      return;
    }
    event.preventDefault();
    const control = gw.controlNamed(gwName);
    if (!(control && gwCommand && gw.send(control, link, gwCommand + (extended ? "+" : "")))) {
      gw.loading(link, gwName ?? "");
      // Other controls may have moved on since this link was written.
      location.assign(gw.controls().filter((other) => other !== control).reduce(withStateOf, new URL(extended ?? link.href, location.href)));
    }
  });

  return {
    keyOf: (link) => link.matches("a[data-gw-name]") && `${link.dataset.gwName} ${link.dataset.gwCommand ?? link.ariaLabel ?? link.textContent}`,
    tokenOf: (link) => link.dataset.gwCommand,
    finish: () => (control) => {
      const url = control && withStateOf(new URL(location.href), control);
      if (url && !leaving && url.searchParams.toString() !== new URLSearchParams(location.search).toString()) {
        history.pushState(null, "", url);
        shown = url;
      }
    },
    traversed() {
      if (location.search === shown.search || !gw.controls().some((control) => control.dataset.gwUrl)) {
        return;
      } else if (gw.parts.every((part) => part.mayLeave?.() ?? true)) {
        leaving = true;
        location.replace(location.href.split("#")[0]);
      } else {
        history.pushState(null, "", shown);
      }
    },
  };
});
