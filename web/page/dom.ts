export function byId<Type extends Element = HTMLElement>(id: string): Type {
  return document.querySelector<Type>(`#${id}`)!;
}

/** Strings go in as text, never as markup. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

export function createSvg(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): Element {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/** `label` is for a screen reader, where the text alone does not say enough. */
export function createButton(
  className: string,
  text: string,
  label: string | null,
  onClick: () => void,
): HTMLButtonElement {
  const button = create("button", className, text);
  button.ariaLabel = label;
  button.addEventListener("click", onClick);
  return button;
}

export function counted(count: number, thing: string): string {
  return `${count} ${thing}${count === 1 ? "" : "s"}`;
}

/** Leaves the same text alone, so that a screen reader does not say it again. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** Skips a rendering whose data is as it was, which keeps the user's selection and place. */
export function whenChanged<Data>(render: (data: Data) => void): (data: Data) => void {
  let last: string | undefined;
  return (data) => {
    const key = JSON.stringify(data);
    if (key !== last) render(data);
    last = key;
  };
}
