// The edited row: Enter and Escape, where the focus starts, and a question before unsaved changes are left behind.
gridwork.register("editing", (gw) => {
  const OWN = ["update", "cancel", "edit", "new"];

  /** When the page last set out to leave with its form, or with the user's consent. */
  let releasedAt = -Infinity;

  /** The innermost control whose edited row holds it. @param {Element} field */
  const editorOf = (field) =>
    gw.controls().reverse().find(({dataset}) => dataset.gwEditing && gw.nameOf(field).startsWith(dataset.gwEditing));
  /** @param {string} name */
  const editedIn = (name) => gw.controlNamed(name)?.dataset.gwEditing;

  /** @param {Field} field */
  function differs(field) {
    if (field instanceof HTMLSelectElement) {
      const options = Array.from(field.options);
      return options.some((option) => option.defaultSelected) || field.multiple
        ? options.some((option) => option.selected !== option.defaultSelected) : field.selectedIndex > 0;
    }
    return field instanceof HTMLInputElement && ["checkbox", "radio"].includes(field.type)
      ? field.checked !== field.defaultChecked : field.value !== field.defaultValue;
  }

  /** A field that the user has not touched may differ from its markup through a widget's script. @param {Control} control */
  const isChanged = (control) =>
    Boolean(control.dataset.gwUnsaved) || gw.openFields(control).some((field) => gw.touched.has(field) && differs(field));

  /**
   * Whether a command that ends an untouched edit, or any, is pending.
   * @param {Control} control
   * @param {Command[]} pending
   */
  const isClosing = (control, pending) => pending.some(({name, does}) => (OWN.includes(does) || gw.meaningOf(does).changes)
    && (name === control.name || control.name.startsWith(gw.controlNamed(name)?.dataset.gwPrefix ?? name)));

  /** @param {Control | undefined} control */
  const rowOf = (control) => control && gw.openFields(control)[0]?.closest("tr");

  gw.on("input", () => releasedAt = -Infinity, true);

  // With partialSubmit, PrimeFaces would leave out an open row's other fields, and its answer would redraw them without their text.
  let wrapped = false;
  gw.on("input", () => {
    const theirs = window.PrimeFaces?.ajax?.Request;
    if (theirs && !wrapped) {
      const {send} = theirs;
      wrapped = true;
      theirs.send = (options) => send.call(theirs, gw.controls().some(({dataset}) => dataset.gwEditing) ? Object.assign(options, {partialSubmit: false}) : options);
    }
  }, true);

  /** @param {Control} control */
  const buttonsOf = ({name, form, dataset: {gwEditing, gwPrefix}}) => gw.all("button", form).filter((button) =>
    gw.nameOf(button) === name && gwEditing?.slice(0, -1) === `${gwPrefix}${button.getAttribute("value")?.split(".")[0]}`);

  gw.on("keydown", (event, target) => {
    if (event.defaultPrevented || event.isComposing || target.matches(gw.selector("takesKeys"))) {
      return;
    } else if (event.key === "Enter" && target.matches(gw.FIELD) && target.matches(event.shiftKey ? "input" : gw.LINE)) {
      const control = editorOf(target);
      control && event.preventDefault();
      control?.click();
    } else if (event.key === "Escape" && target.ariaExpanded !== "true") {
      const control = editorOf(target) ?? gw.controls().find((one) => one.dataset.gwEditing && buttonsOf(one).includes(target));
      const cancel = control && buttonsOf(control).find((button) => button.dataset.gwDoes === "cancel");
      if (cancel) {
        // A dialog around the control stays open.
        gw.swallow(event);
        const agreed = () => cancel.dataset.gwConfirm || !isChanged(control) || confirm(control.dataset.gwDiscard);
        event.repeat || gw.pending().some(({does}) => does === "update" || does === "cancel") || (agreed() && cancel.click());
      }
    }
  });

  // Unlike "submit", this also comes for a command link.
  gw.on("formdata", (event, form) => gw.controls(form).some(isChanged) && (releasedAt = performance.now()), true);

  addEventListener("beforeunload", (event) => {
    if (performance.now() - releasedAt > 1000 && gw.controls().some(isChanged)) {
      event.preventDefault();
    }
  });

  return {
    commands: {
      update: {
        single: true,
        offered(name) {
          const edited = editedIn(name);
          return () => editedIn(name) === edited;
        },
        refused: (control) => Boolean(control.dataset.gwEditing),
      },
    },
    fields: ".gw-editor",
    inUse: ".gw-editing, tr:has(.gw-editor)",
    enter: (field, control) => editorOf(field) === control && "update",
    // Not the row's checkbox, which a late key that was meant for the editor would tick.
    focusIn: (element) => element.matches("tr") && gw.all("[data-gw-does=edit]", element)[0],
    locks(field, pending) {
      const control = editorOf(field);
      return control !== undefined && isClosing(control, pending);
    },
    restore({name}, answer) {
      if (answer.responseXML?.querySelector("redirect")) {
        releasedAt = performance.now();
      }
      const before = gw.controlNamed(name);
      const height = rowOf(before)?.getBoundingClientRect().height;
      return (control) => {
        // The rows below stay where they are when its errors go.
        if (height && control?.dataset.gwEditing === before?.dataset.gwEditing) {
          rowOf(control)?.style.setProperty("height", `${height}px`);
        }
      };
    },
    finish({name, at, standard}) {
      const edited = editedIn(name);
      return (control) => {
        const opened = control?.dataset.gwEditing !== edited;
        // Keys that are meant for another field must not land in the editor.
        control && gw.typedAt <= at && (opened || !standard) && gw.focusOpenField(control, opened);
      };
    },
    mayLeave() {
      const changed = gw.controls().find(isChanged);
      const agreed = !changed || confirm(changed.dataset.gwDiscard);
      releasedAt = agreed ? performance.now() : releasedAt;
      return agreed;
    },
  };
});
