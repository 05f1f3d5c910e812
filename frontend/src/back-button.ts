// Vaadin's router takes a Back that arrives while it is still finishing the last move for that
// move's echo: the address changes and the screen does not. Slow computers meet this often.

/** The router's hook for asking the server for a screen. It leaves the history alone. */
interface ScreenContainer extends HTMLElement {
  onBeforeEnter?: (address: { pathname: string; search: string }) => void;
}

declare global {
  interface Window {
    Vaadin?: { connectionState?: { state: string } };
  }
}

/** Long enough for the router's own correction, which takes a few turns of the event loop. */
const QUIET_MILLIS = 300;

let shownPath: string | undefined;
let check: number | undefined;

/** A busy page may hold up the router past one check, so a mismatch must be seen twice. */
function checkWhenQuiet(seenBefore = false): void {
  clearTimeout(check);
  check = setTimeout(() => {
    check = undefined;
    if (window.Vaadin?.connectionState?.state === "loading") {
      checkWhenQuiet();
    } else if (shownPath !== undefined && shownPath !== location.pathname) {
      if (seenBefore) openAddress();
      else checkWhenQuiet(true);
    }
  }, QUIET_MILLIS);
}

function openAddress(): void {
  const container: ScreenContainer | null | undefined =
    document.querySelector(".app")?.parentElement;
  container?.onBeforeEnter?.({ pathname: location.pathname, search: location.search });
}

window.addEventListener("popstate", () => checkWhenQuiet());
window.addEventListener("screen-opened", (event) => {
  shownPath = new URL(`./${(event as CustomEvent<string>).detail}`, document.baseURI).pathname;
  if (check !== undefined) checkWhenQuiet();
});

export {};
