// Sends a tick at once. A box does not move while its tick could not count, or would count for an earlier command.
gridwork.register("selecting", (gw) => {
  /**
   * Whether its answer has other rows or other ticks, or must be read before anything follows.
   * @param {string} does
   */
  function blocks(does) {
    const {changes, refused} = gw.meaningOf(does);
    return changes === "rows" || refused !== undefined || does === "selectpage" || does === "clearselection";
  }

  gw.on("change", (event, box) => {
    const control = box.dataset.gwSelects && gw.controlNamed(box.dataset.gwSelects);
    control && gw.send(control, box, "refresh", "refresh");
  });

  return {
    boxes: "[data-gw-selects]",
    tokenOf: (box) => box.dataset.gwSelects && box.getAttribute("value"),
    locks: ({dataset: {gwSelects}}, pending) => gwSelects !== undefined && pending.filter(({standard}) => !standard).some(({name, does}, index) =>
      (index > 0 && does !== "refresh") || (gwSelects.startsWith(name) && blocks(does))),
  };
});
