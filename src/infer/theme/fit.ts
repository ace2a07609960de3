import { toHex } from '../../core/color/color.js';
import { groupBy, unique } from '../../core/lists.js';
import type { UiKey } from '../../core/palette/ui.js';
import type { UiSource } from '../../core/roles/roles.js';
import type { Painter } from '../../core/vscode/painter.js';
import type { Theme } from '../../core/vscode/theme.js';
import type { Corpus } from '../../samples/sample.js';
import { paletteOf, textmatePainter, workbenchBuilder } from '../rebuild.js';
import { gatherEvidence, stackFor } from './evidence.js';
import { fitRoles } from './fit-roles.js';
import { fitScopes } from './fit-scopes.js';
import { fitUi, fitWorkbench } from './fit-workbench.js';
import { StandIns, shapeOfRules } from './flavours.js';
import { basicUi } from './infer-ui.js';
import type { InferredPalette } from './inferred-palette.js';
import { scopeProbes } from './scope-probes.js';
import { italicTwins, withoutItalics } from './twins.js';
import { wildcardFonts } from './wildcard-fonts.js';
import type { ClassifiedKeys } from './workbench-keys.js';

/** One theme of the family that is being imported. */
export interface FittedTheme {
  original: Painter;
  keys: ClassifiedKeys;
  inferred: InferredPalette;
}

export interface FitOptions {
  corpus: Corpus;
  painterOf(theme: Theme): Painter;
  /** If set, `tokens` gets at most this many entries, and there are no `scopes`. */
  mostRoles?: number;
}

/** If the workbench has no accent colour, it is taken from one of these scopes. */
const ACCENT_SCOPES = ['entity.name.function', 'keyword', 'string'];

/** The order in which `ui` colours are fitted. Each group is derived from the groups before it. */
const UI_BEFORE_CODE: readonly (readonly UiKey[])[] = [['surface'], ['error', 'warning', 'success', 'info']];
const UI_AFTER_CODE: readonly UiKey[] = ['selection', 'find', 'lineHighlight', 'cursor', 'border', 'muted'];

/** Starts with the `ui` colours that roles use as their defaults. */
export function startFit(name: string, original: Painter, keys: ClassifiedKeys): FittedTheme {
  const { kept, allowKeys } = keys;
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
  const ui = UI_BEFORE_CODE.reduce((before, names) => fitUi(before, names, kept, build), inferred.ui);
  return { original, keys, inferred: { ...inferred, ui } };
}

/** One search for all the flavours. `rulesOf` gives the theme whose rules a flavour follows. */
function fitFlavours(
  flavours: readonly [FittedTheme, ...FittedTheme[]],
  rulesOf: (flavour: FittedTheme) => Theme,
  { corpus, painterOf, mostRoles }: FitOptions,
): InferredPalette[] {
  const [first, ...others] = flavours;
  const standIns = new StandIns();
  const uis = flavours.map(({ inferred }) => paletteOf(inferred).ui);
  const of = (key: UiSource): string => standIns.for(uis.map((ui) => toHex(ui[key])));
  const ui = {
    foreground: of('foreground'),
    success: of('success'),
    error: of('error'),
    warning: of('warning'),
    info: of('info'),
  };
  const painter = painterOf(standIns.theme([rulesOf(first), ...others.map(rulesOf)], ui.foreground));

  const hasScopes = mostRoles === undefined;
  const observations = gatherEvidence(painter, corpus, hasScopes);
  const tokens = fitRoles(observations, wildcardFonts(painter), ui, mostRoles);
  const byRoles = {
    ...first.inferred,
    tokens,
    ui: new Map([...first.inferred.ui, ...Object.entries(ui)] as [UiKey, string][]),
  };
  const scopes = hasScopes
    ? fitScopes([...observations, ...scopeProbes(painter, corpus)], painter, textmatePainter(byRoles))
    : new Map();
  return flavours.map(({ inferred, keys }, index) => {
    const own = { ...inferred, tokens: standIns.resolve(tokens, index), scopes: standIns.resolve(scopes, index) };
    return { ...own, ui: fitUi(own.ui, UI_AFTER_CODE, keys.kept, workbenchBuilder(own)) };
  });
}

/** Adds `tokens` and `scopes`, and the `ui` colours that are derived from the colours of code. */
export function withCode(family: readonly FittedTheme[], options: FitOptions): FittedTheme[] {
  const twins = italicTwins(family.map(({ original }) => original.theme));
  const rulesOf = ({ original: { theme } }: FittedTheme): Theme => ({
    ...(twins.get(theme) ?? theme),
    semanticHighlighting: theme.semanticHighlighting,
  });
  const palettes = new Map<FittedTheme | undefined, InferredPalette>();
  for (const flavours of groupBy(family, (each) => shapeOfRules(rulesOf(each))).values()) {
    const fitted = fitFlavours(flavours, rulesOf, options);
    // With `workbench`, nothing is lost if a `ui` colour is left out. So the flavours need not differ in their keys.
    const isKept = (key: UiKey): boolean =>
      options.mostRoles !== undefined || !UI_AFTER_CODE.includes(key) || fitted.every(({ ui }) => ui.has(key));
    for (const [index, inferred] of fitted.entries())
      palettes.set(flavours[index], { ...inferred, ui: new Map([...inferred.ui].filter(([key]) => isKept(key))) });
  }
  return family.map((fitted) => {
    const inferred = palettes.get(fitted) ?? fitted.inferred;
    return {
      ...fitted,
      inferred: twins.has(fitted.original.theme) ? withoutItalics(inferred, fitted.original) : inferred,
    };
  });
}

/** Adds `workbench`. A key that one theme must list is listed by all, so that the themes differ only in its colour. */
export function withWorkbench(family: readonly FittedTheme[]): FittedTheme[] {
  const alone = family.map((fitted) => {
    const build = workbenchBuilder(fitted.inferred);
    const fit = (listed?: readonly string[]): Map<string, string> =>
      fitWorkbench(fitted.keys.kept, fitted.original.workbench, build, listed);
    return { fitted, fit, workbench: fit() };
  });
  const listed = unique(alone.flatMap(({ workbench }) => [...workbench.keys()]));
  return alone.map(({ fitted, fit, workbench }) => {
    const lacksKeys = listed.some((key) => fitted.keys.kept.has(key) && !workbench.has(key));
    return { ...fitted, inferred: { ...fitted.inferred, workbench: lacksKeys ? fit(listed) : workbench } };
  });
}
