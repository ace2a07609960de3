import { toHex } from '../../core/color/color.js';
import type { UiKey } from '../../core/palette/ui.js';
import type { Painter } from '../../core/vscode/painter.js';
import type { Corpus } from '../../samples/sample.js';
import type { Draft } from './draft.js';
import { gatherEvidence, stackFor } from './evidence.js';
import { fitRoles } from './fit-roles.js';
import { fitScopes } from './fit-scopes.js';
import { fitUi, fitWorkbench } from './fit-workbench.js';
import { basicUi } from './infer-ui.js';
import { paletteOf, textmatePainter, workbenchBuilder } from './rebuild.js';
import { wildcardFonts } from './wildcard-fonts.js';
import type { SortedKeys } from './workbench-keys.js';

/** Where the window has no accent, one of these lends its colour. */
const ACCENT_SCOPES = ['entity.name.function', 'keyword', 'string'];

/** The `ui` colours in the order that they are settled in. Each group is derived from those before it. */
const UI_BEFORE_CODE: readonly (readonly UiKey[])[] = [['surface'], ['error', 'warning', 'success', 'info']];
const UI_AFTER_CODE: readonly UiKey[] = ['selection', 'find', 'lineHighlight', 'cursor', 'border', 'muted'];

/** The colours that roles start from come first. */
function firstDraft(name: string, original: Painter, { kept, allowKeys }: SortedKeys): Draft {
  const inCode = ACCENT_SCOPES.map((scope) => original.textmate(stackFor(scope)).color);
  const draft: Draft = {
    name,
    type: original.theme.type,
    ui: basicUi(original, kept, inCode),
    tokens: new Map(),
    scopes: new Map(),
    workbench: new Map(),
    allowKeys,
  };
  const build = workbenchBuilder(draft);
  return { ...draft, ui: UI_BEFORE_CODE.reduce((ui, names) => fitUi(ui, names, kept, build), draft.ui) };
}

function withCode(draft: Draft, original: Painter, corpus: Corpus): Draft {
  const sightings = gatherEvidence(original, corpus);
  const { foreground, success, error, warning } = paletteOf(draft).ui;
  const tokens = fitRoles(sightings, wildcardFonts(original), {
    foreground: toHex(foreground),
    success: toHex(success),
    error: toHex(error),
    warning: toHex(warning),
  });
  return { ...draft, tokens, scopes: fitScopes(sightings, original, textmatePainter({ ...draft, tokens })) };
}

/** Highlights are solved for the code's colours, so the window comes last. */
function withWindow(draft: Draft, original: Painter, { kept }: SortedKeys): Draft {
  const build = workbenchBuilder(draft);
  const ui = fitUi(draft.ui, UI_AFTER_CODE, kept, build);
  return { ...draft, ui, workbench: fitWorkbench(kept, original.workbench, (blocks) => build({ ui, ...blocks })) };
}

/** The shortest palette that we can find for a theme's look. */
export function fitDraft(name: string, original: Painter, keys: SortedKeys, corpus: Corpus): Draft {
  return withWindow(withCode(firstDraft(name, original, keys), original, corpus), original, keys);
}
