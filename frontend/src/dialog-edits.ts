// Tells a dialog that something in it was edited, which a field reports only once it is left.
// ScreenDialog.java is the other half.

interface Overlay extends Element {
  owner?: Element;
}

const told = new WeakSet<Element>();

function noteEdit(event: Event): void {
  const [field] = event.composedPath();
  // A chosen file stays on the disk, and search words are no work.
  if (field instanceof HTMLInputElement && field.type === "file") return;
  if (!(event.target instanceof Element) || event.target.closest("[data-no-edit]")) return;
  const dialog = event.target.closest<Overlay>("vaadin-dialog-overlay")?.owner;
  if (dialog && !told.has(dialog)) {
    told.add(dialog);
    dialog.dispatchEvent(new CustomEvent("dialog-edited"));
  }
}

document.addEventListener("input", noteEdit, { capture: true });
document.addEventListener("change", noteEdit, { capture: true });

/** Whether an open dialog holds edits that a reload would not bring back. */
export function hasUnkeptDialogEdits(): boolean {
  return [...document.querySelectorAll<Overlay>("vaadin-dialog-overlay")].some(
    (overlay) =>
      overlay.owner && told.has(overlay.owner) && !overlay.querySelector("[data-draft-prefix]"),
  );
}
