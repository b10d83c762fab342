// A column's list of values applies when it closes, and stays open through an answer. The browser opens and places it.
gridwork.register("filter-lists", (gw) => {
  /** When each list was changed, by its id, until that has been applied. @type {Map<string, number>} */
  const changed = new Map();

  const openLists = () => gw.all(".gw-values").filter((list) => list.matches(":popover-open"));
  /** @param {Element} element */
  const listAround = (element) => /** @type {HTMLElement | null} */ (element.closest(".gw-values"));

  gw.on("input", (event, field) => {
    const list = listAround(field);
    list && changed.set(list.id, gw.now());
  }, true);

  // With the focus in it, a list that closes gives that back to its button.
  gw.on("beforetoggle", (event, list) => {
    if (event.newState === "closed" && changed.delete(list.id)) {
      document.getElementById(list.dataset.gwAppliedBy ?? "")?.click();
    }
  }, true);

  gw.on("keydown", (event, target) => {
    const list = listAround(target) ?? openLists().find((open) => open.previousElementSibling === target);
    const typed = target instanceof HTMLInputElement && target.type === "text" && (target.value || target.defaultValue);
    if (list && !event.isComposing && ((event.key === "Escape" && !typed) || (event.key === "Enter" && target.matches(gw.BOX)))) {
      // A dialog around the control stays open.
      gw.swallow(event);
      // One that an answer has opened again does not know where the focus came from.
      /** @type {HTMLElement | null} */ (list.previousElementSibling)?.focus();
      list.hidePopover();
    }
  });

  gw.on("focusin", (event, target) =>
    event.relatedTarget && openLists().forEach((list) => list.parentElement?.contains(target) || list.hidePopover()));

  return {
    fields: ".gw-values input",
    takesKeys: ".gw-choose, .gw-values *",
    scrollers: ".gw-value-list",
    pressing(button) {
      if (["filter", "clearfilters"].includes(button.dataset.gwDoes ?? "")) {
        changed.clear();
        listAround(button)?.hidePopover();
      }
    },
    restore({does, at}) {
      does === "filter" && changed.forEach((time, id) => time < at && changed.delete(id));
      const open = openLists();
      // Only a list that its button has opened is placed there.
      return () => open.filter((list) => !list.isConnected).forEach(({id}) =>
        /** @type {HTMLElement | null | undefined} */ (document.getElementById(id)?.previousElementSibling)?.click());
    },
  };
});
