// Each press of the pager counts, also while a whole page loads, and the pager stays under the pointer.
gridwork.register("paging", (gw) => {
  // A click would only start the same load again, so it is left to the next page.
  gw.on("click", (event, target) => {
    const turn = /** @type {HTMLElement | null} */ (target.closest("[data-gw-does=page]"));
    if (turn && gw.loads()[0]?.does === "page") {
      event.preventDefault();
      gw.handOn.turns?.push(gw.keyOf(turn));
    }
  }, true);
  addEventListener("pageshow", ({persisted}) => persisted && (gw.handOn.turns = []));

  // A click before the load has ended would replace this page in the history.
  addEventListener("load", () => setTimeout(() => gw.withKey(gw.handed.turns?.shift() ?? "")[0]?.click()));

  return {
    commands: {page: {changes: "rows", steps: true}, pagesize: {changes: "rows"}},
    loading({does}) {
      gw.handOn.turns = does === "page" ? gw.handed.turns?.splice(0) ?? [] : [];
    },
    holdStill({does}, root) {
      const pagers = () => gw.all(":scope > .gw-pager", root());
      const index = does === "page" ? pagers().findIndex((pager) => pager.matches(":hover, :focus-within")) : -1;
      return index >= 0 && (() => pagers()[index]);
    },
  };
});
