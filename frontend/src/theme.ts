import { button } from "./dom";

/** Fired on the window after a switch between light and dark. */
export const THEME_CHANGED = "theme-changed";

const STORAGE_KEY = "taxlab-theme";
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
const systemTheme = () => (systemIsDark.matches ? "dark" : "light");
const isDark = () => document.documentElement.getAttribute("theme") === "dark";

function chosenTheme(): string | null {
  try {
    return localStorage.getItem(STORAGE_KEY);
  } catch {
    return null;
  }
}

function apply(theme = chosenTheme() ?? systemTheme()): void {
  document.documentElement.setAttribute("theme", theme);
  window.dispatchEvent(new Event(THEME_CHANGED));
}

function toggle(): void {
  const theme = isDark() ? "light" : "dark";
  apply(theme);
  try {
    // Switching back to the system's theme means following the system again.
    if (theme === systemTheme()) localStorage.removeItem(STORAGE_KEY);
    else localStorage.setItem(STORAGE_KEY, theme);
  } catch {
    // With storage blocked, the choice lasts until the page is reloaded.
  }
}

class ThemeToggle extends HTMLElement {
  readonly #button = button("", "Dark theme", toggle);
  readonly #update = () => {
    this.#button.setAttribute("aria-pressed", String(isDark()));
    this.#button.title = isDark() ? "Switch to light" : "Switch to dark";
  };

  connectedCallback(): void {
    this.append(this.#button);
    this.#update();
    window.addEventListener(THEME_CHANGED, this.#update);
  }

  disconnectedCallback(): void {
    window.removeEventListener(THEME_CHANGED, this.#update);
  }
}

apply();
systemIsDark.addEventListener("change", () => apply());
window.addEventListener("storage", (event) => event.key === STORAGE_KEY && apply());
customElements.define("taxlab-theme-toggle", ThemeToggle);
