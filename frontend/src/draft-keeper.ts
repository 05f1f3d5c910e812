// Keeps a screen's text in the tab's sessionStorage, which outlives reloads and the server.
// DraftKeeper.java is the other half.

type Fields = Record<string, string>;

interface Draft {
  fields: Fields;
  /** When it was last edited; absent while it can be had again from where it came. */
  editedAt?: number;
}

const SHELF_SIZE = 10;

function stored<T>(key: string): T | null {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? "null");
  } catch {
    return null;
  }
}

function sameText(one: Fields, other: Fields): boolean {
  const keys = Object.keys(one);
  return keys.length === Object.keys(other).length && keys.every((key) => one[key] === other[key]);
}

class DraftKeeper extends HTMLElement {
  #draft: Draft | null = null;
  #shelf: Draft[] = [];
  #failing = false;

  get #draftKey(): string {
    return this.dataset.storageKey ?? "";
  }

  get #shelfKey(): string {
    return `${this.#draftKey}.shelf`;
  }

  connectedCallback(): void {
    this.#draft = stored<Draft>(this.#draftKey);
    this.#shelf = stored<Draft[]>(this.#shelfKey) ?? [];
    this.parentElement?.addEventListener("input", this.#recordTyping);
  }

  /** Tells the server what the tab holds. */
  recall(): void {
    this.#tell("draft-recalled", { draft: this.#draft ? JSON.stringify(this.#draft) : "" });
    this.#listShelf(false);
  }

  /** Starts on other text. Unsaved edits go on the shelf first. */
  begin(json: string, unsaved: boolean): void {
    const fields: Fields = JSON.parse(json);
    const previous = this.#draft;
    const same = previous?.fields !== undefined && sameText(previous.fields, fields);
    const shelved = !same && this.#shelve();
    if (!same || unsaved) this.#draft = unsaved ? { fields, editedAt: Date.now() } : { fields };
    this.#store();
    this.#listShelf(shelved);
  }

  /** Applies an edit; null removes an entry. */
  amend(json: string): void {
    this.#edit(JSON.parse(json));
  }

  markSaved(): void {
    if (this.#draft) this.#draft = { fields: this.#draft.fields };
    this.#store();
  }

  /** Swaps the current text for a shelved one. */
  bringBack(index: number): void {
    const [wanted] = this.#shelf.splice(index, 1);
    if (!wanted) return;
    this.#shelve();
    this.#draft = wanted;
    this.#store();
    this.recall();
  }

  /** Typing is kept before the server hears of it, in case it never does. */
  readonly #recordTyping = (event: Event): void => {
    const input = event.target;
    if (!(input instanceof HTMLInputElement || input instanceof HTMLTextAreaElement)) return;
    const key = input.closest<HTMLElement>("[data-draft-key]")?.dataset.draftKey;
    if (key) this.#edit({ [key]: input.value });
  };

  #edit(changes: Record<string, string | null>): void {
    if (!this.#draft) return;
    for (const [key, text] of Object.entries(changes)) {
      if (text === null) delete this.#draft.fields[key];
      else this.#draft.fields[key] = text;
    }
    this.#draft.editedAt = Date.now();
    this.#store({ [this.#draftKey]: this.#draft });
  }

  #shelve(): boolean {
    if (this.#draft?.editedAt === undefined) return false;
    this.#shelf = [this.#draft, ...this.#shelf].slice(0, SHELF_SIZE);
    return true;
  }

  #store(items: object = { [this.#shelfKey]: this.#shelf, [this.#draftKey]: this.#draft }): void {
    try {
      for (const [key, value] of Object.entries(items)) {
        sessionStorage.setItem(key, JSON.stringify(value));
      }
    } catch {
      if (!this.#failing) this.#tell("storage-failed", {});
      this.#failing = true;
    }
  }

  #listShelf(grown: boolean): void {
    const titles = this.#shelf.map(({ fields, editedAt }) => {
      const time = new Date(editedAt ?? 0).toLocaleTimeString([], { timeStyle: "short" });
      return `“${fields.name?.slice(0, 80) || "Untitled"}”, edited at ${time}`;
    });
    this.#tell("shelf-listed", { titles, grown });
  }

  #tell(type: string, detail: object): void {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }
}

customElements.define("taxlab-draft-keeper", DraftKeeper);
