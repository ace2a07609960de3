/** Names for a colour that say what it is used for. */
import { isLanguageScope, subjectOf } from '../../core/compile/bridge/row.js';
import { unique } from '../../core/lists.js';
import { ROLE_NAMES } from '../../core/roles/roles.js';
import { capitalized } from '../../core/text/wording.js';
import { workbenchKeys } from '../../core/vscode/workbench/keys.js';
import type { ColorUse } from './inferred-tier.js';

/** The jobs that best describe a colour with many uses, best first. */
const MAIN_JOBS = [
  ...['background', 'foreground', 'surface', 'accent', 'muted', 'comment', 'border'],
  ...ROLE_NAMES.filter((role) => role !== 'text'),
  ...['selection', 'lineHighlight', 'find', 'error', 'warning', 'success', 'info'],
  ...['sideBar', 'widget', 'panel', 'input', 'statusBar', 'activityBar', 'windowText', 'lineNumber', 'cursor'],
  ...['listActiveSelection', 'listHover', 'button', 'focusBorder', 'panelBorder', 'inputBorder', 'widgetShadow'],
];

const camelCase = (text: string): string =>
  (text.match(/[a-z\d]+/gi) ?? [])
    .map(capitalized)
    .join('')
    .replace(/^./, (first) => first.toLowerCase());

/** `editorLineNumber.foreground` is `lineNumber`, `badge.background` is `badge`, and `badge.foreground` is `badgeText`. */
function jobOfKey(key: string): string {
  if (key === 'foreground') return 'windowText';
  const hasBackground = workbenchKeys().has(
    key.replace(/foreground/, 'background').replace(/Foreground/, 'Background'),
  );
  return key
    .replace(/^editor(?!\.(back|fore)ground|Group)|(?<=^git)Decoration|Resource|\bansi|[bB]ackground/g, '')
    .replace(/foreground/i, hasBackground ? '.text' : '');
}

/** The first two telling words of the first selector: `entity.name.tag.html` is `tagHtml`. */
function jobOfScope(scope: string | readonly string[]): string {
  const subject = subjectOf([scope].flat().join().split(',')[0]?.trim() ?? '');
  const parts = subject.split('.').filter((part) => !/^(entity|name|other|meta|markup|definition)$/.test(part));
  return isLanguageScope(subject) ? 'plainCode' : parts.slice(0, 2).join('.');
}

function jobOf({ block, key, scope }: ColorUse): string {
  if (block === 'workbench') return jobOfKey(key);
  if (block === 'terminal') return `terminal.${key}`;
  return block === 'scopes' || block === 'textMateRules' ? jobOfScope(scope ?? key) : key;
}

/** The names that these uses suggest, best first. A short name is most often the name of a large thing. */
export function jobNames(uses: readonly ColorUse[]): string[] {
  const rank = (name: string): number => (MAIN_JOBS.includes(name) ? MAIN_JOBS.indexOf(name) - 1000 : name.length);
  const names = uses.map((use) => camelCase(jobOf(use))).filter((name) => /^[a-z].{1,39}$/.test(name));
  return unique(names).sort((a, b) => rank(a) - rank(b));
}
