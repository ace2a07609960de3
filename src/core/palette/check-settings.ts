import { isRecord } from '../input/document.js';
import { joinPath } from '../input/join-path.js';
import type { Location } from '../input/problem.js';
import {
  described,
  listOf,
  mapOf,
  numberIn,
  objectOf,
  oneOf,
  type Place,
  refined,
  type Shape,
  text,
} from '../input/shape.js';
import { isDetailOf } from '../roles/details.js';
import { isRole, type Meaning, MODIFIERS, ROLE_NAMES } from '../roles/roles.js';
import { didYouMean } from '../text/suggest.js';

export const RULE_FAMILIES = ['contrast', 'coverage', 'distinct', 'stability', 'lint', 'grammar'] as const;
export type RuleFamilyName = (typeof RULE_FAMILIES)[number];

/** Whether `name` is this rule or its family. */
export const isUnder = (rule: string, name: string): boolean => rule === name || rule.startsWith(`${name}/`);

export const PRESETS = ['standard', 'essential'] as const;
export type Preset = (typeof PRESETS)[number];

export interface ContrastSettings {
  contrast?: number;
  highlightContrast?: number;
}

/** Accepts the faults that match all of its fields. */
export interface Waiver {
  /** A rule, or a family of them. */
  rule?: string;
  role?: Meaning;
  /** A workbench key; `*` stands for any text. */
  key?: string;
  language?: string;
  reason: string;
  location: Location;
}

export const RULE_LEVELS = ['off', 'info', 'warning', 'error'] as const;

/** The severity that the author gives to a rule, or to a family of them. */
export interface RuleSetting {
  rule: string;
  level: (typeof RULE_LEVELS)[number];
  location?: Location;
}

/** The `check` block of a palette or a config file. Its paths have been made relative to the working folder. */
export interface CheckSettings extends ContrastSettings {
  preset?: Preset;
  distance?: number;
  coverage?: number;
  /** Roles that look like plain text on purpose. */
  plain?: Meaning[];
  rules?: RuleSetting[];
  roles?: (ContrastSettings & { role: Meaning })[];
  waivers?: Waiver[];
  allowKeys?: string[];
  baseline?: string;
  languages?: string[];
  samples?: string[];
  grammars?: string[];
  extensions?: string[];
}

function readMeaning(selector: string, place: Place, part: 'key' | 'value'): Meaning | undefined {
  const [role = '', ...modifiers] = selector.split('.');
  if (!isRole(role)) {
    return place.reject(`unknown role "${role}". ${didYouMean(role, ROLE_NAMES, 'See docs/roles.md.')}`, part);
  }
  const unknown = modifiers.find((modifier) => !Object.hasOwn(MODIFIERS, modifier) && !isDetailOf(role, modifier));
  if (unknown === undefined) return { role, modifiers };
  const suggestion = didYouMean(unknown, Object.keys(MODIFIERS), 'See docs/roles.md.');
  return place.reject(`unknown modifier "${unknown}". ${suggestion}`, part);
}

const ratio = numberIn(1, 21);
const contrastFields = {
  contrast: described('The ratio that text needs. The default is 4.5, or 7 in a high-contrast theme.', ratio),
  highlightContrast: described(
    'Under this ratio, code on a highlight is an error. The default is 3, or 4.5 in a high-contrast theme.',
    ratio,
  ),
};
const contrastObject = objectOf(contrastFields);

const roleThreshold: Shape<ContrastSettings & { role: Meaning }> = {
  schema: { anyOf: [ratio.schema, contrastObject.schema] },
  read(value, place) {
    const role = readMeaning(String(place.path.at(-1)), place, 'key');
    const settings = isRecord(value) ? contrastObject.read(value, place) : { contrast: ratio.read(value, place) };
    return role && { ...settings, role };
  },
};

const ruleName = refined(text, (rule, place) =>
  oneOf('rule family', RULE_FAMILIES).read(rule.split('/')[0], place) ? rule.replace(/\/\*?$/, '') : undefined,
);

