import { fromHex } from '../../core/color/color.js';
import { contrast } from '../../core/color/contrast.js';
import { BRIDGE } from '../../core/compile/bridge/index.js';
import { meaningOf } from '../../core/compile/bridge/meaning.js';
import { locateStyle, stylerOf } from '../../core/compile/palette-styles.js';
import { formatLocation, type Location } from '../../core/input/problem.js';
import type { Palette } from '../../core/palette/palette.js';
import { lineageOf, type Meaning, ROLES } from '../../core/roles/roles.js';
import { TYPE_SPELLINGS } from '../../core/roles/servers.js';
import { fontOf } from '../../core/roles/style.js';
import { type TokenKind, translate } from '../../core/roles/translate.js';
import type { PaintedStyle, Painter } from '../../core/vscode/painter.js';
import { formatSemanticSelector } from '../../core/vscode/semantic/selector.js';
import { fontStyleOf } from '../../core/vscode/theme.js';
import type { Corpus } from '../../samples/sample.js';
import { type DescribedStyle, describeStyle } from './rule-reference.js';
import type { Row } from './token.js';

/** One look that a role has, and the entry or rule behind it. */
export interface RoleStyleInLanguage extends DescribedStyle {
  /** A palette's selector, `ui.foreground`, or a theme's selector. Left out where no rule applies. */
  from?: string;
  location?: Location;
  contrast: number;
}

export interface RoleExplanation {
  role: string;
  about: string;
  /** Its ancestors, nearest first. */
  parents: string[];
  /** A palette gives a role one look. A plain theme may give it several, listed commonest first. */
  looks: RoleStyleInLanguage[];
  /** The palette entries that set its font. */
  fontsFrom: { selector: string; location: Location }[];
  /** The TextMate selectors and the servers' tokens that mean it. */
  scopes: string[];
  serverTokens: string[];
}

type Unmeasured = Omit<RoleStyleInLanguage, 'contrast'>;

function fromPalette(
  palette: Palette,
  kind: TokenKind,
): { looks: Unmeasured[]; fontsFrom: RoleExplanation['fontsFrom'] } {
  const style = stylerOf(palette).styleOf(kind);
  const { foreground: color, colorFrom } = style;
  const from =
    typeof colorFrom === 'string' ? `ui.${colorFrom}` : colorFrom && formatSemanticSelector(colorFrom.selector);
  return {
    looks: color ? [{ color, fontStyle: fontStyleOf(fontOf(style)), from, location: locateStyle(palette, style) }] : [],
    fontsFrom: [...new Set(Object.values(style.fontFrom))].map(({ selector, location }) => ({
      selector: formatSemanticSelector(selector),
      location,
    })),
  };
}

function fromSamples(
  painter: Painter,
  corpus: Corpus,
  has: (meaning: Meaning | undefined) => boolean,
  language?: string,
): Unmeasured[] {
  const looks = new Map<string, { style: PaintedStyle; tokens: number }>();
  for (const tally of corpus.tallies) {
    if ((language && tally.language !== language) || !has(meaningOf(tally.stack))) continue;
    const style = painter.textmate(tally.stack);
    const key = `${style.color} ${style.font}`;
    looks.set(key, { style: looks.get(key)?.style ?? style, tokens: (looks.get(key)?.tokens ?? 0) + tally.tokens });
  }
  return [...looks.values()]
    .sort((a, b) => b.tokens - a.tokens)
    .map(({ style: { color, font, colorFrom } }) => ({
      color,
      fontStyle: fontStyleOf(font),
      from: colorFrom?.layer === 'textmate' ? colorFrom.selector : undefined,
      location: colorFrom && { ...colorFrom.rule.location },
    }));
}

/** `meaning` is what `kind` translates to. Without a palette, the looks are those that the samples show. */
export function explainRole(
  kind: TokenKind,
  meaning: Meaning,
  painter: Painter,
  source: Palette | Corpus,
): RoleExplanation {
  const wanted = kind.type === meaning.role ? meaning.modifiers : [];
  const has = (other: Meaning | undefined): boolean =>
    other?.role === meaning.role && wanted.every((id) => other.modifiers.includes(id));
  const means = (other: TokenKind): boolean =>
    has(translate(other)) && (!kind.language || !other.language || other.language === kind.language);
  const { looks, fontsFrom } =
    'tallies' in source
      ? { looks: fromSamples(painter, source, has, kind.language), fontsFrom: [] }
      : fromPalette(source, kind);
  return {
    role: formatSemanticSelector({ type: meaning.role, modifiers: meaning.modifiers, language: kind.language }),
    about: ROLES[meaning.role].about,
    parents: lineageOf(meaning.role).slice(1),
    looks: looks.map((look) => ({
      ...look,
      contrast: Math.round(100 * contrast(fromHex(look.color), painter.workbench.editorBackground)) / 100,
    })),
    fontsFrom,
    scopes: BRIDGE.filter((row) => means(row.kind)).map(({ selector }) => selector),
    serverTokens: TYPE_SPELLINGS.filter(means).map(formatSemanticSelector),
  };
}

export function describeRole({ role, about, parents, looks, fontsFrom, scopes, serverTokens }: RoleExplanation): Row[] {
  const labelled = (label: string, texts: readonly string[]): Row[] =>
    texts.map((text, index) => [index === 0 ? label : '', text]);
  const lookTexts = looks.map((look) => {
    const source =
      look.from && look.location ? `from "${look.from}" (${formatLocation(look.location)})` : 'from no rule';
    return `${describeStyle(look)}, ${look.contrast.toFixed(2)}:1, ${source}`;
  });
  return [
    ['Role', `${role}: ${about}`],
    ...labelled('Parents', parents.length > 0 ? [parents.join(' › ')] : []),
    ...labelled('Style', lookTexts.length > 0 ? lookTexts : ['none of its own']),
    ...labelled(
      'Font',
      fontsFrom.map(({ selector, location }) => `from "${selector}" (${formatLocation(location)})`),
    ),
    ...labelled('Scopes', scopes.length > 0 ? [scopes.join(', ')] : ['none: only a language server can tell']),
    ...labelled('Servers', serverTokens.length > 0 ? [serverTokens.join(', ')] : []),
  ];
}
