/** A new last child of `parent`. */
export function append<Tag extends keyof HTMLElementTagNameMap>(
  parent: Element,
  tag: Tag,
  attributes: Record<string, string> = {},
): HTMLElementTagNameMap[Tag] {
  const element = parent.appendChild(document.createElement(tag));
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

export function button(
  parent: Element,
  text: string,
  hint: string,
  action: () => void,
): HTMLButtonElement {
  const element = append(parent, "button", { type: "button", title: hint });
  element.textContent = text;
  element.addEventListener("click", action);
  return element;
}

/** A button that is disabled in earnest would drop the focus, and the keys with it. */
export function enable(element: HTMLButtonElement, enabled: boolean): void {
  element.setAttribute("aria-disabled", String(!enabled));
}
