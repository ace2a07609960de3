import { formatLocation, type Location } from '../core/input/problem.js';
import { fontOf } from '../core/roles/style.js';
import type { StyleSource } from '../core/vscode/painter.js';
import { FONT_FLAGS, fontStyleOf, type Style } from '../core/vscode/theme.js';

/** A colour, and a font as `fontStyle` spells it. */
export interface DescribedStyle {
  color: string;
  fontStyle: string;
}

export const toDescribedStyle = ({ color, font }: Style): DescribedStyle => ({ color, fontStyle: fontStyleOf(font) });

/** A theme's rule, by the selector that matched. What it does not set is left out. */
export interface RuleReference extends Partial<DescribedStyle> {
  selector: string;
  name?: string;
  /** For a semantic token with no semantic rule: the fallback scope through which VS Code found this TextMate rule. */
  fallbackScope?: string;
  location: Location;
}

export function referenceTo(source: StyleSource): RuleReference {
  const { file, line, column } = source.rule.location;
  const common = { color: source.rule.foreground, location: { file, line, column } };
  if (source.layer === 'semantic') {
    const setsFont = FONT_FLAGS.some((flag) => source.rule[flag] !== undefined);
    return { selector: source.rule.id, fontStyle: setsFont ? fontStyleOf(fontOf(source.rule)) : undefined, ...common };
  }
  const { name, font } = source.rule;
  return {
    selector: source.selector,
    name,
    fallbackScope: source.probe,
    fontStyle: font === undefined ? undefined : fontStyleOf(font),
    ...common,
  };
}

export function describeStyle({ color, fontStyle }: Partial<DescribedStyle>): string {
  return [color, fontStyle || (color ? '' : 'no font')].filter(Boolean).join(' ');
}

export function describeRule(rule: RuleReference): string {
  const { selector, name, fallbackScope, location } = rule;
  const how = [name && `in "${name}"`, fallbackScope && `through the fallback scope ${fallbackScope}`].filter(Boolean);
  return [
    selector ? `"${selector}"` : 'a stray comma',
    ...how,
    `sets ${describeStyle(rule)}`,
    `(${formatLocation(location)})`,
  ].join(' ');
}
