import type { Palette } from '../palette/palette.js';
import { LEVELS } from '../roles/details.js';
import type { Role } from '../roles/roles.js';
import { ScopeMatcher, type ScopeRule } from '../vscode/textmate/scope-matcher.js';
import { stackOf } from '../vscode/textmate/scope-stack.js';
import { FONT_BITS } from '../vscode/theme.js';
import { asciiDocHeading, markdownHeading } from './bridge/details.js';
import type { ScopeEntries, ScopeEntry } from './scope-entry.js';

/** A span of prose, such as bold text, that can contain other spans. */
interface ProseStretch {
  scope: string;
  role?: Role;
  /** The scope of the `**` or `_` around it. */
  marker?: string;
}

const MARKDOWN = 'text.html.markdown';

const INLINE: readonly ProseStretch[] = [
  { scope: 'markup.bold', role: 'strong', marker: 'punctuation.definition.bold' },
  { scope: 'markup.italic', role: 'emphasis', marker: 'punctuation.definition.italic' },
  { scope: 'markup.strikethrough' },
];

const HEADING: ProseStretch = { scope: 'markup.heading' };
const QUOTE: ProseStretch = { scope: 'markup.quote' };

/** These scopes have entries only if the palette styles the levels of headings. */
const MARKDOWN_LEVELS = LEVELS.map((level) => ({ scope: `markup.heading ${markdownHeading(level)}` }));
const ASCIIDOC_LEVELS = LEVELS.map(asciiDocHeading).map((scope) => ({ scope }));

/** A span, and the inline spans in it, outermost first. */
type Nesting = readonly ProseStretch[];

/** Every order in which inline spans can nest in each of `spans`, the shallowest first. */
function nestingsIn(spans: readonly ProseStretch[]): Nesting[][] {
  const byDepth: Nesting[][] = [];
  let nestings: Nesting[] = spans.map((span) => [span]);
  while (byDepth.length < INLINE.length) {
    nestings = nestings.flatMap((outer) =>
      INLINE.filter((span) => !outer.includes(span)).map((span) => [...outer, span]),
    );
    byDepth.push(nestings);
  }
  return byDepth;
}

const inMarkdown = (scope: string): string => (scope.endsWith('.markdown') ? scope : `${scope}.markdown`);

/**
 * The selectors of the innermost span and of its markers. VS Code ranks selectors by their last scope, and then by the
 * length of the scope before it. So from the third scope on, Markdown's suffix is added to make a nesting outrank
 * shallower nestings.
 */
function selectorsOf(nesting: Nesting, isForMarkdown: boolean): string[] {
  // Two nested spans must also outrank the Markdown rule for the inner span alone. A longer first scope does that.
  const isSpelledOut = (index: number): boolean => index >= 2 || (isForMarkdown && nesting.length === 2 && index === 0);
  const outer = nesting.slice(0, -1).map(({ scope }) => scope);
  const { scope, marker } = nesting.at(-1) ?? {};
  return [scope ?? [], marker ?? []]
    .flat()
    .map((last) => [...outer, last].map((each, index) => (isSpelledOut(index) ? inMarkdown(each) : each)).join(' '));
}

/** In prose, fonts add up: emphasis inside a heading is still a heading. TextMate rules can only replace a font. */
export function addProseEntries(entries: ScopeEntries, { tokens, location }: Palette): void {
  entries.set('markup.underline', { name: 'Underlined prose', font: FONT_BITS.underline, location });
  entries.set('markup.strikethrough', { name: 'Struck-out prose', font: FONT_BITS.strikethrough, location });

  const anywhere = ({ scope }: ProseStretch): ScopeEntry | undefined => entries.get(scope);
  const onlyInMarkdown = ({ scope }: ProseStretch): ScopeEntry | undefined => entries.get(`${MARKDOWN} ${scope}`);
  const coloredSpans = INLINE.filter(({ role }) =>
    tokens.some(({ selector, foreground }) => selector.type === role && foreground),
  );
  const hasOwnColor = (span: ProseStretch): boolean => coloredSpans.includes(span);

  function entryFor(nesting: Nesting, isForMarkdown: boolean): ScopeEntry {
    const spanEntries = nesting.map((span) => (isForMarkdown && onlyInMarkdown(span)) || anywhere(span));
    const colored = spanEntries[nesting.findLastIndex(hasOwnColor)] ?? spanEntries.find((each) => each?.foreground);
    return {
      name: 'Nested prose',
      // Struck-out text has no colour of its own, so it keeps the colour of the text around it.
      foreground: nesting.at(-1)?.role && colored?.foreground,
      font: spanEntries.reduce((font, each) => font | (each?.font ?? 0), 0),
      location: colored?.location ?? location,
    };
  }

  const rules: ScopeRule[] = [];
  function add(nesting: Nesting, isForMarkdown: boolean): void {
    const [entry, selectors] = [entryFor(nesting, isForMarkdown), selectorsOf(nesting, isForMarkdown)];
    for (const selector of selectors) entries.set(selector, entry);
    rules.push({ selectors, foreground: entry.foreground, font: entry.font });
  }

  for (const nestings of nestingsIn([HEADING, QUOTE, ...INLINE])) {
    // Many deep nestings get the right style from the rule for a shallower nesting: a heading is bold already.
    const shallower = new ScopeMatcher(rules);
    for (const nesting of nestings) {
      const given = shallower.resolve(stackOf([MARKDOWN, ...nesting.map(({ scope }) => inMarkdown(scope))]));
      const { foreground, font } = entryFor(nesting, false);
      const isRight = given.font?.rule.font === font && (!foreground || given.color?.rule.foreground === foreground);
      if (!isRight) add(nesting, false);
    }
  }
  const [inAsciiDoc = []] = nestingsIn(ASCIIDOC_LEVELS.filter(anywhere));
  for (const nesting of inAsciiDoc) add(nesting, false);

  const levels = MARKDOWN_LEVELS.filter(anywhere);
  const spans = [...(levels.length > 0 ? levels : [HEADING]), QUOTE, ...INLINE];
  for (const nesting of nestingsIn(spans.some(onlyInMarkdown) ? spans : levels).flat()) add(nesting, true);
}
