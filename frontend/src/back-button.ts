// Vaadin's router takes a Back that arrives while it is still finishing the last move for that
// move's echo: the address changes and the screen does not. Slow computers meet this often.

/** The router's hook for asking the server for a screen. It leaves the history alone. */
interface ScreenContainer extends HTMLElement {
  onBeforeEnter?: (address: { pathname: string; search: string }) => void;
}

const resolve = (route: string): string => new URL(`.${route}`, document.baseURI).pathname;

let shownPath: string | undefined;
let travelled = false;

function openAddress(): void {
  const container: ScreenContainer | null | undefined =
    document.querySelector(".app")?.parentElement;
  container?.onBeforeEnter?.({ pathname: location.pathname, search: location.search });
}

window.addEventListener("popstate", () => {
  travelled = true;
});

window.addEventListener("screen-opened", (event) => {
  shownPath = resolve(`/${(event as CustomEvent<string>).detail}`);
});

window.addEventListener("vaadin-navigated", (event) => {
  const { pathname } = (event as CustomEvent<{ pathname: string }>).detail;
  // The end of the earlier move may be announced late, when the address has left it already.
  if (!travelled || resolve(pathname) !== location.pathname) return;
  travelled = false;
  if (shownPath !== location.pathname) openAddress();
});

export {};
