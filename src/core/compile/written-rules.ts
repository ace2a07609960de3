import type { Palette } from '../palette/palette.js';
import { type FontFlag, fontFlagsOf } from '../vscode/theme.js';
import type { SemanticTokenStyle, Sourced, TokenColorRule } from './built-theme.js';
import { isProse } from './scope-overrides.js';

const strippedFlags = ({ strippedFont }: Palette): FontFlag[] => fontFlagsOf(strippedFont);

/** Removes font flags from a rule. A rule that also styles prose is split in two, because prose keeps its fonts. */
export function withoutFlags<Rule extends { scope: string | readonly string[]; settings: { fontStyle?: string } }>(
  rule: Rule,
  flags: readonly FontFlag[],
): Rule[] {
  const { scope, settings } = rule;
  const fontStyle = settings.fontStyle && flags.reduce((text, flag) => text.replaceAll(flag, ''), settings.fontStyle);
  if (fontStyle === settings.fontStyle) return [rule];
  // VS Code ignores a comma at either end of a string. In a list, it would become a selector for all text.
  const pieces = typeof scope === 'string' ? scope.replace(/^,+|(?<!,),+$/g, '').split(',') : scope;
  const selectors = pieces.map((selector) => selector.trim());
  const [prose, code] = [selectors.filter(isProse), selectors.filter((selector) => !isProse(selector))];
  if (code.length === 0) return [rule];
  const stripped = { ...rule, settings: { ...settings, fontStyle: fontStyle?.trim().replace(/ +/g, ' ') } };
  if (prose.length === 0) return [stripped];
  return [
    { ...stripped, scope: code },
    { ...rule, scope: prose },
  ];
}

/** The TextMate layer of a palette that does not derive it: `textMateRules`, in their order. */
export function writtenTokenColors(palette: Palette): Sourced<TokenColorRule>[] {
  const flags = strippedFlags(palette);
  return palette.textMateRules
    .flatMap((rule) => withoutFlags(rule, flags))
    .map(({ location, settings, ...rule }) => {
      const set = Object.entries(settings).filter(([, value]) => value !== undefined);
      return { value: { ...rule, settings: Object.fromEntries(set) }, location };
    });
}

/** The semantic layer of a palette that does not derive it: `semanticRules`, in their order. */
export function writtenSemanticColors(palette: Palette): Map<string, Sourced<SemanticTokenStyle>> {
  const rules = new Map<string, Sourced<SemanticTokenStyle>>();
  const flags = strippedFlags(palette);
  for (const [id, { location, colorLocation, ...style }] of palette.semanticRules) {
    for (const flag of flags) style[flag] &&= false;
    rules.set(id, { value: style, location: colorLocation ?? location });
  }
  return rules;
}
