export type Child = Node | string | false | undefined;
type Attributes = Readonly<Record<string, string | number | false | undefined>>;

function filled<Made extends Element>(made: Made, attributes: Attributes, children: readonly Child[]): Made {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) made.setAttribute(name, String(value));
  }
  setChildren(made, children);
  return made;
}

export function setChildren(parent: Element, children: readonly Child[]): void {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

/** The page is built from elements and text nodes only, so that no text is ever read as markup. */
export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Name] {
  return filled(document.createElement(name), attributes, children);
}

export function svgElement(name: string, attributes: Attributes, ...children: Child[]): SVGElement {
  return filled(document.createElementNS('http://www.w3.org/2000/svg', name), attributes, children);
}

/** Numbers are pixels. The page's policy forbids `style` attributes, but not this. */
export function styled<Made extends HTMLElement | SVGElement>(made: Made, styles: Attributes): Made {
  for (const [name, value] of Object.entries(styles)) {
    made.style.setProperty(name, typeof value === 'number' ? `${value}px` : value || null);
  }
  return made;
}

export function button(
  attributes: Attributes,
  onClick: (pressed: HTMLButtonElement) => void,
  ...children: Child[]
): HTMLButtonElement {
  const made = element('button', { type: 'button', ...attributes }, ...children);
  made.addEventListener('click', () => onClick(made));
  return made;
}

function swatch(color: string): HTMLElement {
  return styled(element('span', { class: 'swatch' }), { 'background-color': color });
}

/** Text with a swatch before each hex colour in it. */
export function withSwatches(text: string): Child[] {
  return text
    .split(/(#(?:[0-9a-f]{8}|[0-9a-f]{6})\b)/i)
    .map((part, at) => (at % 2 ? element('span', { class: 'hex' }, swatch(part), part) : part));
}
