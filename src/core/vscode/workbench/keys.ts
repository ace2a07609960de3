import data from '../../../../data/workbench-keys.json' with { type: 'json' };
import type { ThemeType } from '../theme.js';

/** A hex colour, another key, no colour, or a transform of these: `['transparent', 'foreground', 0.7]`. */
export type DefaultColor = string | null | Transform;

/** VS Code's colour transforms, under its own names. */
export type Transform =
  | readonly [name: 'darken' | 'lighten' | 'transparent', value: DefaultColor, factor: number]
  | readonly [name: 'opaque', value: DefaultColor, background: DefaultColor]
  | readonly [name: 'oneOf', values: readonly DefaultColor[]]
  | readonly [name: 'lessProminent', value: DefaultColor, background: DefaultColor, factor: number, alpha: number]
  | readonly [name: 'ifDefinedThenElse', key: string, whenSet: DefaultColor, otherwise: DefaultColor]
  | readonly [name: 'mix', value: DefaultColor, other: DefaultColor, ratio: number];

export interface WorkbenchKey {
  /** One default for every theme type, or one for each. Read it with `defaultOf`. */
  defaults: DefaultColor | Readonly<Record<ThemeType, DefaultColor>>;
  /** An opaque colour would hide what is under it. */
  translucent?: boolean;
  deprecated?: { successor?: string };
}

/** The release that the table is from: `VS Code 1.139`. */
export const KEYS_RELEASE = `VS Code ${data.vscode.replace(/\.\d+$/, '')}`;

let table: ReadonlyMap<string, WorkbenchKey> | undefined;

/** Every colour key that VS Code and its built-in extensions know. `npm run update:keys` updates the table. */
export function workbenchKeys(): ReadonlyMap<string, WorkbenchKey> {
  table ??= new Map(Object.entries(data.keys as unknown as Record<string, WorkbenchKey>));
  return table;
}

/** What VS Code uses where a theme of this type leaves the key unset. */
export function defaultOf(key: string, type: ThemeType): DefaultColor {
  const defaults = workbenchKeys().get(key)?.defaults ?? null;
  return typeof defaults === 'object' && defaults !== null && 'dark' in defaults ? defaults[type] : defaults;
}

/** The keys, and every key that their defaults can be made from. */
export function withDefaultSources(keys: readonly string[], type: ThemeType): Set<string> {
  const all = new Set(keys);
  for (const key of all) {
    const parts = [defaultOf(key, type) as unknown].flat(Number.POSITIVE_INFINITY);
    for (const part of parts) if (typeof part === 'string' && workbenchKeys().has(part)) all.add(part);
  }
  return all;
}
