import type { Location } from '../input/problem.js';

/** What one selector of the TextMate layer sets. Entries with the same name and style become one rule. */
export interface ScopeEntry {
  name: string;
  foreground?: string;
  font?: number;
  location: Location;
}

/** By selector, in the order of the theme file. */
export type ScopeEntries = Map<string, ScopeEntry>;
