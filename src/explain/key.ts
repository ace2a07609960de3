import { toHex } from '../core/color/color.js';
import type { Target } from '../core/compile/target.js';
import { formatLocation, type Location } from '../core/input/problem.js';
import type { WorkbenchColors } from '../core/vscode/workbench/colors.js';
import { workbenchKeys } from '../core/vscode/workbench/keys.js';
import type { LabelledText } from './token.js';

export interface KeyExplanation {
  key: string;
  /** Absent if neither the theme nor VS Code gives the key a colour. */
  color?: string;
  /** Whether the colour is VS Code's default. */
  isDefault: boolean;
  /** How the colour was derived, in words. */
  derivation: string;
  /** The key, then each key that its default comes from. */
  chain: string[];
  /** Where the theme or palette sets the source of this colour. */
  location?: Location;
  /** If the key is deprecated, the key that replaces it. */
  successor?: string;
}

export function explainKey(key: string, { theme, compiled }: Target, workbench: WorkbenchColors): KeyExplanation {
  const color = workbench.get(key);
  const isDefault = !workbench.isSet(key);
  const chain = workbench.chain(key);
  const location = theme.colors.get(chain.at(-1) ?? key)?.location;
  return {
    key,
    color: color && toHex(color),
    isDefault,
    derivation: isDefault
      ? `VS Code's default: ${workbench.describeDefault(key)}`
      : (compiled?.derivationOf(key) ?? 'set by the theme'),
    chain,
    location: location && { file: location.file, line: location.line, column: location.column },
    successor: workbenchKeys().get(key)?.deprecated?.successor,
  };
}

export function describeKey({ key, color, derivation, chain, location, successor }: KeyExplanation): LabelledText[] {
  const rows: [string, string | false | undefined][] = [
    ['Key', key],
    ['Colour', color ?? 'none'],
    ['Derivation', derivation],
    ['Chain', chain.length > 1 && chain.join(' ← ')],
    ['Line', location && formatLocation(location)],
    ['Deprecated', successor && `use ${successor}`],
  ];
  return rows.filter((row): row is LabelledText => Boolean(row[1]));
}
