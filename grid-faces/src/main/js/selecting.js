// Sends a tick at once. A box does not move while its tick could not count, or would count for an earlier command.
{
  /** The commands whose answers have other rows or other ticks, or must be read before anything follows. */
  const BLOCKING = ["page", "pagesize", "sort", "filter", "clearfilters", "selectpage", "clearselection", "update"];

  gw.parts.push({
    locks: ({dataset: {gwSelects}}, pending) => gwSelects !== undefined && pending.filter(({standard}) => !standard).some(({name, does}, index) =>
      (index > 0 && does !== "refresh") || (gwSelects.startsWith(name) && BLOCKING.includes(does))),
  });

  gw.on("change", (event, box) => {
    const control = box.dataset.gwSelects && gw.controlNamed(box.dataset.gwSelects);
    control && gw.send(control, box, "refresh", "refresh");
  });
}
