// Keeps the user's place through an answer: the focus, the scroll positions, and what is under the pointer.
{
  /** @param {Element} box */
  const boxKey = (box) => `${box.closest("[id]")?.id} ${box.className}`;
  const boxes = () => gw.all(`.gw-scroll, ${gw.selector("scrollers")}`);
  /** @param {Element} element */
  const topOf = (element) => element.getBoundingClientRect().top;

  /** @param {string} name */
  function keepScrolling(name) {
    const scrolled = new Map(boxes().map((box) => [boxKey(box), {left: box.scrollLeft, top: box.scrollTop}]));
    return (/** @type {Control | undefined} */ control) => boxes().forEach((box) => box.scrollTo({
      ...scrolled.get(boxKey(box)),
      ...control?.dataset.gwTurned && box.parentElement?.id === name && {top: 0},
      behavior: "instant",
    }));
  }

  /** @param {HTMLElement | null} root */
  function keepFocus(root) {
    const active = /** @type {HTMLInputElement} */ (document.activeElement);
    const {selectionStart, selectionEnd, selectionDirection} = active;
    const twin = gw.follow(active);
    /** The way down from the control to the focus. @type {number[]} */
    const path = [];
    for (let at = /** @type {Element} */ (active); at.parentElement && at !== root; at = at.parentElement) {
      path.unshift(Array.from(at.parentElement.children).indexOf(at));
    }
    return (/** @type {Control | undefined} */ control) => {
      if (!active.isConnected) {
        const same = /** @type {HTMLInputElement | undefined} */ (twin());
        const now = gw.rootOf(control);
        (same ?? (now && nearest(now, path)))?.focus({preventScroll: true});
        if (typeof same?.selectionStart === "number") {
          same.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? undefined);
        }
      }
    };
  }

  /**
   * What takes the focus at or near a place whose element is gone, such as the Delete button of the next row.
   * @param {Element} element
   * @param {number[]} path
   * @returns {HTMLElement | null}
   */
  function nearest(element, path) {
    const child = path.length ? element.children[Math.min(path[0], element.children.length - 1)] : undefined;
    return (child && nearest(child, path.slice(1)))
      ?? gw.ask((part) => part.focusIn?.(element))
      ?? (element.matches(gw.FOCUSABLE) ? /** @type {HTMLElement} */ (element) : element.querySelector(gw.FOCUSABLE));
  }

  /**
   * Scrolls whatever is around an element. The page gets the length that this takes.
   * @param {Element} element
   * @param {number} by
   * @returns {number} what is left
   */
  function scrollAround(element, by) {
    for (let at = element.parentElement; at && Math.abs(by) >= 1; at = at.parentElement) {
      const before = at.scrollTop;
      at === document.documentElement && keepLength(by);
      at.scrollBy({top: by, behavior: "instant"});
      by -= at.scrollTop - before;
      if (getComputedStyle(at).position === "fixed") {
        break;
      }
    }
    return by;
  }

  /** A page that got shorter would slide down. @param {number} more */
  function keepLength(more) {
    const top = scrollY + more;
    document.documentElement.style.minHeight = top > 0 ? `${top + innerHeight}px` : "";
  }

  /**
   * The rows stay where they are, whatever becomes of the toolbar, unless a feature holds another part still.
   * @param {Command} command
   */
  function keepStill(command) {
    const root = () => document.getElementById(command.name);
    const held = gw.ask((part) => part.holdStill?.(command, root));
    const anchor = () => held?.()?.firstElementChild ?? root()?.querySelector(":scope > .gw-scroll");
    const offset = () => {
      const [inner, outer] = [anchor(), root()];
      return inner && outer ? topOf(inner) - topOf(outer) : NaN;
    };
    const [before, scrolled] = [offset(), scrollY];
    root() && keepLength(0);
    return () => {
      const now = root();
      // Less what the browser has made up for by itself.
      const left = now ? scrollAround(now, offset() - before - (offset() === before ? 0 : scrollY - scrolled)) : 0;
      if (now && left <= -1) {
        // What has shrunk keeps its room.
        const bar = held ? undefined : gw.all(":scope > .gw-toolbar", now)[0];
        bar?.style.setProperty("min-height", `${bar.getBoundingClientRect().height - left}px`);
        held?.()?.style.setProperty("padding-top", `${-left}px`);
      }
    };
  }

  gw.parts.push({place(command) {
    const steps = [keepScrolling(command.name), keepStill(command), keepFocus(gw.rootOf(gw.controlNamed(command.name)))];
    return (control) => steps.forEach((step) => step(control));
  }});
}
