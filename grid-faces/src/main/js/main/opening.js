// The fields that a control has open for input. What a key or a reload does in them cannot be postponed, so this much
// is there before any feature's script.
{
  let typed = false;

  gw.openFields = ({form, dataset: {gwEditing}}) => /** @type {Field[]} */ (
    gwEditing ? gw.all(gw.FIELD, form).filter((field) => gw.nameOf(field).startsWith(gwEditing)) : []);

  // The first key replaces a value that has just been opened. One that was refused is there to be corrected.
  gw.focusOpenField = (control, opened) => {
    const fields = gw.openFields(control).filter((field) => !field.matches(":disabled, [readonly]"));
    const field = fields.find((one) => one.autofocus) ?? (opened ? fields[0] : undefined);
    field?.focus();
    if (opened) {
      field?.scrollIntoView({block: "nearest", inline: "nearest"});
    }
    if (field && "selectionStart" in field && field.selectionStart !== null) {
      field.setSelectionRange(opened ? 0 : field.value.length, field.value.length);
    }
  };

  /** @param {Control} control */
  const isUnsaved = (control) => typed || Boolean(control.dataset.gwUnsaved);

  document.addEventListener("DOMContentLoaded", () => gw.controls().forEach((control) =>
    gw.focusOpenField(control, ["edit", "new"].includes(gw.handed.did ?? "") && !isUnsaved(control))));

  addEventListener("input", ({target}) => {
    if (gw.isEarly() && gw.controls().flatMap(gw.openFields).some((field) => field === target)) {
      typed = true;
      gw.whenReady(() => typed = false);
    }
  }, true);
  addEventListener("beforeunload", (event) => gw.isEarly() && gw.controls().some(isUnsaved) && event.preventDefault());
}
