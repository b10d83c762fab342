// The edited row: Enter and Escape, where the focus starts, and a question before unsaved changes are left behind.
{
  const FIELD = `input:not(${gw.SUBMIT}, [type=button], [type=reset], [type=file], [type=hidden]), select, textarea`;
  /** The commands that end an untouched edit, or any. */
  const CLOSING = ["update", "cancel", "edit", "new", "page", "pagesize", "sort", "filter", "clearfilters", "togglecolumn"];

  /** The fields that the user has changed. Others may differ from their markup through a widget's script. @type {WeakSet<Element>} */
  const touched = new WeakSet();
  let typedAt = 0;
  /** When the page last set out to leave with its form, or with the user's consent. */
  let releasedAt = -Infinity;

  /** @param {Control} control */
  const fieldsOf = ({form, dataset: {gwEditing}}) => /** @type {Field[]} */ (
    gwEditing ? gw.all(FIELD, form).filter((field) => gw.nameOf(field).startsWith(gwEditing)) : []);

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

  /** @param {Control} control */
  const isChanged = (control) =>
    Boolean(control.dataset.gwUnsaved) || fieldsOf(control).some((field) => touched.has(field) && differs(field));

  /**
   * @param {Control} control
   * @param {Command[]} pending
   */
  const isClosing = (control, pending) => pending.some(({name, does}) =>
    CLOSING.includes(does) && (name === control.name || control.name.startsWith(gw.controlNamed(name)?.dataset.gwPrefix ?? name)));

  /**
   * The first key replaces a value that has just been opened. One that was refused is there to be corrected.
   * @param {Control} control
   * @param {boolean} opened
   */
  function focusEditor(control, opened) {
    const fields = fieldsOf(control).filter((field) => !field.matches(":disabled, [readonly]"));
    const field = fields.find((one) => one.autofocus) ?? (opened ? fields[0] : undefined);
    field?.focus();
    if (opened) {
      field?.scrollIntoView({block: "nearest", inline: "nearest"});
    }
    if (field && "selectionStart" in field && field.selectionStart !== null) {
      field.setSelectionRange(opened ? 0 : field.value.length, field.value.length);
    }
  }

  /** @param {Control | undefined} control */
  const rowOf = (control) => control && fieldsOf(control)[0]?.closest("tr");

  gw.parts.push({
    locks(field, pending) {
      const control = gw.editorOf(field);
      return control !== undefined && isClosing(control, pending);
    },
    stage: 1,
    landing({name}, answer) {
      if (answer.responseXML?.querySelector("redirect")) {
        releasedAt = performance.now();
      }
      const before = gw.controlNamed(name);
      const height = rowOf(before)?.getBoundingClientRect().height;
      const keys = gw.all(FIELD).filter((field) => touched.has(field)).map(gw.keyOf);
      return (control) => {
        keys.forEach((key) => gw.withKey(key).forEach((field) => touched.add(field)));
        // The rows below stay where they are when its errors go.
        if (height && control?.dataset.gwEditing === before?.dataset.gwEditing) {
          rowOf(control)?.style.setProperty("height", `${height}px`);
        }
      };
    },
  }, {
    stage: 3,
    landing({name, at, standard}) {
      const edited = gw.controlNamed(name)?.dataset.gwEditing;
      return (control) => {
        const opened = control?.dataset.gwEditing !== edited;
        // Keys that are meant for another field must not land in the editor.
        control && typedAt <= at && (opened || !standard) && focusEditor(control, opened);
      };
    },
  });

  document.addEventListener("DOMContentLoaded", () =>
    gw.controls().forEach((control) => focusEditor(control, ["edit", "new"].includes(gw.handed.did ?? "") && !isChanged(control))));

  gw.on("input", (event, field) => {
    touched.add(field);
    typedAt = performance.now();
    releasedAt = -Infinity;
  }, true);
  gw.on("change", (event, field) => touched.add(field), true);

  /** @param {Control} control */
  const buttonsOf = ({name, form, dataset: {gwEditing, gwPrefix}}) => gw.all("button", form).filter((button) =>
    gw.nameOf(button) === name && gwEditing?.slice(0, -1) === `${gwPrefix}${button.getAttribute("value")?.split(".")[0]}`);

  gw.on("keydown", (event, target) => {
    if (event.defaultPrevented || event.isComposing) {
      return;
    } else if (event.key === "Enter" && target.matches(FIELD) && target.matches(event.shiftKey ? "input" : "input, [data-gw-wrapped]")) {
      const control = target.dataset.gwApply ? undefined : gw.editorOf(target);
      control && event.preventDefault();
      control?.click();
    } else if (event.key === "Escape" && !target.dataset.gwApply && target.ariaExpanded !== "true") {
      const control = gw.editorOf(target) ?? gw.controls().find((one) => one.dataset.gwEditing && buttonsOf(one).includes(target));
      const cancel = control && buttonsOf(control).find((button) => button.dataset.gwDoes === "cancel");
      if (cancel) {
        // A dialog around the control stays open.
        event.preventDefault();
        event.stopImmediatePropagation();
        const agreed = () => cancel.dataset.gwConfirm || !isChanged(control) || confirm(control.dataset.gwDiscard);
        event.repeat || gw.pending().some(({does}) => does === "update" || does === "cancel") || (agreed() && cancel.click());
      }
    }
  });

  gw.mayLeave = () => {
    const changed = gw.controls().find(isChanged);
    const agreed = !changed || confirm(changed.dataset.gwDiscard);
    releasedAt = agreed ? performance.now() : releasedAt;
    return agreed;
  };

  // Unlike "submit", this also comes for a command link.
  gw.on("formdata", (event, form) => gw.controls(form).some(isChanged) && (releasedAt = performance.now()), true);

  addEventListener("beforeunload", (event) => {
    if (performance.now() - releasedAt > 1000 && gw.controls().some(isChanged)) {
      event.preventDefault();
    }
  });
}
