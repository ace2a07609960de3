import { toHex } from '../../core/color/color.js';
import type { UiKey } from '../../core/palette/ui.js';
import type { Painter } from '../../core/vscode/painter.js';
import type { Corpus } from '../../samples/sample.js';
import { paletteOf, textmatePainter, workbenchBuilder } from '../rebuild.js';
import { gatherEvidence, stackFor } from './evidence.js';
import { fitRoles } from './fit-roles.js';
import { fitScopes } from './fit-scopes.js';
import { fitUi, fitWorkbench } from './fit-workbench.js';
import { basicUi } from './infer-ui.js';
import type { InferredPalette } from './inferred-palette.js';
import { scopeProbes } from './scope-probes.js';
import { wildcardFonts } from './wildcard-fonts.js';
import type { ClassifiedKeys } from './workbench-keys.js';

/** If the workbench has no accent colour, it is taken from one of these scopes. */
const ACCENT_SCOPES = ['entity.name.function', 'keyword', 'string'];

/** The order in which `ui` colours are fitted. Each group is derived from the groups before it. */
const UI_BEFORE_CODE: readonly (readonly UiKey[])[] = [['surface'], ['error', 'warning', 'success', 'info']];
const UI_AFTER_CODE: readonly UiKey[] = ['selection', 'find', 'lineHighlight', 'cursor', 'border', 'muted'];

/** Starts with the `ui` colours that roles use as their defaults. */
function initialPalette(name: string, original: Painter, { kept, allowKeys }: ClassifiedKeys): InferredPalette {
  const inCode = ACCENT_SCOPES.map((scope) => original.textmate(stackFor(scope)).color);
  const inferred: InferredPalette = {
    name,
    type: original.theme.type,
    semanticHighlighting: original.theme.semanticHighlighting ? undefined : false,
    ui: basicUi(original, kept, inCode),
    tokens: new Map(),
    scopes: new Map(),
    workbench: new Map(),
    allowKeys,
  };
  const build = workbenchBuilder(inferred);
  return { ...inferred, ui: UI_BEFORE_CODE.reduce((ui, names) => fitUi(ui, names, kept, build), inferred.ui) };
}

function withCode(inferred: InferredPalette, original: Painter, corpus: Corpus): InferredPalette {
  const observations = gatherEvidence(original, corpus);
  const { foreground, success, error, warning, info } = paletteOf(inferred).ui;
  const tokens = fitRoles(observations, wildcardFonts(original), {
    foreground: toHex(foreground),
    success: toHex(success),
    error: toHex(error),
    warning: toHex(warning),
    info: toHex(info),
  });
  const forScopes = [...observations, ...scopeProbes(original, corpus)];
  return { ...inferred, tokens, scopes: fitScopes(forScopes, original, textmatePainter({ ...inferred, tokens })) };
}

/** Highlights are derived from the token colours, so the workbench is fitted last. */
function withWorkbench(inferred: InferredPalette, original: Painter, { kept }: ClassifiedKeys): InferredPalette {
  const build = workbenchBuilder(inferred);
  const ui = fitUi(inferred.ui, UI_AFTER_CODE, kept, build);
  return { ...inferred, ui, workbench: fitWorkbench(kept, original.workbench, (blocks) => build({ ui, ...blocks })) };
}

/** The shortest palette that we can find to reproduce a theme. */
export function fitPalette(name: string, original: Painter, keys: ClassifiedKeys, corpus: Corpus): InferredPalette {
  return withWorkbench(withCode(initialPalette(name, original, keys), original, corpus), original, keys);
}
