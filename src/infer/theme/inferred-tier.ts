import { fromHex } from '../../core/color/color.js';
import { isDark } from '../../core/color/contrast.js';
import type { ThemeType } from '../../core/vscode/theme.js';
import type { InferredPalette, InferredRule, InferredStyle } from './inferred-palette.js';

/** A hex colour, a `$name`, or a named colour with another opacity. */
export type ColorJson = string | { from: string; alpha: number };

/** Where a colour is used. It has the same `key` in each theme of a family. */
export interface ColorUse {
  block: 'ui' | 'terminal' | 'tokens' | 'scopes' | 'workbench' | 'textMateRules' | 'semanticRules';
  key: string;
  hex: string;
  /** In `textMateRules`, the rule's scope. */
  scope?: InferredRule['scope'];
}

export type StyleJson = Readonly<Record<string, unknown>>;

/** An inferred palette, with colours as the file writes them. */
export interface InferredTier {
  /** An inherited `type` flips when the background does. So the type is written if either of them changes. */
  side: { type: ThemeType; isDark: boolean };
  semanticHighlighting: boolean;
  italic: boolean;
  colors: Map<string, ColorJson>;
  ui: Map<string, ColorJson>;
  terminal: Map<string, ColorJson>;
  workbench: Map<string, ColorJson>;
  tokens: Map<string, StyleJson>;
  scopes: Map<string, StyleJson>;
  semanticRules: Map<string, StyleJson>;
  textMateRules?: object[];
}

export function tierOf(
  inferred: InferredPalette,
  write: (use: ColorUse) => ColorJson,
  named: Map<string, ColorJson> = new Map(),
): InferredTier {
  const colors = (block: ColorUse['block'], entries: ReadonlyMap<string, string> = new Map()): Map<string, ColorJson> =>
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
      return typeof hex === 'string' ? write({ block: 'textMateRules', key, hex, scope: rest.scope }) : hex;
    };
    return { ...rest, settings: { ...settings, foreground: color('foreground'), background: color('background') } };
  };
  return {
    side: { type: inferred.type, isDark: isDark(fromHex(inferred.ui.get('background') ?? '#000000')) },
    semanticHighlighting: inferred.semanticHighlighting ?? true,
    italic: inferred.italic ?? true,
    colors: named,
    ui: colors('ui', inferred.ui),
    terminal: colors('terminal', inferred.terminal),
    tokens: styles('tokens', inferred.tokens),
    scopes: styles('scopes', inferred.scopes),
    textMateRules: inferred.rules?.textMate.map(rule),
    semanticRules: styles('semanticRules', inferred.rules?.semantic),
    workbench: colors('workbench', inferred.workbench),
  };
}
