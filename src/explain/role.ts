import { fromHex } from '../core/color/color.js';
import { contrast } from '../core/color/contrast.js';
import { DETAIL_GROUPS } from '../core/compile/bridge/details.js';
import { BRIDGE } from '../core/compile/bridge/index.js';
import { asBridgeRow, meaningOf } from '../core/compile/bridge/meaning.js';
import { locateStyle, stylerOf } from '../core/compile/palette-styles.js';
import { formatLocation, type Location } from '../core/input/problem.js';
import type { Palette } from '../core/palette/palette.js';
import { DETAILS } from '../core/roles/details.js';
import { formatMeaning, lineageOf, type Meaning, ROLES } from '../core/roles/roles.js';
import { TYPE_SPELLINGS } from '../core/roles/servers.js';
import { fontOf } from '../core/roles/style.js';
import { fromServer, type ServerTokenName, translate } from '../core/roles/translate.js';
import type { PaintedStyle, Painter } from '../core/vscode/painter.js';
import { formatSemanticSelector } from '../core/vscode/semantic/selector.js';
import { fontStyleOf } from '../core/vscode/theme.js';
import type { Corpus } from '../samples/sample.js';
import { type DescribedStyle, describeStyle } from './rule-reference.js';
import type { LabelledText } from './token.js';

/** One style of a role, and the entry or rule that sets it. */
export interface ExplainedRoleStyle extends DescribedStyle {
  /** A palette's selector, `ui.foreground`, or a theme's selector. Absent if no rule applies. */
  from?: string;
  location?: Location;
  contrast: number;
}

export interface RoleExplanation {
  role: string;
  about: string;
  /** Its ancestors, nearest first. */
  parents: string[];
  /** The role's styles. A palette gives a role one style. A theme file may give it several, most common first. */
  looks: ExplainedRoleStyle[];
  /** The palette entries that set its font. */
  fontsFrom: { selector: string; location: Location }[];
  /** The TextMate selectors and the semantic tokens that map to this role. */
  scopes: string[];
  serverTokens: string[];
}

type StyleWithoutContrast = Omit<ExplainedRoleStyle, 'contrast'>;

function fromPalette(
  palette: Palette,
  kind: ServerTokenName,
): { styles: StyleWithoutContrast[]; fontsFrom: RoleExplanation['fontsFrom'] } {
  const style = stylerOf(palette).styleOf(kind);
  const { foreground: color, colorFrom } = style;
  const from =
    typeof colorFrom === 'string' ? `ui.${colorFrom}` : colorFrom && formatSemanticSelector(colorFrom.selector);
  return {
    styles: color
      ? [{ color, fontStyle: fontStyleOf(fontOf(style)), from, location: locateStyle(palette, style) }]
      : [],
    fontsFrom: [...new Set(Object.values(style.fontFrom))].map(({ selector, location }) => ({
      selector: formatSemanticSelector(selector),
      location,
    })),
  };
}

function fromSamples(
  painter: Painter,
  corpus: Corpus,
  isThisRole: (meaning: Meaning | undefined) => boolean,
  language?: string,
): StyleWithoutContrast[] {
  const styles = new Map<string, { style: PaintedStyle; tokens: number }>();
  for (const tally of corpus.tallies) {
    if ((language && tally.language !== language) || !isThisRole(meaningOf(tally.stack))) continue;
    const style = painter.textmate(tally.stack);
    const key = `${style.color} ${style.font}`;
    styles.set(key, { style: styles.get(key)?.style ?? style, tokens: (styles.get(key)?.tokens ?? 0) + tally.tokens });
  }
  return [...styles.values()]
    .sort((a, b) => b.tokens - a.tokens)
    .map(({ style: { color, font, colorFrom } }) => ({
      color,
      fontStyle: fontStyleOf(font),
      from: colorFrom?.layer === 'textmate' ? colorFrom.selector : undefined,
      location: colorFrom && { ...colorFrom.rule.location },
    }));
}

/** `meaning` is what `kind` translates to. Without a palette, the styles are read from the samples. */
export function explainRole(
  kind: ServerTokenName,
  meaning: Meaning,
  painter: Painter,
  source: Palette | Corpus,
): RoleExplanation {
  const wanted = kind.type === meaning.role ? meaning.modifiers : [];
  const isThisRole = (other: Meaning | undefined): boolean =>
    other?.role === meaning.role && wanted.every((id) => other.modifiers.includes(id));
  const mapsToRole = (other: ServerTokenName): boolean =>
    isThisRole(translate(other)) && (!kind.language || !other.language || other.language === kind.language);
  const detailRows = DETAIL_GROUPS.flat()
    .filter(({ detail }) => detail === formatMeaning(meaning))
    .map(asBridgeRow);
  // A detail that is not styled shows the role of its scopes, which for `comment.todo` is `keyword`.
  const detailed = detailRows[0] && { ...detailRows[0].kind, language: kind.language };
  const { styles, fontsFrom } =
    'tallies' in source
      ? { styles: fromSamples(painter, source, isThisRole, kind.language), fontsFrom: [] }
      : fromPalette(source, detailed ?? kind);
  return {
    role: formatSemanticSelector({ type: meaning.role, modifiers: meaning.modifiers, language: kind.language }),
    about: (detailed?.detail && DETAILS.get(detailed.detail)) ?? ROLES[meaning.role].about,
    parents: lineageOf(meaning.role).slice(1),
    looks: styles.map((style) => ({
      ...style,
      contrast: Math.round(100 * contrast(fromHex(style.color), painter.workbench.editorBackground)) / 100,
    })),
    fontsFrom,
    scopes: [...BRIDGE.filter((row) => mapsToRole(row.kind)), ...detailRows].map(({ selector }) => selector),
    serverTokens: TYPE_SPELLINGS.filter((row) => mapsToRole(fromServer(row, row.language))).map(formatSemanticSelector),
  };
}

export function describeRole({
  role,
  about,
  parents,
  looks: styles,
  fontsFrom,
  scopes,
  serverTokens,
}: RoleExplanation): LabelledText[] {
  const labelled = (label: string, texts: readonly string[]): LabelledText[] =>
    texts.map((text, index) => [index === 0 ? label : '', text]);
  const styleTexts = styles.map((style) => {
    const source =
      style.from && style.location ? `from "${style.from}" (${formatLocation(style.location)})` : 'no rule applies';
    return `${describeStyle(style)}, ${style.contrast.toFixed(2)}:1, ${source}`;
  });
  return [
    ['Role', `${role}: ${about}`],
    ...labelled('Parents', parents.length > 0 ? [parents.join(' › ')] : []),
    ...labelled('Style', styleTexts.length > 0 ? styleTexts : ['none of its own']),
    ...labelled(
      'Font',
      fontsFrom.map(({ selector, location }) => `from "${selector}" (${formatLocation(location)})`),
    ),
    ...labelled(
      'Scopes',
      scopes.length > 0 ? [scopes.join(', ')] : ['none: only a language server identifies this role'],
    ),
    ...labelled('Servers', serverTokens.length > 0 ? [serverTokens.join(', ')] : []),
  ];
}
