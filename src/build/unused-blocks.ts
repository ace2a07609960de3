import { groupBy, unique } from '../core/lists.js';
import type { Palette } from '../core/palette/palette.js';

function unusedBlocksOf({ derive, tokens, scopes, textMateRules, semanticRules }: Palette): string[] {
  const notes: string[] = [];
  if (!derive.tokens && tokens.length + scopes.length > 0)
    notes.push('"tokens" and "scopes" do not colour code while "derive.tokens" is false. Edit "textMateRules".');
  if (derive.tokens && textMateRules.length + semanticRules.size > 0)
    notes.push('"textMateRules" and "semanticRules" have no effect while "derive.tokens" is true. Edit "tokens".');
  if (!derive.workbench)
    notes.push('"ui" does not colour the window while "derive.workbench" is false. Edit "workbench".');
  return notes;
}

/** Why an edit may have had no effect. There are notes only for a palette file whose themes all stayed as they were. */
export function unusedBlockNotes(palettes: readonly Palette[], hasChanged: (palette: Palette) => boolean): string[] {
  return [...groupBy(palettes, ({ file }) => file)]
    .filter(([, themes]) => !themes.some(hasChanged))
    .flatMap(([file, themes]) => unique(themes.flatMap(unusedBlocksOf)).map((note) => `in ${file}, ${note}`));
}
