import type { Palette } from '../palette/palette.js';
import { LEVELS } from '../roles/details.js';
import type { Role } from '../roles/roles.js';
import { FONT_BITS } from '../vscode/theme.js';
import { asciiDocHeading, markdownHeading } from './bridge/details.js';
import type { ScopeEntries, ScopeEntry } from './scope-entry.js';

/** A stretch of prose that other stretches can lie in. */
interface Span {
  scope: string;
  /** The selector of its entry, where that is not its scope. */
  selector?: string;
  role?: Role;
  /** The scope of the `**` or `_` around it. */
  marker?: string;
}

const MARKDOWN = 'text.html.markdown';

const INLINE: readonly Span[] = [
  { scope: 'markup.bold', role: 'strong', marker: 'punctuation.definition.bold' },
  { scope: 'markup.italic', role: 'emphasis', marker: 'punctuation.definition.italic' },
  { scope: 'markup.strikethrough' },
];

const BLOCKS: readonly Span[] = [
  { scope: 'markup.heading' },
  { scope: 'markup.quote' },
  ...LEVELS.map(markdownHeading).map((scope) => ({ scope, selector: `markup.heading ${scope}` })),
];

/** `outer`, and every order in which more inline spans can nest in it. */
function nestingsIn(outer: readonly Span[]): (readonly Span[])[] {
  const inner = INLINE.filter((span) => !outer.includes(span));
  return [outer, ...inner.flatMap((span) => nestingsIn([...outer, span]))];
}

const NESTINGS = [...BLOCKS, ...INLINE].flatMap((span) => nestingsIn([span]).slice(1));
const ASCIIDOC_NESTINGS = LEVELS.flatMap((level) => INLINE.map((span) => [{ scope: asciiDocHeading(level) }, span]));

/**
 * The selectors of the innermost span and of its markers. VS Code ranks selectors by their last scope and then by the
 * length of the scope before it, so each of the last `rank` scopes gets Markdown's suffix to outrank shorter nestings.
 */
function selectorsOf(spans: readonly Span[], rank: number): string[] {
  const outer = spans.slice(0, -1).map(({ scope }) => scope);
  const { scope, marker } = spans.at(-1) ?? {};
  return [scope, marker].flatMap((last) => {
    const scopes = last ? [...outer, last] : [];
    const spelled = scopes.map((each, index) =>
      index < scopes.length - rank || each.endsWith('.markdown') ? each : `${each}.markdown`,
    );
    return last ? spelled.join(' ') : [];
  });
}

/** In prose, fonts add up: emphasis inside a heading is still a heading. TextMate rules can only replace a font. */
export function addProseEntries(entries: ScopeEntries, { tokens, location }: Palette): void {
  entries.set('markup.underline', { name: 'Underlined prose', font: FONT_BITS.underline, location });
  entries.set('markup.strikethrough', { name: 'Struck-out prose', font: FONT_BITS.strikethrough, location });

  const anywhere = ({ scope, selector = scope }: Span): ScopeEntry | undefined => entries.get(selector);
  const onlyInMarkdown = ({ scope, selector = scope }: Span): ScopeEntry | undefined =>
    entries.get(`${MARKDOWN} ${selector}`);
  const hasOwnColor = ({ role }: Span): boolean =>
    tokens.some(({ selector, foreground }) => selector.type === role && foreground);

  function add(spans: readonly Span[], rank: number): void {
    const layers = spans.flatMap((span) => (rank > 0 && onlyInMarkdown(span)) || anywhere(span) || []);
    // A heading's level has an entry only if the palette styles levels.
    if (layers.length < spans.length) return;
    const colored = layers[spans.findLastIndex(hasOwnColor)] ?? layers.find(({ foreground }) => foreground);
    const entry: ScopeEntry = {
      name: 'Nested prose',
      // Struck-out text has no colour of its own, so it keeps the one around it.
      foreground: spans.at(-1)?.role && colored?.foreground,
      font: layers.reduce((font, layer) => font | (layer.font ?? 0), 0),
      location: colored?.location ?? location,
    };
    for (const selector of selectorsOf(spans, rank)) entries.set(selector, entry);
  }

  for (const spans of [...NESTINGS, ...ASCIIDOC_NESTINGS]) add(spans, spans.length - 2);
  // Styles for Markdown alone have one more parent, so its nestings need one more rank.
  if ([...BLOCKS, ...INLINE].some(onlyInMarkdown)) for (const spans of NESTINGS) add(spans, spans.length - 1);
}
