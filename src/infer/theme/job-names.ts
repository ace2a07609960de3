/** Names for a colour that say what it is used for. */
import { isLanguageScope, subjectOf } from '../../core/compile/bridge/row.js';
import { unique } from '../../core/lists.js';
import { ROLE_NAMES } from '../../core/roles/roles.js';
import { capitalized } from '../../core/text/wording.js';
import { workbenchKeys } from '../../core/vscode/workbench/keys.js';
import type { ColorUse } from './inferred-tier.js';
import { addWeight, heaviest } from './weights.js';

/** The jobs that best describe a colour with many uses, best first. */
const MAIN_JOBS = [
  ...['background', 'foreground', 'surface', 'accent', 'muted', 'comment', 'border'],
  ...[
    'keyword',
    'string',
    'function',
    'type',
    'number',
    'variable',
    'punctuation',
    'operator',
    'property',
    'parameter',
  ],
  ...['selection', 'lineHighlight', 'find', 'error', 'warning', 'success', 'info'],
  ...['sideBar', 'widget', 'panel', 'statusBar', 'activityBar', 'input', 'windowText', 'lineNumber', 'cursor'],
  ...['listActiveSelection', 'listHover', 'button', 'widgetShadow'],
  ...ROLE_NAMES.filter((role) => role !== 'text'),
];

/** A colour with this many keys is named for what most of them are, because no single key describes it. */
const MANY_KEYS = 5;
const KINDS_OF_KEY: readonly (readonly [pattern: RegExp, names: readonly string[]])[] = [
  [/border/i, ['border', 'outline', 'edge']],
  [/highlight|match/i, ['highlight']],
  [/hover/i, ['hover']],
  [/background/i, ['overlay', 'fill']],
  [/foreground/i, ['label']],
];

const JOBS_OF_KEYS = new Map([
  ['foreground', 'windowText'],
  ['descriptionForeground', 'muted'],
  ['errorForeground', 'errorText'],
  ['selection.background', 'inputSelection'],
]);

const camelCase = (text: string): string =>
  (text.match(/[a-z\d]+/gi) ?? [])
    .map(capitalized)
    .join('')
    .replace(/^./, (first) => first.toLowerCase());

/** `editorLineNumber.foreground` is `lineNumber`, `badge.background` is `badge`, and `badge.foreground` is `badgeText`. */
function jobOfKey(key: string): string {
  const own = JOBS_OF_KEYS.get(key);
  if (own) return own;
  const hasBackground = workbenchKeys().has(
    key.replace(/foreground/, 'background').replace(/Foreground/, 'Background'),
  );
  return key
    .replace(/^editor(?!\.(back|fore)ground|Group)|(?<=^git)Decoration|Resource|\bansi|[bB]ackground|Color$/g, '')
    .replace(/foreground/i, hasBackground ? '.text' : '');
}

const firstSubjectOf = (scope: string | readonly string[]): string =>
  subjectOf([scope].flat().join().split(',')[0]?.trim() ?? '');

/** The first two telling words of the first selector: `entity.name.tag.html` is `tagHtml`. */
function jobOfScope(scope: string | readonly string[]): string {
  const subject = firstSubjectOf(scope);
  const parts = subject.split('.').filter((part) => !/^(entity|name|other|meta|markup|definition)$/.test(part));
  return isLanguageScope(subject) ? 'plainCode' : parts.slice(0, 2).join('.') || subject;
}

const isScope = ({ block }: ColorUse): boolean => block === 'scopes' || block === 'textMateRules';

function jobOf(use: ColorUse): string {
  const { block, key, scope = key } = use;
  if (block === 'workbench') return jobOfKey(key);
  if (block === 'terminal') return `terminal.${key}`;
  return isScope(use) ? jobOfScope(scope) : key;
}

function namesForKind(uses: readonly ColorUse[]): readonly string[] {
  const keys = uses.filter(({ block }) => block === 'workbench').map(({ key }) => key);
  const counts = new Map<readonly string[], number>();
  for (const key of keys) addWeight(counts, KINDS_OF_KEY.find(([pattern]) => pattern.test(key))?.[1] ?? [], 1);
  return (keys.length >= MANY_KEYS && heaviest(counts)) || [];
}

/** The names that these uses suggest, best first. A short name is most often the name of a large thing. */
export function jobNames(uses: readonly ColorUse[]): string[] {
  const namesOf = (read: (use: ColorUse) => string): string[] =>
    uses
      .map((use) => camelCase(read(use)))
      .filter((name) => /^[a-z].{1,59}$/.test(name))
      .sort((a, b) => a.length - b.length);
  const inFull = namesOf(({ key, scope = key }) => firstSubjectOf(scope));
  // The scope `meta.function` is not the role `function`.
  const exact = uses.filter((use) => !isScope(use)).map((use) => camelCase(jobOf(use)));
  const main = MAIN_JOBS.filter((job) => exact.includes(job));
  return unique([...main, ...namesForKind(uses), ...namesOf(jobOf), ...inFull]);
}
