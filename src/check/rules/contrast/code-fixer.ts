import { type Color, toHex } from '../../../core/color/color.js';
import { contrast } from '../../../core/color/contrast.js';
import { backgroundOf, type Surface, surfacesWithOwnColors } from '../../../core/vscode/workbench/surfaces.js';
import { needsRepair, type Severity } from '../../finding.js';
import { type FixContext, type Fixer, keyRepair, mayChange, type Repair } from '../../fixer.js';
import { causeOf, themeStart } from '../../workbench-cause.js';
import { layersOf } from './code-failures.js';
import { type ContrastNeed, roundRatio, TOO_STRONG } from './ratio.js';
import { strengthenTokenColors } from './strengthen-tokens.js';
import { type TokenColor, tokenColorsOf, type Use } from './token-colors.js';
import { UNSAMPLED_RULE, unsampledColorsOf, unsampledFault } from './unsampled.js';
import { type TextNeed, weakenHighlights } from './weaken-highlights.js';

const RULE = 'contrast/code';

/** Keys that colour code. If such a key has the same colour as a token, it changes with that token colour. */
const CODE_KEYS = [
  'editor.foreground',
  ...[1, 2, 3, 4, 5, 6].map((depth) => `editorBracketHighlight.foreground${depth}`),
];

/** The ratio under which a colour is an error on a surface, by the author's thresholds, severities and waivers. */
function errorThreshold({ context, graded, chosen }: FixContext, surface: Surface): (tokenColor: TokenColor) => number {
  if (chosen) {
    const here = chosen.filter((fault) => fault.surface === surface.name);
    return ({ hex }) => here.find(({ color }) => color === hex)?.required ?? 1;
  }
  const { keys } = causeOf(context, surface.name === 'editor' ? ['editor.background'] : layersOf(surface)).fields;
  const location = themeStart(context);
  /** By role: whether an error stays an error, and whether a warning becomes an error. */
  const known = new Map<string, boolean[]>();
  const thresholdOf = ({ role, text, highlight }: Use): number => {
    const fault = { rule: RULE, message: '', subject: '', location, roles: [role], keys };
    const { isProvisional } = surface;
    const isError = (severity: Severity): boolean => graded([{ ...fault, severity, isProvisional }]).some(needsRepair);
    if (!known.has(role)) known.set(role, [isError('error'), isError('warning')]);
    const [errorsCount, warningsCount] = known.get(role) ?? [];
    if (isProvisional) return warningsCount ? highlight : 1;
    if (!errorsCount) return 1;
    return surface.name === 'editor' || warningsCount ? text : highlight;
  };
  return ({ uses }) => Math.max(...uses.map(thresholdOf));
}

/** The colours that no sample shows and that are to be repaired, each with the ratio that it needs on the editor. */
function unsampledNeeds({ context, graded, chosen }: FixContext): Map<TokenColor, number> {
  return new Map(
    unsampledColorsOf(context).flatMap((tokenColor) => {
      const fault = unsampledFault(context, tokenColor);
      const isWanted = chosen
        ? chosen.some(({ rule, subject }) => rule === fault.rule && subject === fault.subject)
        : graded([fault]).some(needsRepair);
      return isWanted ? [[tokenColor, fault.required ?? 1] as const] : [];
    }),
  );
}

function tokenRepairs(fix: FixContext, tokenColor: TokenColor, to: Color, rule: string): Repair[] {
  const { window } = fix;
  const { workbench } = window.painter;
  const { hex, color, uses, roles } = tokenColor;
  const required = Math.max(...uses.map((use) => use.text));
  const ratioOf = (each: Color): number => roundRatio(contrast(each, workbench.editorBackground), required);
  const why = ratioOf(color) < required ? '' : ', to differ from other colours or to be readable on highlights';
  const reason = `${ratioOf(color).toFixed(2)}:1 on the editor`;
  const outcome: Repair['outcome'] = (_, final) => `now ${ratioOf(final).toFixed(2)}:1${why}`;
  const fault = { color: hex, ...(ratioOf(color) < required && { surface: 'editor' }) };
  const sharing = CODE_KEYS.filter((key) => {
    const own = key === 'editor.foreground' || workbench.isSet(key) ? workbench.get(key) : undefined;
    return own && toHex(own) === hex && mayChange(fix, key);
  });
  return [
    { kind: 'tokenColor', from: hex, to: toHex(to), roles, rule, reason, fault, outcome },
    ...sharing.map((key) => ({ ...keyRepair(window, key, to, rule, reason), fault, outcome, followsCode: true })),
  ];
}