const role = refined(text, (value, place) => readMeaning(value, place, 'value'));

const ruleSetting = refined(oneOf('severity', RULE_LEVELS), (level, place): RuleSetting | undefined => {
  const rule = ruleName.read(place.path.at(-1), place);
  return rule === undefined ? undefined : { rule, level, location: place.location('key') };
});

const entriesOf = <T>(entry: Shape<T>): Shape<T[]> =>
  refined(mapOf(entry), (entries) => [...entries.values()].filter((each) => each !== undefined));

const waiver: Shape<Waiver> = refined(
  objectOf(
    {
      rule: described('A rule such as "contrast/code", or a family such as "contrast".', ruleName),
      role: described('A role, which includes the roles under it.', role),
      key: described('A workbench key. * stands for any text.', text),
      language: described('A language id.', text),
      reason: described('Why this is accepted. Reports show it.', text),
    },
    { required: ['reason'] },
  ),
  ({ reason = '', ...match }, place) =>
    Object.keys(match).length > 0
      ? { ...match, reason, location: place.location() }
      : place.reject('this waiver would accept everything. Give it a "rule", "role", "key" or "language".'),
);

const path = refined(text, (written, place) => {
  const { file } = place.location();
  return written.startsWith('!') ? `!${joinPath(file, written.slice(1))}` : joinPath(file, written);
});

export const checkSettings: Shape<CheckSettings> = described(
  'Settings for `themewright check` and `themewright coverage`. Paths are relative to this file.',
  objectOf({
    preset: described(
      '"essential" reports only what users would file a bug about. The default is "standard".',
      oneOf('preset', PRESETS),
    ),
    ...contrastFields,
    distance: described(
      'The OKLab distance under which neighbouring roles look alike. The default is 0.04.',
      numberIn(0, 1),
    ),
    coverage: described('The percentage of tokens that the theme must style in every language.', numberIn(0, 100)),
    roles: described('Contrast thresholds by role: { "comment": 3 }.', entriesOf(roleThreshold)),
    plain: described(
      'Roles that look like plain text on purpose. Coverage leaves them out, and says so.',
      listOf(role),
    ),
    rules: described('The severity of a rule or a family: { "lint/unknown-key": "off" }.', entriesOf(ruleSetting)),
    waivers: described('Findings that you accept, each with its reason.', listOf(waiver)),
    allowKeys: described('Workbench keys of other extensions, such as "gitlens.*".', listOf(text)),
    baseline: described('A baseline file. Only findings that are not in the file can fail the check.', path),
    languages: described('Check only these languages.', listOf(text)),
    samples: described('Globs of your own code, to use in place of the bundled samples.', listOf(path)),
    grammars: described('Grammar files to load: JSON, YAML or plist.', listOf(path)),
    extensions: described('Folders of language extensions to load.', listOf(path)),
  }),
);

/** Later thresholds and paths replace earlier ones; rules, waivers, role thresholds and allowed keys add up. */
export function mergeCheckSettings(under: CheckSettings = {}, over: CheckSettings = {}): CheckSettings {
  return {
    ...under,
    ...over,
    roles: [...(under.roles ?? []), ...(over.roles ?? [])],
    rules: [...(under.rules ?? []), ...(over.rules ?? [])],
    waivers: [...(under.waivers ?? []), ...(over.waivers ?? [])],
    allowKeys: [...(under.allowKeys ?? []), ...(over.allowKeys ?? [])],
  };
}

/** Whether a workbench key matches a pattern in which `*` stands for any text. */
export function matchesKey(pattern: string, key: string): boolean {
  const [head = '', ...parts] = pattern.split('*');
  if (parts.length === 0) return key === pattern;
  const tail = parts.pop() ?? '';
  let at = key.startsWith(head) ? head.length : -1;
  for (const part of parts) {
    const found = at < 0 ? -1 : key.indexOf(part, at);
    at = found < 0 ? -1 : found + part.length;
  }
  return at >= 0 && key.endsWith(tail) && key.length - tail.length >= at;
}
