/** Twins are themes whose rules differ only in fonts. Most often, one twin has no italics. */
import { isDeepStrictEqual } from 'node:util';
import { isProse } from '../../core/compile/scope-overrides.js';
import { withoutFlags } from '../../core/compile/written-rules.js';
import { groupBy } from '../../core/lists.js';
import { fontOf } from '../../core/roles/style.js';
import type { Painter } from '../../core/vscode/painter.js';
import { FONT_BITS, type Theme } from '../../core/vscode/theme.js';
import { stackFor } from './evidence.js';
import { fontPatch } from './font-patch.js';
import type { CopiedRules, InferredPalette, InferredStyle } from './inferred-palette.js';

/** Each selector's last value, as text that does not depend on how the rules are grouped. */
function signature(
  { tokenRules, semanticRules }: Theme,
  read: (style: { foreground?: string; font?: number }) => unknown,
): string {
  const entries = [
    ...tokenRules.flatMap((rule) => rule.selectors.map((selector) => [selector, read(rule)] as const)),
    ...semanticRules.map((rule) => [`:${rule.id}`, read({ ...rule, font: fontOf(rule) })] as const),
  ];
  return JSON.stringify([...new Map(entries.filter(([, value]) => value))].sort());
}

const colorsOf = (theme: Theme): string => signature(theme, ({ foreground }) => foreground);
const otherFontsOf = (theme: Theme): string => signature(theme, ({ font = 0 }) => font & ~FONT_BITS.italic);

/** Whether `"italic": false` would change the theme. */
function hasItalicCode({ tokenRules, semanticRules }: Theme): boolean {
  const rules = tokenRules.flatMap(({ written }) => (written ? { scope: written.scope, settings: written } : []));
  return semanticRules.some(({ italic }) => italic) || rules.some((rule) => withoutFlags(rule, ['italic'])[0] !== rule);
}

/** For each theme that has no italics in code, the twin that differs from it only by having them. */
export function italicTwins(themes: readonly Theme[]): Map<Theme, Theme> {
  const twins = new Map<Theme, Theme>();
  for (const group of groupBy(themes, (theme) => colorsOf(theme) + otherFontsOf(theme)).values()) {
    const italic = group.find(hasItalicCode);
    for (const theme of group) if (italic && !hasItalicCode(theme)) twins.set(theme, italic);
  }
  return twins;
}

/** Turns a palette with italics into its twin. `"italic": false` leaves prose alone, but the twin may not. */
export function withoutItalics(inferred: InferredPalette, twin: Painter): InferredPalette {
  const isUpright = (selector: string): boolean => !(twin.textmate(stackFor(selector)).font & FONT_BITS.italic);
  const [tokens, scopes] = [new Map(inferred.tokens), new Map(inferred.scopes)];
  if (isUpright('text.html.markdown markup.italic.markdown'))
    tokens.set('emphasis', { ...tokens.get('emphasis'), italic: false });
  for (const [key, style] of scopes) {
    const prose = key.split(', ').filter(isProse);
    if (style.italic && prose.length > 0 && prose.every(isUpright)) scopes.set(key, { ...style, italic: false });
  }
  return { ...inferred, italic: false, tokens, scopes };
}

/** `wanted`, written as `base` and a few more rules. */
function rulesOnTopOf(base: CopiedRules, { rules: wanted, italic }: InferredPalette): CopiedRules | undefined {
  if (!wanted) return undefined;
  const isStripped = italic === false;
  const textMate = isStripped ? base.textMate.flatMap((rule) => withoutFlags(rule, ['italic'])) : base.textMate;
  const patch = fontPatch(textMate, wanted.textMate);
  const stripped = (style: InferredStyle): InferredStyle => (style.italic ? { ...style, italic: false } : style);
  const semantic = [...base.semantic].map(([id, style]) => [id, isStripped ? stripped(style) : style]);
  const hasSameSemantic = isDeepStrictEqual(semantic, [...wanted.semantic]);
  return patch && { textMate: [...base.textMate, ...patch], semantic: (hasSameSemantic ? base : wanted).semantic };
}

/**
 * The ways to write the copied rules of a family, where twins share theirs. In the first way, the twin with italics
 * keeps its rules as written. That fails if the other twin omits `fontStyle`, so in the second way the roles are swapped.
 */
export function waysToShareRules(family: ReadonlyMap<Theme, InferredPalette>): InferredPalette[][] {
  const groups = [...groupBy(family.keys(), colorsOf).values()];
  const way = (baseIn: (group: Theme[]) => Theme | undefined): InferredPalette[] => {
    const bases = new Map(groups.flatMap((group) => group.map((theme) => [theme, baseIn(group) ?? theme] as const)));
    return [...family].map(([theme, inferred]) => {
      const base = family.get(bases.get(theme) ?? theme)?.rules;
      return {
        ...inferred,
        rules: (base !== inferred.rules && base && rulesOnTopOf(base, inferred)) || inferred.rules,
      };
    });
  };
  const fontCount = ({ tokenRules }: Theme): number =>
    tokenRules.flatMap(({ font, selectors }) => (font === undefined ? [] : selectors)).length;
  const ways = [
    way((group) => group.find(hasItalicCode) ?? group[0]),
    way((group) => group.toSorted((a, b) => fontCount(a) - fontCount(b))[0]),
  ];
  return isDeepStrictEqual(ways[0], ways[1]) ? ways.slice(0, 1) : ways;
}
