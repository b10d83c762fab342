// A cell whose text is cut shows all of it as a tooltip, and unfolds while a key has put the focus there, or from tap to tap.
gridwork.register("cutting", (gw) => {
  const CELLS = ".gw-resizable > * > tr > *, .gw-table > * > tr > .gw-sized";

  /** @type {Set<Element>} */
  const tables = new Set();
  /** Those whose title is ours. */
  const titled = new WeakSet();
  /** Those whose tabindex is ours. */
  const stopped = new WeakSet();
  let timer = 0;

  /** All are measured before any is changed. */
  function mark() {
    const cells = gw.all(CELLS).filter((cell) => !cell.matches(".gw-unfolded, :focus-visible, :has(:focus-visible)"));
    const texts = cells.map((cell) => cell.scrollWidth > cell.clientWidth + 1 ? cell.innerText.trim() : "");
    cells.forEach((cell, index) => {
      const text = texts[index];
      cell.classList.toggle("gw-cut", Boolean(text));
      if (text && (titled.has(cell) || !cell.title)) {
        titled.add(cell);
        cell.title = text;
      } else if (titled.delete(cell)) {
        cell.removeAttribute("title");
      }
      if (text && !cell.hasAttribute("tabindex") && !cell.querySelector(gw.FOCUSABLE)) {
        stopped.add(cell);
        cell.tabIndex = 0;
      } else if (!text && stopped.delete(cell)) {
        cell.removeAttribute("tabindex");
      }
    });
  }

  // It also reports each table that it is given.
  const sizes = new ResizeObserver(() => {
    clearTimeout(timer);
    timer = setTimeout(mark, 50);
  });

  function look() {
    tables.forEach((table) => !table.isConnected && tables.delete(table) && sizes.unobserve(table));
    gw.all(".gw-table").filter((table) => !tables.has(table)).forEach((table) => {
      tables.add(table);
      sizes.observe(table);
    });
  }

  gw.on("click", (event, target) => {
    event.pointerType === "touch" && !target.closest(gw.FOCUSABLE) && target.closest(".gw-cut")?.classList.toggle("gw-unfolded");
  });

  new MutationObserver(look).observe(document, {childList: true, subtree: true});
  look();
  return {};
});