/**
 * Solves the code's contrast as a whole. Token colours get what they need on the editor, and highlights are weakened
 * until those colours pass on them. Token colours change further only if a highlight would otherwise become invisible.
 */
export const fixCodeContrast: Fixer = (fix) => {
  const { context, window, chosen, keepColors, canHold } = fix;
  if (chosen?.every(({ remedy }) => !remedy?.isCode)) return [];
  const { workbench } = window.painter;
  const { editorBackground } = workbench;
  const tokenColors = tokenColorsOf(context);
  const surfaces = surfacesWithOwnColors(workbench);
  const thresholds = new Map(surfaces.map((surface) => [surface, errorThreshold(fix, surface)]));
  const unsampled = unsampledNeeds(fix);

  const solveTokens = (on: readonly (readonly [Surface, Color])[]): Map<TokenColor, Color> => {
    const needsOf = (tokenColor: TokenColor): ContrastNeed[] => {
      const onEditor = unsampled.get(tokenColor);
      if (onEditor) return [{ background: editorBackground, required: onEditor }];
      return on
        .map(([surface, background]) => ({ background, required: thresholds.get(surface)?.(tokenColor) ?? 1 }))
        .filter(({ required }) => required > 1);
    };
    const all = [...tokenColors, ...unsampled.keys()];
    return keepColors ? new Map() : strengthenTokenColors(all, editorBackground, needsOf);
  };
  const editor = surfaces
    .filter(({ name }) => name === 'editor')
    .map((surface) => [surface, editorBackground] as const);
  const onEditor = solveTokens(editor);

  const needsOn = (surface: Surface): TextNeed[] =>
    tokenColors
      .map((tokenColor) => {
        const color = onEditor.get(tokenColor) ?? tokenColor.color;
        const required = thresholds.get(surface)?.(tokenColor) ?? 1;
        // With `keepColors`, a dim colour may never pass. It then requires only that the highlight is not too strong.
        const most = keepColors ? contrast(color, editorBackground) / TOO_STRONG : required;
        return { color, required: Math.min(required, most) };
      })
      .filter(({ required }) => required > 1);
  const highlights = surfaces.filter(({ layers }) => layers.length > 0);
  const keepsHighlights = chosen?.some(({ remedy }) => remedy?.keepsHighlights);
  const weakened = weakenHighlights(window, highlights, needsOn, (key) => !keepsHighlights && mayChange(fix, key));

  const after = workbench.with(weakened);
  // A highlight that the file cannot set, or that gives only a warning, is no reason to change every token colour.
  const remaining = highlights
    .filter(({ isProvisional }) => !isProvisional)
    .filter((surface) => layersOf(surface).every((key) => canHold(key) || !workbench.get(key)))
    .map((surface) => [surface, backgroundOf(after, layersOf(surface))] as const);
  const highlightRepair = ([key, to]: [string, Color]): Repair => {
    const surface = highlights.find(({ layers }) => layers.includes(key));
    const reason = `${workbench.isSet(key) ? 'it' : "VS Code's default"} was too strong for code on ${surface?.label}`;
    return { ...keyRepair(window, key, to, RULE, reason), fault: { surface: surface?.name } };
  };
  return [
    ...[...solveTokens([...editor, ...remaining])].flatMap(([tokenColor, to]) =>
      tokenRepairs(fix, tokenColor, to, unsampled.has(tokenColor) ? UNSAMPLED_RULE : RULE),
    ),
    ...[...weakened].map(highlightRepair),
  ];
};
