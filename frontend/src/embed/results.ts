import { element } from "../dom";
import type { Frame, Viewer } from "./frames";

const paragraphs = (texts: string[], style = "") =>
  texts.map((text) => element("p", { class: style }, text));

/** The words and charts of an embed. While they are behind the sliders, they say so. */
export class Results implements Viewer {
  readonly #root: HTMLElement;
  readonly #invitation: string;
  readonly #headlines = element("div", { class: "stack outcome" });
  readonly #effect = element("p", { id: "change-effect", class: "outcome", "aria-live": "polite" });
  readonly #status = element("span", { id: "embed-status", role: "status" });
  readonly #retry = element("button", { type: "button", hidden: "" }, "Try again");
  readonly #charts = element("div", { class: "chart-grid outcome" });
  readonly #basis = element("p", { class: "muted" });
  readonly #caveats = element("div", { class: "stack" });
  readonly #details = element("div", { class: "stack" });
  readonly #more = element(
    "details",
    { hidden: "" },
    element("summary", {}, "More about these results"),
    this.#details,
  );
  #hasFrame = false;

  constructor(root: HTMLElement, sliders: HTMLElement, retry: () => void) {
    this.#root = root;
    this.#invitation = sliders.hidden ? "" : "Move a slider, and this line says what that did.";
    this.#retry.addEventListener("click", retry);
    const status = element("p", { class: "embed-status" }, this.#status, this.#retry);
    // The sliders come first, so that no sentence of another length moves them under a finger.
    root.append(
      sliders,
      status,
      this.#headlines,
      this.#effect,
      this.#charts,
      this.#basis,
      this.#caveats,
      this.#more,
    );
  }

  show(frame: Frame): void {
    this.#hasFrame = true;
    this.#headlines.replaceChildren(
      ...paragraphs(frame.asked ? [frame.asked] : []),
      ...paragraphs(frame.headlines, "headline"),
    );
    const key =
      frame.charts.length > 0 ? "The pale line, “Reference”, is the scenario as shared. " : "";
    this.#effect.textContent = frame.effect
      ? `${frame.effect} ${key}The ± allows for chance.`
      : this.#invitation;
    this.#caveats.replaceChildren(...paragraphs(frame.caveats, "notice warning"));
    this.#details.replaceChildren(...paragraphs(frame.details));
    this.#basis.textContent = frame.basis;
    this.#more.hidden = frame.details.length === 0;
    this.#charts.dataset.chartCaption = frame.caption.join("\n");
    frame.charts.forEach((attributes, index) => {
      this.#draw(attributes, index);
    });
    this.#setState("done", "");
  }

  wait(message: string): void {
    this.#setState("waiting", message);
  }

  fail(message: string): void {
    const stale = this.#hasFrame ? " The results shown are those of your earlier settings." : "";
    this.#setState("failed", message + stale);
  }

  #setState(state: "done" | "waiting" | "failed", message: string): void {
    this.#root.dataset.state = state;
    if (this.#status.textContent !== message) this.#status.textContent = message;
    this.#retry.hidden = state !== "failed";
  }

  #draw(attributes: Record<string, string>, index: number): void {
    const chart =
      this.#charts.children[index] ??
      this.#charts.appendChild(document.createElement("taxlab-chart"));
    for (const name of chart.getAttributeNames()) {
      if (name.startsWith("data-") && !(name in attributes)) chart.removeAttribute(name);
    }
    for (const [name, value] of Object.entries(attributes)) chart.setAttribute(name, value);
  }
}
