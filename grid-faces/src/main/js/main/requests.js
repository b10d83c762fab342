// What is pending: one request under way, and the commands that wait behind it. The page has one line, since all its
// controls share a view state.
{
  OVERDUE_MS = 15000;
  const REPEAT_MS = 500;
  const STAGES = /** @type {const} */ (["restore", "place", "finish"]);

  /** @type {{command: Command, timer: number, overdue?: boolean} | undefined} */
  let flight;
  /** The last that faces.js has sent, for anyone. @type {XMLHttpRequest | undefined} */
  let request;
  /** @type {Command[]} */
  let queue = [];
  /** What the browser is loading a whole page for. @type {Command | undefined} */
  let load;

  gw.parts.push({commands: {refresh: {sendsForm: true}, redisplay: {sendsForm: true}}});

  /**
   * @param {HTMLElement} source
   * @param {string} name
   * @param {string} value
   * @returns {Command}
   */
  function commandOf(source, name, value, does = source.dataset.gwDoes ?? "") {
    const key = gw.keyOf(source);
    const {sendsForm, offered} = gw.meaningOf(does);
    const stands = offered?.(name) ?? (() => sendsForm || gw.withKey(key).length > 0);
    const byPosition = value !== "refresh" && gw.isByPosition(source);
    return {name, value, does, options: source.dataset, at: gw.now(), offered: stands, byPosition};
  }

  // Nothing tells a page that a load was stopped, or that an export or the application's button has left it in place.
  gw.loads = () => load?.does && performance.now() - load.at < OVERDUE_MS ? [load] : [];
  const underWay = () => [...gw.standard(), ...flight ? [flight.command] : []];
  gw.pending = () => flight?.overdue ? [] : [...underWay(), ...queue, ...gw.loads()];
  gw.movesRows = ({does, value}) => value !== "" && does !== "refresh" && does !== "redisplay";

  function showBusy() {
    const busy = gw.pending().filter((command) => command !== load && !command.standard).map(({name}) => gw.rootOf(gw.controlNamed(name)));
    gw.controls().map(gw.rootOf).forEach((root) => root && (root.ariaBusy = busy.includes(root) ? "true" : null));
  }

  // Mojarra 4.0 sends a form with a file through a frame, and leaves the command out.
  gw.isPartial = (control, source) => (source.dataset.gwAjax ?? control.dataset.gwAjax) !== "off"
    && Boolean(window.faces?.ajax && gw.rootOf(control)) && hasScripts(control)
    && !(control.form?.enctype === "multipart/form-data" && control.form.querySelector("[type=file]"));

  gw.send = (control, source, value, does) => {
    const command = commandOf(source, control.name, value, does);
    if (!emit("before", command)) {
      return true;
    } else if (!gw.isPartial(control, source)) {
      return false;
    } else if (flight?.overdue) {
      giveUp();
      queue = [command];
      showBusy();
    } else if (underWay().length || queue.length) {
      gw.wait(command);
    } else {
      start(control, command);
    }
    return true;
  };

  function giveUp() {
    end();
    request?.abort();
    setTimeout(proceed); // faces.js first clears its own queue
  }

  gw.wait = (command) => {
    command.waited = gw.pending().some(({value}) => value);
    waits(command) && queue.push(command);
    showBusy();
  };

  /**
   * @param {Command} command
   * @returns {boolean} false if a pending one stands for it
   */
  function waits(command) {
    const last = queue.at(-1) ?? underWay().at(-1);
    const {sendsForm, steps, single} = gw.meaningOf(command.does);
    const same = last?.name === command.name && (last.value === command.value || Boolean(single && last.does === command.does));
    if (!sendsForm) {
      command.again = same;
      return !same || steps || command.at - last.at > REPEAT_MS;
    } else if (same && queue.length) {
      queue.pop();
    }
    return true;
  }

  proceed = () => {
    for (let command; !underWay().length && (command = queue.shift());) {
      const control = gw.controlNamed(command.name);
      // An answer may have given a position to another row.
      const stands = command.offered() && !(command.waited && command.byPosition);
      if (stands && command.replay) {
        command.replay();
        setTimeout(proceed); // by when its request has begun
        break;
      } else if (stands && control) {
        start(control, command);
      } else if (!command.again || command.offered()) {
        gw.tell(control, "gwDropped");
      }
    }
    showBusy();
  };

  function end() {
    clearTimeout(flight?.timer);
    flight = undefined;
  }

  /**
   * @param {Control} control
   * @param {Command} command
   */
  function start(control, command) {
    const {name, value, options} = command;
    const delay = Number(options.gwDelay) || 0;
    /** @type {NonNullable<typeof flight>} */
    const mine = flight = {command, timer: setTimeout(() => {
      mine.overdue = true;
      showBusy();
      gw.tell(gw.controlNamed(name), "gwOverdue");
    }, OVERDUE_MS + delay)};
    /** @type {Restore[]} */
    let restores = [];
    const stop = (/** @type {"gwFailed" | "gwExpired" | false} */ reason) => {
      if (flight === mine) {
        end();
        queue = [];
        showBusy();
        reason && gw.tell(gw.controlNamed(name), reason);
        emit("after", command, true);
      }
    };
    showBusy();
    control.value = value;
    window.faces?.ajax?.request(control, null, {
      execute: "@form",
      render: control.dataset.gwRender,
      params: {...Object.fromEntries(new URLSearchParams(options.gwParams)), [name]: value},
      delay: delay || "none",
      onevent: (/** @type {AjaxEvent} */ event) => {
        if (event.status === "begin") {
          // Mojarra does not report a redirect, nor MyFaces a broken line.
          catchRequest((sent) => stop(!sent.responseXML?.querySelector("redirect") && "gwFailed"));
        } else if (event.status === "complete") {
          skipMissing(event.responseXML);
          restores = [...takeEvals(event.responseXML ?? null), ...gw.landing(command, event)];
        } else if (event.status === "success" && flight === mine) {
          landed(command, restores);
        }
        callNamed(options.gwOnevent, event);
      },
      onerror: (/** @type {AjaxEvent} */ event) => {
        stop(event.errorName?.includes("ViewExpired") ? "gwExpired" : "gwFailed");
        callNamed(options.gwOnerror, event);
      },
    });
  }

  gw.landing = (command, answer) =>
    STAGES.flatMap((stage) => gw.parts.flatMap((part) => part[stage]?.(command, answer) ?? []));

  /**
   * @param {Command} command
   * @param {Restore[]} restores
   */
  function landed(command, restores) {
    end();
    const control = gw.controlNamed(command.name);
    // What was asked before a refusal could be read must not overrule it, as saving twice would a conflict.
    const unsaved = control && gw.meaningOf(command.does).refused?.(control);
    const refused = unsaved || gw.rootOf(control)?.querySelector(".gw-alert");
    while (refused && queue[0]?.again) {
      queue.shift();
    }
    restores.forEach((restore) => restore(control));
    if (unsaved && queue.length) {
      queue = [];
      gw.tell(control, "gwDropped");
    }
    proceed();
    emit("after", command, Boolean(refused));
  }

  /**
   * faces.js would stop at an update for an element that the page lacks, and leave the view state behind.
   * @param {Document | null | undefined} answer
   */
  function skipMissing(answer) {
    const updates = gw.all("update", answer ?? null);
    // Mojarra writes no id for an input that the author gave none.
    updates.forEach(({id}) => {
      const [field, other] = document.getElementById(id) ? [] : Array.from(document.getElementsByName(id));
      field && !other && (field.id ||= id);
    });
    updates.filter(({id}, index) => !id.includes("jakarta.faces.") && !document.getElementById(id)
      && !updates.slice(0, index).some(({textContent}) => textContent.includes(`id="${id}"`))).forEach((update) => update.remove());
  }

  // faces.js hides its request, and cannot give one up. It sends it right after "begin".
  catchRequest = (ended) => {
    const {prototype} = XMLHttpRequest;
    const {send} = prototype;
    const undo = () => void (prototype.send = send);
    prototype.send = function (body) {
      undo();
      awaitScripts(request = this, () => ended(this));
      send.call(this, body);
    };
    queueMicrotask(undo);
  };

  /**
   * faces.js hears of an answer only when the scripts that it names are there. Until then it is just a slow answer.
   * @param {XMLHttpRequest} sent
   * @param {() => void} ended
   */
  function awaitScripts(sent, ended) {
    /** @type {Promise<unknown> | undefined} */
    let arrival;
    /** @param {() => void} hear */
    const pass = (hear) => arrival ? arrival.then(() => setTimeout(hear)) : hear();
    for (const type of /** @type {const} */ (["onreadystatechange", "onload", "onloadend"])) {
      const handler = sent[type];
      sent[type] = (/** @type {any} */ event) => {
        if (event.type === "readystatechange" && sent.readyState === 4 && sent.status) {
          arrival = gw.loadScriptsOf(sent.responseXML);
          if (arrival && flight) {
            // A request that has its answer can no longer be given up.
            clearTimeout(flight.timer);
            flight.overdue = false;
          }
        }
        pass(() => handler?.call(sent, event));
      };
    }
    sent.addEventListener("loadend", () => pass(ended));
  }

  /**
   * Calls the function that f:ajax names in onevent or onerror.
   * @param {string | undefined} name
   * @param {AjaxEvent} event
   */
  function callNamed(name, event) {
    const steps = name?.trim().split(".") ?? [];
    const last = steps.pop();
    last && steps.reduce((owner, step) => owner?.[step], /** @type {any} */ (window))?.[last]?.(event);
  }

  gw.loading = (source, name) => {
    const command = load = commandOf(source, name, "");
    gw.handOn.did = command.does;
    gw.parts.forEach((part) => part.loading?.(command));
  };
  addEventListener("submit", ({defaultPrevented, submitter}) => defaultPrevented || (submitter && gw.loading(submitter, gw.nameOf(submitter))));
  addEventListener("pageshow", ({persisted}) => persisted && (load = undefined));
}
