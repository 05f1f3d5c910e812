// The keyboard's way to Undo and Redo, and the end of each drag. UndoBar.java is the other half.

const NOT_TEXT = ["range", "checkbox", "radio", "file"];

/** Prose, and fields that the screen's history knows nothing of, keep the browser's own undo. */
function hasOwnUndo(target: EventTarget | null): boolean {
  if (target instanceof HTMLTextAreaElement) return true;
  if (!(target instanceof HTMLInputElement) || NOT_TEXT.includes(target.type)) return false;
  return target.closest("[data-draft-key]") === null;
}

function commandOf(event: KeyboardEvent): "undo" | "redo" | undefined {
  if (event.altKey || event.isComposing || !(event.ctrlKey || event.metaKey)) return undefined;
  // On a keyboard without Latin letters, shortcuts go by the key's place.
  const letter = /^[ -~]$/.test(event.key) ? event.key.toUpperCase() : event.code.slice(3);
  if (letter === "Z") return event.shiftKey ? "redo" : "undo";
  return letter === "Y" && event.ctrlKey ? "redo" : undefined;
}

class UndoBar extends HTMLElement {
  #listening = new AbortController();
  #keyIsHeld = false;

  connectedCallback(): void {
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    document.addEventListener("keydown", this.#keyDown, { signal });
    document.addEventListener("keyup", this.#keyUp, { signal });
    document.addEventListener("change", this.#changed, { signal });
  }

  disconnectedCallback(): void {
    this.#listening.abort();
  }

  readonly #keyDown = (event: KeyboardEvent): void => {
    this.#keyIsHeld = event.repeat && event.target instanceof HTMLInputElement;
    const command = commandOf(event);
    if (command && !hasOwnUndo(event.target) && this.#isInFront()) {
      event.preventDefault();
      this.#tell(`${command}-pressed`);
    }
  };

  readonly #keyUp = ({ target }: KeyboardEvent): void => {
    const slid = this.#keyIsHeld && target instanceof HTMLInputElement && target.type === "range";
    this.#keyIsHeld = false;
    if (slid) this.#tell("gesture-ended");
  };

  readonly #changed = (): void => {
    if (!this.#keyIsHeld) this.#tell("gesture-ended");
  };

  #isInFront(): boolean {
    const dialogs = [...document.querySelectorAll("vaadin-dialog-overlay[opened]")];
    return dialogs.at(-1)?.contains(this) ?? true;
  }

  /** Vaadin first sends any text that it was holding back, so that Redo can return to it. */
  #tell(type: string): void {
    this.dispatchEvent(new CustomEvent(type));
  }
}

customElements.define("taxlab-undo-bar", UndoBar);
