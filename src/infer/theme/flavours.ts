/** Flavours are themes that have the same rules in other colours. */
import { fromHex } from '../../core/color/color.js';
import type { Theme } from '../../core/vscode/theme.js';
import { type InferredStyle, NO_LOCATION } from './inferred-palette.js';

/** Equal for the themes that are flavours of each other. */
export function shapeOfRules({ tokenRules, semanticRules, semanticHighlighting }: Theme): string {
  return JSON.stringify([
    semanticHighlighting,
    tokenRules.map(({ foreground, written }) => [
      written?.scope,
      written?.fontStyle,
      foreground ? true : written?.foreground,
    ]),
    semanticRules.map(({ location, foreground, ...rule }) => [rule, Boolean(foreground)]),
  ]);
}

/**
 * Lets one search serve all flavours, so that they get the same entries. A stand-in is a made-up colour that stands for
 * one colour in each flavour. Two rules have the same stand-in only if they have the same colour in every flavour.
 */
export class StandIns {
  private readonly byColors = new Map<string, string>();
  private readonly colors = new Map<string, readonly (string | undefined)[]>();

  /** `hexes` has one colour for each flavour. */
  for(hexes: readonly (string | undefined)[]): string {
    const standIn = this.byColors.get(hexes.join()) ?? `#${(this.colors.size + 1).toString(16).padStart(6, '0')}`;
    this.byColors.set(hexes.join(), standIn);
    this.colors.set(standIn, hexes);
    return standIn;
  }

  /** The flavours' rules, with stand-ins for their colours. `foreground` is the stand-in for plain text. */
  theme(flavours: readonly [Theme, ...Theme[]], foreground: string): Theme {
    const [first] = flavours;
    const at = (list: 'tokenRules' | 'semanticRules', index: number): string =>
      this.for(flavours.map((theme) => theme[list][index]?.foreground));
    return {
      ...first,
      colors: new Map([['editor.foreground', { color: fromHex(foreground), location: NO_LOCATION }]]),
      tokenRules: first.tokenRules.map((rule, index) => {
        const foreground = rule.foreground && at('tokenRules', index);
        return foreground ? { ...rule, foreground, written: rule.written && { ...rule.written, foreground } } : rule;
      }),
      semanticRules: first.semanticRules.map((rule, index) =>
        rule.foreground ? { ...rule, foreground: at('semanticRules', index) } : rule,
      ),
    };
  }

  /** `styles` in the colours of one flavour. */
  resolve(styles: ReadonlyMap<string, InferredStyle>, flavour: number): Map<string, InferredStyle> {
    const colorOf = (hex: string | undefined): string | undefined => hex && (this.colors.get(hex)?.[flavour] ?? hex);
    return new Map([...styles].map(([key, style]) => [key, { ...style, foreground: colorOf(style.foreground) }]));
  }
}
