// Sticks each frozen column, and the narrow cells before them, at the sum of the widths before it.
gridwork.register("frozen", (gw) => {
  /** Frozen columns leave this much of the box for the others. Those beyond it scroll. */
  const FREE_PX = 96;

  /** @type {Set<HTMLTableElement>} */
  const tables = new Set();

  /** @param {HTMLTableElement} table */
  const fullestRow = (table) => Array.from(table.rows).reduce((best, row) => row.cells.length > best.cells.length ? row : best);

  /** @param {HTMLTableRowElement} row */
  function frozenIn(row) {
    const cells = Array.from(row.cells);
    return cells.slice(0, cells.map((cell) => cell.matches(".gw-frozen")).lastIndexOf(true) + 1);
  }

  /** @param {HTMLTableElement} table */
  function measure(table) {
    const box = table.parentElement;
    const spacing = table.matches(".gw-spaced") ? parseFloat(getComputedStyle(table).borderSpacing) : 0;
    let [start, stuck] = [0, 0];
    frozenIn(fullestRow(table)).forEach((cell, index) => {
      const end = start + cell.getBoundingClientRect().width + spacing;
      const fits = !index || end <= (box?.clientWidth ?? 0) - FREE_PX;
      table.style.setProperty(`--gw-frozen-${index}`, fits ? `${start}px` : "auto");
      [start, stuck] = [end, fits ? end : stuck];
    });
    table.style.setProperty("--gw-frozen-box", `${box?.clientWidth}px`);
    // What takes the focus is scrolled out from under them.
    box?.style.setProperty("scroll-padding-inline-start", `${stuck}px`);
  }

  const sizes = new ResizeObserver(() => tables.forEach(measure));

  /** @param {HTMLTableElement} table */
  function take(table) {
    for (const row of Array.from(table.rows)) {
      let index = 0;
      for (const cell of frozenIn(row)) {
        cell.classList.add("gw-frozen", "gw-stuck");
        cell.style.insetInlineStart = `var(--gw-frozen-${index})`;
        index += cell.colSpan;
      }
    }
    measure(table);
  }

  function look() {
    const fresh = gw.all(".gw-table:has(> * > tr > .gw-frozen:not(.gw-stuck))");
    if (fresh.length || [...tables].some((table) => !table.isConnected)) {
      fresh.forEach((table) => {
        tables.add(/** @type {HTMLTableElement} */ (table));
        take(/** @type {HTMLTableElement} */ (table));
      });
      sizes.disconnect();
      tables.forEach((table) => table.isConnected
        ? [table.parentElement ?? table, ...frozenIn(fullestRow(table))].forEach((part) => sizes.observe(part, {box: "border-box"}))
        : tables.delete(table));
    }
  }

  new MutationObserver(look).observe(document, {childList: true, subtree: true});
  look();
  return {};
});
