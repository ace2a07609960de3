import { isDeepStrictEqual } from 'node:util';
import { subjectOf } from '../../core/compile/bridge/row.js';
import { groupBy, unique } from '../../core/lists.js';
import { words } from '../../core/text/wording.js';
import { FONT_FLAGS } from '../../core/vscode/theme.js';
import type { InferredRule } from './inferred-palette.js';

/** What a rule sets for one of its selectors. */
interface SelectorSetting {
  selector: string;
  /** Whether both layers of VS Code read the selector in the same way, so that it can move to another rule. */
  isPlain: boolean;
  value: string;
}

const PLAIN = /^\w[\w-]*(\.[\w-]+)*( (> )?\w[\w-]*(\.[\w-]+)*)*$/;
/** A rule with exactly this scope turns off VS Code's own rules for logs. */
const REPLACES_LOG_COLORS = 'token.info-token';

/** One odd selector can change how the rest of a string is read, so such a string stays whole. */
function selectorsOf({ scope }: InferredRule): Omit<SelectorSetting, 'value'>[] {
  if (typeof scope !== 'string') return scope.map((selector) => ({ selector, isPlain: PLAIN.test(selector) }));
  const pieces = scope.split(',').map((piece) => piece.trim());
  const isPlain = scope !== REPLACES_LOG_COLORS && pieces.every((piece) => PLAIN.test(piece));
  if (!isPlain) return [{ selector: JSON.stringify(scope), isPlain }];
  return pieces.map((selector) => ({ selector, isPlain: true }));
}

/** `"normal"` and `""` are the same font. A text such as `"italics"` is not: only the semantic layer sees a flag in it. */
function fontIn({ settings: { fontStyle } }: InferredRule): string | undefined {
  if (fontStyle === undefined) return undefined;
  const flags = FONT_FLAGS.filter((flag) => fontStyle.includes(flag));
  return flags.every((flag) => fontStyle.split(' ').includes(flag)) ? flags.join(' ') : fontStyle;
}

function restOf({ settings: { fontStyle, ...rest } }: InferredRule): string | undefined {
  return Object.values(rest).some((value) => value !== undefined) ? JSON.stringify(rest) : undefined;
}

const settingsOf = (rules: readonly InferredRule[], read: typeof fontIn): SelectorSetting[] =>
  rules.flatMap((rule) => {
    const value = read(rule);
    return value === undefined ? [] : selectorsOf(rule).map((each) => ({ ...each, value }));
  });

/** Order matters only between selectors that end in the same scope. An odd selector can end in any of its scopes. */
const subjectsOf = ({ selector, isPlain }: SelectorSetting): string[] =>
  isPlain ? [subjectOf(selector)] : ['', ...words(selector.replace(/[^\w.-]|\.(?![\w-])|(?<![\w.-])-/g, ' '))];

function differingSubjects(before: readonly SelectorSetting[], after: readonly SelectorSetting[]): Set<string> {
  const bySubject = (settings: readonly SelectorSetting[]): Map<string, unknown> =>
    groupBy(
      settings.flatMap((setting) => subjectsOf(setting).map((subject) => ({ subject, setting }))),
      ({ subject }) => subject,
    );
  const [was, is] = [bySubject(before), bySubject(after)];
  return new Set([...was.keys(), ...is.keys()].filter((key) => !isDeepStrictEqual(was.get(key), is.get(key))));
}

/** One rule for each font. A selector starts a new rule if it must follow a rival that has another font. */
function asRules(fonts: readonly SelectorSetting[]): InferredRule[] {
  const rules: { scope: string[]; settings: { fontStyle: string } }[] = [];
  for (const { selector, value } of fonts) {
    const rival = rules.findLastIndex(({ scope }) => scope.some((other) => subjectOf(other) === subjectOf(selector)));
    const shared = rules.find(({ settings }, index) => index >= rival && settings.fontStyle === value);
    if (shared) shared.scope = unique([...shared.scope, selector]);
    else rules.push({ scope: [selector], settings: { fontStyle: value } });
  }
  return rules;
}

/**
 * The rules that, after `base`, style every token as `wanted` does. They set only fonts. The result is `undefined` if
 * the lists differ in more than fonts, or if `base` sets a font that `wanted` inherits: no later rule can undo that.
 */
export function fontPatch(base: readonly InferredRule[], wanted: readonly InferredRule[]): InferredRule[] | undefined {
  if (differingSubjects(settingsOf(base, restOf), settingsOf(wanted, restOf)).size > 0) return undefined;
  const [before, after] = [settingsOf(base, fontIn), settingsOf(wanted, fontIn)];
  const differing = differingSubjects(before, after);
  const isAffected = (setting: SelectorSetting): boolean => subjectsOf(setting).some((each) => differing.has(each));
  const patch = after.filter(isAffected);
  const patched = new Set(patch.filter(({ isPlain }) => isPlain).map(({ selector }) => selector));
  if (![...before.filter(isAffected), ...patch].every(({ selector }) => patched.has(selector))) return undefined;

  const rules = asRules(patch);
  // Even a rule that sets nothing hides the rules with less specific parents.
  const selectorsIn = (list: readonly InferredRule[]): Set<string> =>
    new Set(list.flatMap(selectorsOf).map(({ selector }) => selector));
  return isDeepStrictEqual(selectorsIn([...base, ...rules]), selectorsIn(wanted)) ? rules : undefined;
}
