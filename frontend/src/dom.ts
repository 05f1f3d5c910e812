/** Creates an element. Strings become text nodes, so users' text is never read as markup. */
export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const created = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, value);
  created.append(...children);
  return created;
}

export function button(text: string, label: string, onClick: () => void): HTMLButtonElement {
  const created = element("button", { type: "button", "aria-label": label }, text);
  created.addEventListener("click", onClick);
  return created;
}
