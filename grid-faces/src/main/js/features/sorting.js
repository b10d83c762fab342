// With Shift, a header adds its column to the order.
gridwork.register("sorting", () => ({
  commands: {sort: {changes: "rows"}},
  pressing(button, {shiftKey}) {
    if (button.matches(".gw-sort")) {
      button.value = button.value.replace("+", "") + (shiftKey ? "+" : "");
    }
  },
}));
