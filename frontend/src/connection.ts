// Says when the server is out of reach, or has let go of the page. The page's results are then
// marked as stale, by CSS.
import { hasUnkeptDialogEdits } from "./dialog-edits";
import { button, element } from "./dom";

/** The part of Vaadin's `window.Vaadin.connectionState` that is used here. */
interface ConnectionState {
  state: string;
  addStateChangeListener(listener: (previous: string, current: string) => void): void;
}

interface FlowClient {
  getUIId?(): number;
}

declare global {
  interface Window {
    Vaadin?: { connectionState?: ConnectionState; Flow?: { clients?: Record<string, FlowClient> } };
  }
}

const MESSAGE =
  "No connection to the server. The results shown may be out of date. " +
  "What you type is kept, and takes effect when the connection is back.";

const KEPT = "What you typed is kept.";
const NOT_KEPT = "The open dialog will close, so first copy what you typed in it.";

/** A reload also cuts the connection for a moment. */
const GRACE_MS = 400;

const notice = element("div", { id: "connection-notice", role: "alert" });
let timer: number | undefined;
let paused = false;

function show(down: boolean): void {
  if (paused) return;
  document.documentElement.toggleAttribute("data-disconnected", down);
  notice.replaceChildren(...(down ? [element("div", { class: "notice warning" }, MESSAGE)] : []));
}

function follow(state: string): void {
  if (state === "connected") {
    clearTimeout(timer);
    timer = undefined;
    show(false);
  } else if (state !== "loading") {
    timer ??= window.setTimeout(() => show(true), GRACE_MS);
  }
}

/** Takes the words of Vaadin's last message. A reload brings the tab's drafts back. */
function pause(message: Element): void {
  const text = (part: string) => message.querySelector(part)?.textContent ?? "";
  const carryOn = button("Carry on", "Carry on", () => location.reload());
  carryOn.id = "carry-on";
  const advice = `${text(".message")} ${hasUnkeptDialogEdits() ? NOT_KEPT : KEPT}`;
  const words = element("p", {}, element("strong", {}, text(".caption")), advice);
  show(true);
  paused = true;
  notice.replaceChildren(element("div", { class: "notice paused" }, words, carryOn));
  // A dialog keeps the keyboard and screen readers to itself.
  [...document.querySelectorAll("vaadin-dialog-overlay")].at(-1)?.append(notice);
  for (const name of ["aria-hidden", "data-aria-hidden"]) notice.removeAttribute(name);
}

/** A tab in view may stay unused for longer. Admission.java reads this. */
function reportVisibility(): void {
  const clients = Object.values(window.Vaadin?.Flow?.clients ?? {});
  const id = clients.find((client) => client.getUIId)?.getUIId?.();
  if (id === undefined || paused) return;
  const query = `?v-r=heartbeat&v-uiId=${id}&in-view=${!document.hidden}`;
  navigator.sendBeacon(new URL(query, document.baseURI));
}

new MutationObserver(() => {
  const message = document.querySelector("body > .v-system-error");
  if (message && !paused) pause(message);
}).observe(document.body, { childList: true });
document.addEventListener("visibilitychange", reportVisibility);
if (document.hidden) reportVisibility();
document.body.prepend(notice);
window.Vaadin?.connectionState?.addStateChangeListener((_previous, current) => follow(current));
