export type Child = Node | string | false | undefined;
type Attributes = Readonly<Record<string, string | number | false | undefined>>;

function populate<Target extends Element>(node: Target, attributes: Attributes, children: readonly Child[]): Target {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) node.setAttribute(name, String(value));
  }
  setChildren(node, children);
  return node;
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
  return populate(document.createElement(name), attributes, children);
}

export function svgElement(name: string, attributes: Attributes, ...children: Child[]): SVGElement {
  return populate(document.createElementNS('http://www.w3.org/2000/svg', name), attributes, children);
}

/** Numbers are pixels. The content security policy forbids `style` attributes, but allows setting properties. */
export function styled<Target extends HTMLElement | SVGElement>(node: Target, styles: Attributes): Target {
  for (const [name, value] of Object.entries(styles)) {
    node.style.setProperty(name, typeof value === 'number' ? `${value}px` : value || null);
  }
  return node;
}

export function button(
  attributes: Attributes,
  onClick: (pressed: HTMLButtonElement) => void,
  ...children: Child[]
): HTMLButtonElement {
  const node = element('button', { type: 'button', ...attributes }, ...children);
  node.addEventListener('click', () => onClick(node));
  return node;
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
