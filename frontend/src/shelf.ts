// Unsaved drafts, each under a key of its own in localStorage, where they outlive their tab.

export type Fields = Record<string, string>;

export interface Draft {
  fields: Fields;
  /** When it was last edited; absent while it can be had again from where it came. */
  editedAt?: number;
  /** Its place on the shelf. Each edit takes a new one, so that two tabs never share one. */
  id?: string;
}

const SIZE = 10;

/** The tab's own storage stands in when the lasting one is full or forbidden. */
const STORES = ["localStorage", "sessionStorage"] as const;
type Store = (typeof STORES)[number];

/** Any use of a store throws if the browser forbids it. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function read(store: Store, key: string): Draft | undefined {
  const draft: Draft | null | undefined = attempt(() =>
    JSON.parse(window[store].getItem(key) ?? "null"),
  );
  return draft?.fields ? draft : undefined;
}

export function write(store: Store, key: string, draft: Draft): boolean {
  const written = attempt(() => {
    window[store].setItem(key, JSON.stringify(draft));
    return true;
  });
  return written ?? false;
}

export class Shelf {
  readonly #prefix: string;

  constructor(screen: string) {
    this.#prefix = `${screen}.unsaved.`;
  }

  /** Newest first. What no longer fits is dropped. */
  list(): Draft[] {
    const drafts = STORES.flatMap((store) =>
      (attempt(() => Object.keys(window[store])) ?? [])
        .filter((key) => key.startsWith(this.#prefix))
        .flatMap((key) => read(store, key) ?? []),
    ).sort((one, other) => (other.editedAt ?? 0) - (one.editedAt ?? 0));
    for (const oldest of drafts.splice(SIZE + 1)) this.remove(oldest);
    return drafts;
  }

  /** Whether the draft will now outlive the tab. */
  put(draft: Draft): boolean {
    this.remove(draft);
    draft.id ??= Math.random().toString(36).slice(2);
    const key = this.#prefix + draft.id;
    return STORES.find((store) => write(store, key, draft)) === "localStorage";
  }

  remove({ id }: Draft): void {
    for (const store of STORES) attempt(() => window[store].removeItem(this.#prefix + id));
  }
}
