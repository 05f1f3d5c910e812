/** org.taxlab.ui.embed.Frame */
export interface Frame {
  asked: string;
  headlines: string[];
  effect: string;
  basis: string;
  caveats: string[];
  details: string[];
  caption: string[];
  charts: Record<string, string>[];
}

export interface Viewer {
  show(frame: Frame): void;
  wait(message: string): void;
  fail(message: string): void;
}

const ASK_AGAIN = [202, 429];
/** The link is gone or corrected. The page says which, once it is loaded anew. */
const RELOAD = [404, 409, 410];
const LONGEST_PAUSE_SECONDS = 8;

/**
 * Fetches frames one at a time, and only for the newest wish: a drag costs the server no backlog,
 * and a frame that the sliders have left behind is never shown.
 */
export class Frames {
  readonly #viewer: Viewer;
  #wanted = "";
  #fetching = false;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
  }

  async want(address: string): Promise<void> {
    this.#wanted = address;
    this.#viewer.wait("Simulating…");
    if (this.#fetching) return;
    this.#fetching = true;
    try {
      await this.#fetchNewest();
    } catch {
      this.#viewer.fail("The lab’s server cannot be reached.");
    } finally {
      this.#fetching = false;
    }
  }

  async #fetchNewest(): Promise<void> {
    let refusals = 0;
    for (;;) {
      const address = this.#wanted;
      const response = await fetch(address, { credentials: "omit" });
      // A proxy's own refusals are not JSON.
      const body: (Frame & { message?: string }) | undefined = await response
        .json()
        .catch(() => undefined);
      if (ASK_AGAIN.includes(response.status)) {
        this.#viewer.wait(body?.message ?? "The server is busy. Waiting for a turn…");
        await pause(response, response.status === 429 ? refusals++ : 0);
      } else if (body?.message && RELOAD.includes(response.status)) {
        return location.reload();
      } else if (address === this.#wanted) {
        return response.ok && body
          ? this.#viewer.show(body)
          : this.#viewer.fail(body?.message ?? "The lab’s server is not answering.");
      }
    }
  }
}

/** At least as long as the server asks, and uneven, so that a class does not come back as one. */
function pause(response: Response, refusals: number): Promise<void> {
  const asked = Number(response.headers.get("Retry-After")) || 1;
  const seconds = asked + Math.random() * Math.min(LONGEST_PAUSE_SECONDS, 1 + refusals);
  return new Promise((resume) => setTimeout(resume, 1000 * seconds));
}
