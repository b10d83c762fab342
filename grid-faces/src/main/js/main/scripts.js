// Loads the scripts that controls name, and the stylesheets that go with them, each once. data-gw-scripts has file=url
// for each, with spaces between; or file?=url for one that is needed only once the user changes a field during a command.
{
  const PATIENCE_MS = 10000;
  const own = /** @type {HTMLScriptElement | null} */ (document.currentScript);
  // jQuery runs a script that an answer brings from a copy that has no address.
  const home = own?.src || Array.from(document.scripts).find(({src}) => src.includes("gridwork.js"))?.src;

  /** What must be in the page for a file to count. A stylesheet goes when an answer replaces the head. @type {Map<string, Node>} */
  const asked = new Map();
  /** Those on their way. @type {Map<string, Promise<void>>} */
  const coming = new Map();
  let early = false;
  let hadInput = false;

  const pairsOf = (list = "", optional = hadInput) =>
    list.split(" ").map((pair) => pair.split(optional ? /\??=(.*)/ : /=(.*)/)).filter(([file, url]) => url && !file.endsWith("?"));
  const folderOf = (url = "") => url.replace(/[^/?#]*([?#].*)?$/, "");

  /**
   * @param {string} file
   * @param {string} url
   */
  function request(file, url) {
    const script = Object.assign(document.createElement("script"), {src: url});
    const element = file.endsWith(".js") ? script : Object.assign(document.createElement("link"), {rel: "stylesheet", href: url});
    asked.set(file, document);
    // Markup that somebody has slipped into the page must not borrow the nonce for a script from elsewhere.
    if (folderOf(script.src) !== folderOf(home)) {
      console.error(`${url} is not beside gridwork.js`);
      return;
    }
    element === script || asked.set(file, element);
    coming.set(file, new Promise((resolve) => {
      const settle = element.onload = element.onerror = () => {
        coming.delete(file);
        resolve();
        look();
      };
      setTimeout(settle, PATIENCE_MS);
      element.nonce = own?.nonce ?? "";
      // An application's stylesheet that comes after gridwork.css comes after this one too.
      (gw.all("link[href*='gridwork.css']")[0] ?? document.head.lastChild)?.after(element);
    }));
  }

  /**
   * @param {ParentNode} within
   * @returns {boolean} whether one that is named there is on its way
   */
  function load(within) {
    const pairs = gw.all("[data-gw-scripts]", within).flatMap(({dataset}) => pairsOf(dataset.gwScripts));
    pairs.forEach(([file, url]) => asked.get(file)?.isConnected || request(file, url));
    return pairs.some(([file]) => coming.has(file));
  }

  function look() {
    early = load(document);
    early || gw.replay();
  }

  gw.isEarly = () => early;
  hasScripts = (control) => pairsOf(control.closest("[data-gw-scripts]")?.getAttribute("data-gw-scripts") ?? "", false)
    .every(([file]) => !file.endsWith(".js") || gw.has(file.slice(0, -3)));

  loadForInput = () => {
    if (!hadInput && gw.controls().length) {
      hadInput = true;
      look();
    }
  };

  gw.loadScriptsOf = (answer) => {
    gw.all("update", answer).forEach(({textContent}) => {
      // A row's text may look like the attribute, so only the parser can tell. That is worth its time for a new name.
      if (Array.from(textContent.matchAll(/data-gw-scripts="([^"]*)/g)).some(([, list]) => pairsOf(list).some(([file]) => !asked.has(file)))) {
        load(Object.assign(document.createElement("template"), {innerHTML: textContent}).content);
      }
    });
    return coming.size ? Promise.all(coming.values()) : undefined;
  };

  // Mojarra would hand them to eval(), which a policy with a nonce forbids. PrimeFaces adds one to every answer.
  takeEvals = (answer) => gw.all("eval", own?.nonce ? answer : null).map((element) => {
    element.remove();
    return () => document.head.appendChild(Object.assign(document.createElement("script"), {text: element.textContent, nonce: own?.nonce})).remove();
  });

  // It sees a control as soon as the parser, faces.js or another library has put it into the page.
  new MutationObserver(look).observe(document, {childList: true, subtree: true});
  queueMicrotask(look);
}
