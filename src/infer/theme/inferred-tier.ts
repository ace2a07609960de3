import type { InferredPalette, InferredRule, InferredStyle } from './inferred-palette.js';

/** A hex colour, a `$name`, or a named colour with another opacity. */
export type ColorJson = string | { from: string; alpha: number };

/** Where a colour is used. It has the same `key` in each theme of a family. */
export interface ColorUse {
  block: 'ui' | 'tokens' | 'scopes' | 'workbench' | 'textMateRules' | 'semanticRules';
  key: string;
  hex: string;
}

export type StyleJson = Readonly<Record<string, unknown>>;

/** The blocks of an inferred palette, with colours as the file writes them. */
export interface InferredTier {
  ui: Map<string, ColorJson>;
  workbench: Map<string, ColorJson>;
  tokens: Map<string, StyleJson>;
  scopes: Map<string, StyleJson>;
  semanticRules: Map<string, StyleJson>;
  textMateRules?: object[];
}

export function tierOf(inferred: InferredPalette, write: (use: ColorUse) => ColorJson): InferredTier {
  const colors = (block: ColorUse['block'], entries: ReadonlyMap<string, string>): Map<string, ColorJson> =>
    new Map([...entries].map(([key, hex]) => [key, write({ block, key, hex })]));
  const styles = (
    block: ColorUse['block'],
    entries: ReadonlyMap<string, InferredStyle> = new Map(),
  ): Map<string, StyleJson> =>
    new Map(
      [...entries].map(([key, { foreground: hex, ...font }]) => [
        key,
        { foreground: hex && write({ block, key, hex }), ...font },
      ]),
    );
  const repeats = new Map<string, number>();
  const rule = ({ settings, ...rest }: InferredRule): object => {
    const scope = JSON.stringify(rest.scope);
    repeats.set(scope, (repeats.get(scope) ?? 0) + 1);
    const color = (name: 'foreground' | 'background'): unknown => {
      const hex = settings[name];
      const key = `${name} ${repeats.get(scope)} ${scope}`;
      return typeof hex === 'string' ? write({ block: 'textMateRules', key, hex }) : hex;
    };
    return { ...rest, settings: { ...settings, foreground: color('foreground'), background: color('background') } };
  };
  return {
    ui: colors('ui', inferred.ui),
    tokens: styles('tokens', inferred.tokens),
    scopes: styles('scopes', inferred.scopes),
    textMateRules: inferred.rules?.textMate.map(rule),
    semanticRules: styles('semanticRules', inferred.rules?.semantic),
    workbench: colors('workbench', inferred.workbench),
  };
}
