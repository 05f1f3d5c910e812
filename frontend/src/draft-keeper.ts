// Keeps a screen's text in the tab's sessionStorage, which outlives reloads and the server, and
// while it is unsaved also on the shelf, which outlives the tab. DraftKeeper.java is the other half.
import { type Draft, type Fields, read, Shelf, write } from "./shelf";

function sameText(one: Fields, other: Fields): boolean {
  const keys = Object.keys(one);
  return keys.length === Object.keys(other).length && keys.every((key) => one[key] === other[key]);
}

function title({ fields, editedAt }: Draft): string {
  const time = new Date(editedAt ?? 0);
  const clock = time.toLocaleTimeString([], { timeStyle: "short" });
  const today = time.toDateString() === new Date().toDateString();
  const day = today ? "" : `on ${time.toLocaleDateString([], { dateStyle: "medium" })} `;
  return `“${fields.name?.slice(0, 80) || "Untitled"}”, edited ${day}at ${clock}`;
}

class DraftKeeper extends HTMLElement {
  #draft: Draft | undefined;
  /** The shelf as the server last heard of it. Other tabs may have changed it since. */
  #listed: Draft[] = [];
  #failing = false;
  #listening = new AbortController();

  get #key(): string {
    return this.dataset.storageKey ?? "";
  }

  get #shelf(): Shelf {
    return new Shelf(this.#key);
  }

  connectedCallback(): void {
    this.#draft = read("sessionStorage", this.#key);
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    document.addEventListener("input", this.#recordTyping, { signal });
    // Another tab may have taken this one's draft off the shelf.
    window.addEventListener("pagehide", () => this.#shelve(), { signal });
  }

  disconnectedCallback(): void {
    this.#listening.abort();
  }

  /** Tells the server what the tab holds. A new tab is offered the latest unsaved work. */
  recall(): void {
    this.#tell("draft-recalled", { draft: this.#draft ? JSON.stringify(this.#draft) : "" });
    this.#listShelf(this.#draft === undefined);
  }

  /** Starts on other text. Unsaved edits stay on the shelf. */
  begin(json: string, unsaved: boolean): void {
    const fields: Fields = JSON.parse(json);
    const same = this.#draft !== undefined && sameText(this.#draft.fields, fields);
    const pushedAside = !same && this.#shelve() ? this.#draft : undefined;
    if (!same) this.#draft = { fields };
    if (unsaved) this.#edit({});
    else this.#store();
    this.#listShelf(pushedAside !== undefined, pushedAside);
  }

  /** Applies an edit; null removes an entry. */
  amend(json: string): void {
    const changes: Record<string, string | null> = JSON.parse(json);
    if (Object.keys(changes).length > 0) this.#edit(changes);
  }

  markSaved(): void {
    if (!this.#draft) return;
    this.#shelf.remove(this.#draft);
    this.#draft = { fields: this.#draft.fields };
    this.#store();
  }

  /** Swaps the current text for a shelved one. */
  bringBack(index: number): void {
    const wanted = this.#listed[index];
    if (!wanted) return;
    this.#shelve();
    this.#draft = wanted;
    this.#store();
    this.recall();
  }

  discard(index: number): void {
    const unwanted = this.#listed[index];
    if (unwanted) this.#shelf.remove(unwanted);
    this.#listShelf(false);
  }

  /** Typing is kept before the server hears of it, in case it never does. */
  readonly #recordTyping = ({ target: input }: Event): void => {
    if (!(input instanceof HTMLInputElement || input instanceof HTMLTextAreaElement)) return;
    const key = input.closest<HTMLElement>("[data-draft-key]")?.dataset.draftKey;
    const prefix = input.closest<HTMLElement>("[data-draft-prefix]")?.dataset.draftPrefix;
    if (key && (prefix !== undefined || this.parentElement?.contains(input))) {
      this.#edit({ [(prefix ?? "") + key]: input.value });
    }
  };

  #edit(changes: Record<string, string | null>): void {
    if (!this.#draft) return;
    const { fields } = this.#draft;
    for (const [key, text] of Object.entries(changes)) {
      if (text === null) delete fields[key];
      else fields[key] = text;
    }
    this.#shelf.remove(this.#draft);
    this.#draft = { fields, editedAt: Date.now() };
    this.#shelve();
    this.#store();
  }

  /** Whether there was anything unsaved. */
  #shelve(): boolean {
    if (this.#draft?.editedAt === undefined) return false;
    if (!this.#shelf.put(this.#draft)) this.#fail();
    return true;
  }

  #store(): void {
    if (this.#draft && !write("sessionStorage", this.#key, this.#draft)) this.#fail();
  }

  #fail(): void {
    if (!this.#failing) this.#tell("storage-failed", {});
    this.#failing = true;
  }

  /** `offered` has the screen point to the first entry, which is `first` or else the newest. */
  #listShelf(offered: boolean, first?: Draft): void {
    const others = this.#shelf
      .list()
      .filter(({ id }) => id !== this.#draft?.id && id !== first?.id);
    this.#listed = first ? [first, ...others] : others;
    this.#tell("shelf-listed", { titles: this.#listed.map(title), offered });
  }

  #tell(type: string, detail: object): void {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }
}

customElements.define("taxlab-draft-keeper", DraftKeeper);
