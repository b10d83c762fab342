// Stands behind the clerk, and writes down what was pressed, typed and shown. It knows captions, and nothing of the script.
(() => {
  const COMMANDS = {
    "Edit": "Edit", "Update": "Update", "Cancel": "Cancel", "Details": "ToggleDetail", "Mark as shipped": "Ship",
    "Select page": "SelectPage", "Clear selection": "ClearSelection", "Clear": "ClearFilters", "Apply filters": "Filter",
  };
  const all = (selector, within = document) => Array.from(within.querySelectorAll(selector));
  const rows = () => all("[id='desk:orders'] > div > table > tbody > tr:not(.gw-detail)");
  const numberOf = (element) => rows().find((row) => row.contains(element))?.cells[2].textContent.trim() ?? "";
  const boxOf = (row) => row.querySelector("[aria-label='Select row']");
  const editors = (property) => Object.fromEntries(all("input.gw-editor").map((one) => [one.ariaLabel, one[property]]));
  const ticks = () => Object.fromEntries(rows().map((row) => [numberOf(row), String(boxOf(row).checked)]));

  function note(kind, name, row = "", values = {}) {
    sessionStorage.notes = `${sessionStorage.notes ?? ""}${JSON.stringify({kind, name, row, values, at: Date.now()})},`;
  }

  function pressed(kind, target) {
    const button = target.closest(".gw-grid :is(button, a)");
    const caption = button?.ariaLabel ?? button?.textContent;
    const name = button?.matches(".gw-sort") ? "Sort"
      : button?.closest(".gw-sizes") ? "PageSize" : button?.closest(".gw-pager") ? "Page" : COMMANDS[caption];
    name && note(kind, name, numberOf(button), name === "Update" ? editors("value") : name === "Ship" ? ticks() : {caption});
  }

  // The second half of a double click means something only on the pager.
  addEventListener("mousedown", ({target, detail}) =>
    (detail === 1 || target.closest(".gw-pager")) && pressed(detail === 1 ? "meant" : "maybe", target), true);
  addEventListener("keydown", ({target, key, repeat}) => {
    const filter = target.matches(".gw-filter");
    if (repeat) {
      return;
    } else if (key === "Enter" && target.matches(".gw-editor")) {
      note("meant", "Update", numberOf(target), editors("value"));
    } else if (key === "Enter" ? target.matches("input") : filter && key === "Escape") {
      note(filter && key === "Enter" ? "meant" : "maybe", "Filter");
    } else if (key === "Enter") {
      pressed("maybe", target);
    } else if (key === "Escape") {
      note("maybe", "Cancel", numberOf(target));
    }
  }, true);
  addEventListener("input", ({target}) => note(target.matches("[type=checkbox]") ? "ticked" : "typed", target.ariaLabel,
    numberOf(target), {value: target.matches("[type=checkbox]") ? String(target.checked) : target.value}), true);
  addEventListener("error", ({message}) => note("error", message));

  const alerts = new WeakSet();
  new MutationObserver(() => {
    for (const alert of all(".gw-alert").filter((one) => !alerts.has(one))) {
      alerts.add(alert);
      const {top, bottom} = alert.getBoundingClientRect();
      note(top >= 0 && bottom <= innerHeight + 1 ? "alert" : "unseen", alert.textContent);
    }
    all(".gw-lost input").forEach(({value}) => note("rescued", value));
    all("tr:has(> td > .gw-editor)").forEach((row) => note("shown", row.textContent + Object.values(editors("defaultValue")), numberOf(row)));
    ["Next page", "Previous page"].forEach((end) => document.querySelector(`[aria-label='${end}']`) || note("end", end));
  }).observe(document, {childList: true, subtree: true});

  window.confirm = () => {
    const agreed = sessionStorage.agrees === "true";
    note("asked", String(agreed));
    return agreed;
  };

  addEventListener("load", () => addEventListener("beforeunload", (event) => event.defaultPrevented && note("asked", "true")));
  addEventListener("pageshow", () => window.goingBack = window.leaving = false);

  window.witness = {
    /** Where the clerk would press one of these, or null. */
    aim(selector, caption, choice) {
      const found = all(selector).filter((one) => !caption || one.textContent === caption);
      const target = found[Math.floor(choice * found.length)];
      const middle = () => {
        const {x, y, width, height} = target.getBoundingClientRect();
        return [x + width / 2, y + height / 2];
      };
      const isFree = () => target.contains(document.elementFromPoint(...middle()));
      target && !isFree() && target.scrollIntoView({block: "center"});
      return target && isFree() ? middle() : null;
    },
    back() {
      if (new URL(navigation.entries()[navigation.currentEntry.index - 1]?.url ?? "about:blank").host) {
        note("back", "");
        window.goingBack = true;
        addEventListener("popstate", () => setTimeout(() => window.goingBack = window.leaving), {once: true});
        navigation.addEventListener("navigate", ({destination}) => window.leaving ||= !destination.sameDocument);
        history.back();
      }
    },
    /** The notes since the last report, and the screen. */
    report() {
      const notes = JSON.parse(`[${sessionStorage.notes?.slice(0, -1) ?? ""}]`);
      sessionStorage.removeItem("notes");
      const text = (cell) => cell.textContent.trim();
      return JSON.stringify({
        notes,
        query: Object.fromEntries(new URLSearchParams(location.search)),
        failed: all(".gw-failure").length > 0,
        filter: all("[aria-label='Filter City']")[0].value,
        count: text(all("[id='desk:orders'] > div > table > tfoot .gw-total")[0] ?? {textContent: "0"}),
        selected: all(".gw-count").map(text).join(),
        edited: all("tr:has(> td > .gw-editor)").map(numberOf).join(),
        editors: editors("value"),
        ticks: ticks(),
        rows: rows().map(({cells}) => [2, 3, 4, 6].map((index) => text(cells[index]))),
      });
    },
  };
})();
