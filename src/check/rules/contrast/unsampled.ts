/** The colours of rules that no sample shows. Other code will show them, so they must be readable on the editor. */
import { type Color, fromHex, isHex, isSameColor, toHex } from '../../../core/color/color.js';
import { composite, contrast } from '../../../core/color/contrast.js';
import { meaningOf, stackMatching } from '../../../core/compile/bridge/meaning.js';
import type { Location } from '../../../core/input/problem.js';
import { groupBy, unique } from '../../../core/lists.js';
import { type Meaning, roleLabel } from '../../../core/roles/roles.js';
import { fromServer, translate } from '../../../core/roles/translate.js';
import { listed } from '../../../core/text/wording.js';
import { isDefaultLogColor } from '../../../core/vscode/painter.js';
import { quote } from '../../../core/vscode/read/partial-theme.js';
import type { SemanticRule, TokenRule } from '../../../core/vscode/theme.js';
import type { CheckContext } from '../../context.js';
import type { Fault } from '../../finding.js';
import { isDeadSelector } from '../lint/scope-selectors.js';
import { roundRatio } from './ratio.js';
import { PLAIN_TEXT, type TokenColor, tokenColorsOf } from './token-colors.js';

export const UNSAMPLED_RULE = 'contrast/unsampled';

/** No grammar gives these scopes. Many themes began in TextMate or Sublime Text, and still have rules for them. */
const FOREIGN_SCOPE = /sublimelinter|brackethighlighter|git_gutter|find-in-files|(^| )(header|object|declaration)\b/i;

/** One selector that a rule gives a colour. */
interface ColoredSelector {
  selector: string;
  hex: string;
  meaning: Meaning | undefined;
  language?: string;
  location: Location;
}

/** A colour that no sample shows, and that is hard to read for these selectors. */
interface UnsampledColor extends TokenColor {
  selectors: readonly [ColoredSelector, ...ColoredSelector[]];
}

type IsInDoubt = (rule: TokenRule | SemanticRule) => boolean;

/** The author meant the text to be on the rule's background. That VS Code never draws it is `lint/token-background`. */
function ownBackgroundOf({ written }: TokenRule, editor: Color): Color | undefined {
  return written?.background && isHex(written.background) ? composite(editor, fromHex(written.background)) : undefined;
}

function textmateSelectors({ theme, painter, thresholds }: CheckContext, isInDoubt: IsInDoubt): ColoredSelector[] {
  return theme.tokenRules.filter(isInDoubt).flatMap((rule) => {
    const { foreground: hex = '', selectors, location } = rule;
    const background = ownBackgroundOf(rule, painter.workbench.editorBackground);
    return selectors.flatMap((selector) => {
      if (isDeadSelector(selector) || FOREIGN_SCOPE.test(selector)) return [];
      const stack = stackMatching(selector);
      const { colorFrom } = painter.textmate(stack);
      if (colorFrom?.rule !== rule || isDefaultLogColor(selector, hex, theme.type)) return [];
      const meaning = meaningOf(stack);
      if (background && contrast(fromHex(hex), background) >= thresholds.highlight(meaning)) return [];
      return { selector, hex, meaning, location };
    });
  });
}

function semanticSelectors({ theme }: CheckContext, isInDoubt: IsInDoubt): ColoredSelector[] {
  if (!theme.semanticHighlighting || !theme.semanticRules.some(isInDoubt)) return [];
  const lastById = new Map(theme.semanticRules.flatMap((rule) => (rule.foreground ? [[rule.id, rule]] : [])));
  return [...lastById.values()].filter(isInDoubt).map(({ id, selector, foreground: hex = '', location }) => {
    const { language } = selector;
    return { selector: id, hex, meaning: translate(fromServer(selector, language)), language, location };
  });
}

/** Returns a test of whether a rule has a colour that may be too dim, and that `contrast/code` does not judge. */
function doubtFinder(context: CheckContext): IsInDoubt {
  const { editorBackground } = context.painter.workbench;
  const verdicts = new Map(tokenColorsOf(context).map(({ hex }) => [hex, false]));
  // Rules for the other languages are of no interest to an author who chose the languages.
  const chosen = context.hasChosenLanguages ? new Set(context.painted.map(({ after }) => after.color)) : undefined;
  const isDim = (hex: string): boolean => {
    const color = fromHex(hex);
    const isHiddenOnPurpose = color.alpha === 0 || isSameColor(color, editorBackground);
    return !isHiddenOnPurpose && contrast(color, editorBackground) < context.highestContrast;
  };
  return ({ foreground: hex }) => {
    if (hex === undefined || chosen?.has(hex) === false) return false;
    if (!verdicts.has(hex)) verdicts.set(hex, isDim(hex));
    return verdicts.get(hex) === true;
  };
}

export function unsampledColorsOf(context: CheckContext): UnsampledColor[] {
  const { thresholds, painter } = context;
  const isInDoubt = doubtFinder(context);
  const requiredFor = ({ meaning }: ColoredSelector): number => thresholds.text(meaning ?? PLAIN_TEXT);
  const failing = [...textmateSelectors(context, isInDoubt), ...semanticSelectors(context, isInDoubt)].filter(
    (each) => contrast(fromHex(each.hex), painter.workbench.editorBackground) < requiredFor(each),
  );
  return [...groupBy(failing, ({ hex }) => hex)].map(([hex, selectors]) => {
    const uses = selectors.map((each) => ({
      role: roleLabel(each.meaning),
      text: requiredFor(each),
      highlight: 1,
      tokens: 0,
    }));
    return { hex, color: fromHex(hex), uses, roles: unique(uses.map(({ role }) => role)), selectors };
  });
}

export function unsampledFault(
  { painter }: CheckContext,
  { hex, color, uses, roles, selectors }: UnsampledColor,
): Fault {
  const { editorBackground } = painter.workbench;
  const [{ location, language }] = selectors;
  const required = Math.max(...uses.map(({ text }) => text));
  const ratio = roundRatio(contrast(color, editorBackground), required);
  const names = listed(unique(selectors.map(({ selector }) => quote(selector))), 2);
  return {
    rule: UNSAMPLED_RULE,
    severity: 'warning',
    isProvisional: true,
    message: `${hex} (${names}) has ${ratio.toFixed(2)}:1 on the editor, under ${required}:1.`,
    location,
    subject: hex,
    ratio,
    required,
    color: hex,
    background: toHex(editorBackground),
    surface: 'editor',
    roles,
    language: selectors.every((each) => each.language === language) ? language : undefined,
    remedy: {
      keys: [],
      isCode: true,
      keepsHighlights: true,
      culprit: 'editor.background',
      ratioIn: (_, code = color) => contrast(code, editorBackground),
    },
  };
}
