// Enter in a pager's field presses the button beside it, whichever button comes first in the form.
gridwork.register("page-jump", (gw) => {
  gw.on("keydown", (event, field) => {
    if (event.key === "Enter" && field.matches(".gw-jump-to") && !event.isComposing && !event.defaultPrevented) {
      event.preventDefault();
      field.closest(".gw-jump")?.querySelector("button")?.click();
    }
  });

  // Of a control's two pagers, the one that was typed in last counts.
  gw.on("input", (event, field) => {
    const control = field.closest(".gw-jump")?.querySelector("button")?.name;
    gw.all(".gw-jump").filter((jump) => control && !jump.contains(field) && jump.querySelector("button")?.name === control)
      .forEach((jump) => Object.assign(jump.querySelector(".gw-jump-to") ?? {}, {value: ""}));
  });

  return {
    commands: {jump: {changes: "rows", sendsForm: true}},
    fields: ".gw-jump-to",
    takesKeys: ".gw-jump-to",
    // The page's own scripts hear of it as a Page command.
    pressing(button) {
      const field = /** @type {HTMLInputElement | null | undefined} */ (button.closest(".gw-jump")?.querySelector(".gw-jump-to"));
      field && (button.dataset.gwArgument = field.value);
    },
    holdStill({does}, root) {
      const pagers = () => gw.all(":scope > .gw-pager", root());
      const index = does === "jump" ? pagers().findIndex((pager) => pager.matches(":hover, :focus-within")) : -1;
      return index >= 0 && (() => pagers()[index]);
    },
  };
});
