import { fromHex, toHex } from '../core/color/color.js';
import { contrast } from '../core/color/contrast.js';
import { readScopes } from '../core/compile/bridge/meaning.js';
import type { CompiledTheme } from '../core/compile/compile.js';
import { stylerOf } from '../core/compile/palette-styles.js';
import { scopesRuleName } from '../core/compile/scope-overrides.js';
import { formatLocation, type Location } from '../core/input/problem.js';
import { formatMeaning } from '../core/roles/roles.js';
import { fromServer, translate } from '../core/roles/translate.js';
import type { PaintedStyle, Painter, StyleSource } from '../core/vscode/painter.js';
import { scopesOf } from '../core/vscode/textmate/scope-stack.js';
import { fontStyleOf } from '../core/vscode/theme.js';
import type { Token } from '../samples/sample.js';
import { type DescribedStyle, describeRule, describeStyle, type RuleReference, referenceTo } from './rule-reference.js';

/** The result of one layer: its style, the rules that won, and those that matched but lost. */
export interface LayerExplanation extends DescribedStyle {
  colorRule?: RuleReference;
  fontRule?: RuleReference;
  lost: RuleReference[];
}

export interface TokenExplanation {
  /** Outermost first. */
  scopes: string[];
  /**
   * The token's role, from its scopes. `isGuess`: no scope identifies it, so this is the default role for words here.
   */
  role: string;
  isGuess: boolean;
  textmate: LayerExplanation;
  /** Present if there is a semantic token here. `isOn` is the theme's `semanticHighlighting`. */
  semantic?: LayerExplanation & { token: string; role?: string; isOn: boolean };
  /** Where the palette sets the final colour and font. */
  palette?: { color: Location; font?: Location };
  /** The contrast of the final colour on the editor background. */
  contrast: number;
  background: string;
}

const isSame = (a: StyleSource, b: StyleSource | undefined): boolean =>
  a.rule === b?.rule &&
  a.layer === b.layer &&
  (a.layer === 'semantic' || b.layer === 'semantic' || a.selector === b.selector);

function layerOf(style: PaintedStyle, candidates: readonly StyleSource[]): LayerExplanation {
  const [color, font] = [style.colorFrom, style.fontFrom].map((winner) =>
    candidates.find((source) => isSame(source, winner)),
  );
  const lost = candidates.filter(
    (source, index) =>
      !isSame(source, color) &&
      !isSame(source, font) &&
      candidates.findIndex((other) => isSame(source, other)) === index,
  );
  return {
    color: style.color,
    fontStyle: fontStyleOf(style.font),
    colorRule: color && referenceTo(color),
    fontRule: font && referenceTo(font),
    lost: lost.map(referenceTo),
  };
}

/** A built rule sets colour and font together but has the colour's location, so the font's entry is looked up. */
function paletteLocations(
  compiled: CompiledTheme,
  token: Pick<Token, 'stack' | 'semantic'>,
  language: string,
  style: PaintedStyle,
): TokenExplanation['palette'] {
  const { palette } = compiled;
  const kind =
    style.fontFrom?.layer === 'semantic'
      ? token.semantic && fromServer(token.semantic, language)
      : readScopes(token.stack)?.kind;
  const { fontFrom = {} } = kind ? stylerOf(palette).styleOf({ ...kind, language }) : {};
  const ruleName = style.fontFrom?.layer === 'textmate' ? style.fontFrom.rule.name : undefined;
  const isFromScopes = palette.scopes.some((entry) => scopesRuleName(entry) === ruleName);
  const font =
    isFromScopes || !palette.derive.tokens ? style.fontFrom?.rule.location : Object.values(fontFrom)[0]?.location;
  return {
    color: style.colorFrom?.rule.location ?? compiled.locate('colors', 'editor.foreground'),
    font: style.font ? font : undefined,
  };
}

/** Explains a token's style, using the same matchers as the painter. */
export function explainToken(
  painter: Painter,
  token: Pick<Token, 'stack' | 'semantic'>,
  language: string,
  compiled?: CompiledTheme,
): TokenExplanation {
  const { stack, semantic } = token;
  const { before, after } = painter.paint(token, language);
  const reading = readScopes(stack);
  const serverMeaning = semantic && translate(fromServer(semantic, language), compiled?.palette.serverTokens);
  const background = painter.workbench.editorBackground;
  return {
    scopes: scopesOf(stack),
    role: reading ? formatMeaning(reading.meaning) : 'text',
    isGuess: reading?.isGuess ?? true,
    textmate: layerOf(
      before,
      painter.textmateCandidates(stack).map((match) => ({ layer: 'textmate', ...match })),
    ),
    semantic: semantic && {
      token: semantic.key,
      role: serverMeaning?.role,
      isOn: painter.theme.semanticHighlighting,
      ...layerOf(
        painter.semantic(before, semantic, language),
        painter.semanticCandidates(semantic, language).map(({ source }) => source),
      ),
    },
    palette: compiled && paletteLocations(compiled, token, language, after),
    contrast: Math.round(100 * contrast(fromHex(after.color), background)) / 100,
    background: toHex(background),
  };
}

/** A label and its text. An empty label continues the row above. */
export type LabelledText = [label: string, text: string];

const MAX_LOST_RULES = 6;

function layerRows(layer: LayerExplanation, unset: string): LabelledText[] {
  const lost = layer.lost
    .slice(0, MAX_LOST_RULES)
    .map((rule, index): LabelledText => [index === 0 ? '  lost' : '', describeRule(rule)]);
  const more: LabelledText[] =
    layer.lost.length > MAX_LOST_RULES ? [['', `and ${layer.lost.length - MAX_LOST_RULES} more`]] : [];
  return [
    ['  colour', layer.colorRule ? describeRule(layer.colorRule) : unset],
    ['  font', layer.fontRule ? describeRule(layer.fontRule) : unset],
    ...lost,
    ...more,
  ];
}

function semanticRows({ semantic }: TokenExplanation, noToken: string): LabelledText[] {
  if (!semantic) return [['Server', noToken]];
  const style = semantic.isOn
    ? describeStyle(semantic)
    : 'not applied: the theme does not turn on "semanticHighlighting"';
  return [
    ['Server', semantic.token + (semantic.role ? ` (role: ${semantic.role})` : '')],
    ['Semantic', style],
    ...(semantic.isOn ? layerRows(semantic, 'no rule: the TextMate style applies') : []),
  ];
}

export function describeToken(explanation: TokenExplanation, noToken = 'no recorded token here'): LabelledText[] {
  const { scopes, role, isGuess, textmate, palette, contrast: ratio, background } = explanation;
  const lines =
    palette && `${formatLocation(palette.color)}${palette.font ? `; font from ${formatLocation(palette.font)}` : ''}`;
  return [
    ['Scopes', scopes.join(' › ')],
    ['Role', isGuess ? `${role} (the grammar gives this text no scope of its own)` : role],
    ['TextMate', describeStyle(textmate)],
    ...layerRows(textmate, 'no rule'),
    ...semanticRows(explanation, noToken),
    ...(lines ? [['Palette', lines] satisfies LabelledText] : []),
    ['Contrast', `${ratio.toFixed(2)}:1 on ${background}`],
  ];
}
