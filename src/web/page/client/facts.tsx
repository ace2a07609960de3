import type { ComponentChildren, JSX } from 'preact';
import type { Fact } from '../page-data.js';

/** Text with a swatch before each hex colour in it. */
export function withSwatches(text: string): ComponentChildren {
  return text.split(/(#(?:[0-9a-f]{8}|[0-9a-f]{6})\b)/i).map((part, at) =>
    at % 2 ? (
      <span class="hex">
        <span class="swatch" style={{ backgroundColor: part }} />
        {part}
      </span>
    ) : (
      part
    ),
  );
}

/** A fact with an indented or empty label is a detail of the fact above it. */
export function FactList({ facts }: { facts: readonly Fact[] }): JSX.Element {
  const groups: JSX.Element[][] = [];
  for (const [label, text] of facts) {
    if (/^\S/.test(label)) groups.push([<dt>{label}</dt>, <dd>{withSwatches(text)}</dd>]);
    else groups.at(-1)?.push(<dt class="minor">{label.trim()}</dt>, <dd class="minor">{text}</dd>);
  }
  // Short facts go first, so that they are visible without scrolling.
  return <dl class="facts">{groups.sort((a, b) => Number(a.length > 2) - Number(b.length > 2))}</dl>;
}
