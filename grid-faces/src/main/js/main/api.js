// What an application's own scripts may use: two functions and two events. See docs/client-api.md.
{
  /** @param {Element | string} scope */
  const elementOf = (scope) => scope instanceof Element ? scope : document.getElementById(scope);

  /** @type {(one: unknown, other: unknown) => boolean} */
  const same = (one, other) => `${one}`.toLowerCase() === `${other}`.toLowerCase();

  emit = (type, {name, options}, failed) => (gw.rootOf(gw.controlNamed(name)) ?? document).dispatchEvent(
    new CustomEvent(`gridwork:${type}`, {bubbles: true, cancelable: true, detail: {name, command: options.gwOffer, argument: options.gwArgument, failed}}));

  gw.command = (scope, command, argument) => {
    const within = elementOf(scope);
    const offers = gw.all("[data-gw-offer]", within).filter((one) => same(one.dataset.gwOffer, command)
      && (argument === undefined || same(one.dataset.gwArgument, argument)) && gw.controlAround(one) === gw.controlAround(within ?? one));
    // Of several rows, none is guessed.
    const sure = new Set(offers.map((one) => one.dataset.gwCommand ?? one.getAttribute("value"))).size === 1;
    sure && offers[0].click();
    return sure;
  };

  gw.refresh = (scope) => {
    const within = elementOf(scope);
    const control = within && gw.controlAround(within);
    control && (gw.send(control, control, "refresh", "refresh") || control.form?.requestSubmit(Object.assign(control, {value: "refresh"})));
    return Boolean(control);
  };
}
