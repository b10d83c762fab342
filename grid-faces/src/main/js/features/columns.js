// The list of columns stays as the user left it through an answer, and closes on Escape or a click elsewhere.
gridwork.register("columns", (gw) => {
  /** @param {Element} list */
  const gridOf = (list) => list.closest(".gw-grid")?.id;

  gw.on("click", (event, target) => {
    gw.all(".gw-columns[open]").forEach((list) => list.contains(target) || list.removeAttribute("open"));
  });

  gw.on("keydown", (event, target) => {
    const list = event.key === "Escape" ? target.closest(".gw-columns[open]") : null;
    list?.removeAttribute("open");
    list?.querySelector("summary")?.focus();
  });

  return {
    commands: {togglecolumn: {changes: "columns"}, resetcolumns: {changes: "columns"}},
    scrollers: ".gw-columns > div",
    restore() {
      const open = gw.all(".gw-columns[open]").map(gridOf);
      return () => gw.all(".gw-columns").forEach((list) => list.toggleAttribute("open", open.includes(gridOf(list))));
    },
  };
});
