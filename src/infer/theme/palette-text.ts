import { formatPalette, type PaletteComments } from '../../core/palette/write.js';
import { ColorNames } from './color-names.js';
import type { InferredPalette } from './inferred-palette.js';
import { type InferredTier, tierOf } from './inferred-tier.js';
import { colorChanges, tierChanges } from './tier-changes.js';

const COMMENTS: PaletteComments = {
  semanticHighlighting: 'The original has this off. Set it to true, and language servers colour names by their roles.',
  tokens: 'A role that is left out takes the style of its parent.',
  scopes: 'Styles that roles cannot express. They apply only to TextMate scopes, and override the roles.',
  workbench: 'The original workbench colours. A key that you delete is derived from "ui".',
  variants: 'Each variant has only what differs from the theme above. null removes an entry.',
};

const EXACT_COMMENTS: PaletteComments = {
  ...COMMENTS,
  derive: `While both are false, this palette builds the original unchanged. Turn them on one at a time.
\`themewright diff HEAD:FILE FILE\` shows what a step changes since your last commit.`,
  'derive.workbench': 'true derives the keys that "workbench" leaves out from "ui", in place of VS Code\'s defaults.',
  'derive.tokens': `true colours all languages by the roles in "tokens" and "scopes".
You can then delete "textMateRules" and "semanticRules".`,
  semanticHighlighting:
    'The original has this off. Set it to true after "derive.tokens", so that servers use your roles.',
  ui: 'The window is derived from these once "derive.workbench" is true.',
  tokens: 'The roles nearest to the original. They have no effect until "derive.tokens" is true.',
  scopes: 'Styles that roles cannot express. They too have no effect until "derive.tokens" is true.',
  textMateRules: 'The original "tokenColors". They colour the code while "derive.tokens" is false.',
  semanticRules: 'The original "semanticTokenColors". They too apply while "derive.tokens" is false.',
  workbench: 'The original workbench colours. They always apply.',
  'check.allowKeys':
    'VS Code ignores these keys, which look like typos. Correct or delete them, here and under "workbench".',
};

function settingsOf(inferredPalettes: readonly InferredPalette[]): object | undefined {
  const allowKeys = [...new Set(inferredPalettes.flatMap((inferred) => inferred.allowKeys))];
  return allowKeys.length > 0 ? { allowKeys } : undefined;
}

function headOf({ name, type, rules, semanticHighlighting }: InferredPalette): object {
  return { format: 1, name, type, derive: rules && { workbench: false, tokens: false }, semanticHighlighting };
}

/**
 * The text of an inferred palette with only hex colours. It builds the same theme as `inferredPaletteText`, and is
 * faster to make.
 */
export function unnamedText(inferred: InferredPalette): string {
  const tier = tierOf(inferred, ({ hex }) => hex);
  return JSON.stringify({ ...headOf(inferred), ...tierChanges(undefined, tier), check: settingsOf([inferred]) });
}

/** Inferred palettes as the text of one palette file, with their colours named. `main` is the main theme. */
export function inferredPaletteText(
  main: InferredPalette,
  variants: readonly InferredPalette[],
  heading: string,
): string {
  const inferredPalettes = [main, ...variants];
  // An exact palette has every colour of the original as plain hex, where a search or `fix` finds it.
  const names = new ColorNames(inferredPalettes, main.rules === undefined);
  const tierAt = (inferred: InferredPalette): InferredTier =>
    tierOf(inferred, (use) => names.write(use, inferredPalettes.indexOf(inferred)));
  const [colors, tier] = [names.definitions(0), tierAt(main)];
  const isSemantic = ({ semanticHighlighting = true }: InferredPalette): boolean => semanticHighlighting;
  const variantOf = (inferred: InferredPalette): object => ({
    type: inferred.type,
    semanticHighlighting: isSemantic(inferred) === isSemantic(main) ? undefined : isSemantic(inferred),
    colors: colorChanges(colors, names.definitions(inferredPalettes.indexOf(inferred))),
    ...tierChanges(tier, tierAt(inferred)),
  });
  const data = {
    ...headOf(main),
    colors: colorChanges(undefined, colors),
    ...tierChanges(undefined, tier),
    variants:
      variants.length > 0 ? Object.fromEntries(variants.map((each) => [each.name, variantOf(each)])) : undefined,
    check: settingsOf(inferredPalettes),
  };
  return formatPalette(data, { '': heading, ...(main.rules ? EXACT_COMMENTS : COMMENTS) });
}
