// Says when the server is out of reach. The page's results are then marked as stale, by CSS.
import { element } from "./dom";

/** The part of Vaadin's `window.Vaadin.connectionState` that is used here. */
interface ConnectionState {
  state: string;
  addStateChangeListener(listener: (previous: string, current: string) => void): void;
}

declare global {
  interface Window {
    Vaadin?: { connectionState?: ConnectionState };
  }
}

const MESSAGE =
  "No connection to the server. The results shown may be out of date. " +
  "What you type is kept, and takes effect when the connection is back.";

/** A reload also cuts the connection for a moment. */
const GRACE_MS = 400;

const notice = element("div", { id: "connection-notice", role: "alert" });
let timer: number | undefined;

function show(down: boolean): void {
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

document.body.prepend(notice);
window.Vaadin?.connectionState?.addStateChangeListener((_previous, current) => follow(current));
