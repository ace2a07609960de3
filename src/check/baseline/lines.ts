/** Turns one theme's faults into the few lines that a baseline has for them, and back. No fault is added or lost. */
import { fromHex, isHex } from '../../core/color/color.js';
import { contrast } from '../../core/color/contrast.js';
import { groupBy, unique } from '../../core/lists.js';
import { words } from '../../core/text/wording.js';
import type { Fault, Severity } from '../finding.js';

/** A fault as a baseline stores it: by its cause, not by its line. */
export type KnownFault = Pick<Fault, 'rule' | 'subject' | 'severity' | 'ratio' | 'roles' | 'required' | 'background'>;

export type LineFields = Record<string, string | number | undefined>;

export interface BaselineLine {
  /** `colors`, `highlights`, or a rule and a severity: `contrast/workbench error`. */
  section: string;
  /** The first field says what the line is about. */
  fields: LineFields;
}

const CODE_RULE = 'contrast/code';
const USUAL = { under: 4.5, errorUnder: 3 } as const;
/** A colour is known again by its commonest role, so a few roles are enough. */
const MOST_ROLES = 5;
/** A stored background is rounded to hex, which moves a ratio by up to this much. It is under `RATIO_SLACK`. */
const ROUNDING = 0.045;

const textOf = (value: LineFields[string]): string | undefined => (typeof value === 'string' ? value : undefined);
const numberOf = (value: LineFields[string]): number | undefined => (typeof value === 'number' ? value : undefined);

/** `a on b` gives `a` and `b`. */
function sidesOf({ subject }: KnownFault): [text: string, background: string] {
  const [text = '', ...rest] = subject.split(' on ');
  return [text, rest.join(' on ')];
}

function rolesText(faults: readonly KnownFault[]): string {
  const commonest = faults.flatMap(({ roles = [] }) => roles.slice(0, 1));
  return unique([...commonest, ...faults.flatMap(({ roles = [] }) => roles)])
    .slice(0, MOST_ROLES)
    .join(' ');
}

/**
 * The faults that a line of `colors` stands for. A dim colour fails on some 35 highlights. Their backgrounds are
 * stored once, and each ratio is worked out again from the two colours.
 */
function faultsOfColor(fields: LineFields, highlights: ReadonlyMap<string, string>): KnownFault[] {
  const color = textOf(fields.color) ?? '';
  const required = numberOf(fields.under) ?? USUAL.under;
  const errorUnder = numberOf(fields.errorUnder) ?? USUAL.errorUnder;
  const [common, except] = [
    { rule: CODE_RULE, roles: words(textOf(fields.roles)), required },
    words(textOf(fields.except)),
  ];
  const onHighlights = [...highlights].flatMap(([surface, background]): KnownFault[] => {
    const exact = contrast(fromHex(color), fromHex(background));
    if (exact >= required || except.includes(surface)) return [];
    const [subject, severity] = [`${color} on ${surface}`, exact < errorUnder ? 'error' : 'warning'] as const;
    return [{ ...common, subject, severity, ratio: Math.round(exact * 100) / 100, background }];
  });
  const ratio = numberOf(fields.editor);
  if (ratio === undefined) return onHighlights;
  return [{ ...common, subject: `${color} on editor`, severity: 'error', ratio }, ...onHighlights];
}

/** The line for one colour that stands for most of its faults, and the faults that it stands for. */
function colorLine(
  color: string,
  faults: readonly KnownFault[],
  highlights: ReadonlyMap<string, string>,
): { fields: LineFields; covered: KnownFault[] } {
  const under = Math.max(...faults.map(({ required = USUAL.under }) => required));
  const editor = faults.find((fault) => sidesOf(fault)[1] === 'editor' && fault.severity === 'error')?.ratio;
  const warned = faults.flatMap(({ severity, ratio = under }) => (severity === 'error' ? [] : ratio - 0.005));
  const actualOf = ({ subject, severity, ratio = 0 }: KnownFault): KnownFault | undefined =>
    faults.find(
      (each) =>
        each.subject === subject && each.severity === severity && Math.abs((each.ratio ?? 0) - ratio) <= ROUNDING,
    );
  const lowestWarning = Math.floor(Math.min(under, ...warned) * 100) / 100;
  const lines = [USUAL.errorUnder, USUAL.under, lowestWarning].map((errorUnder) => {
    const fields = {
      roles: rolesText(faults),
      color,
      editor,
      under: under === USUAL.under ? undefined : under,
      errorUnder: errorUnder === USUAL.errorUnder ? undefined : errorUnder,
    };
    const implied = faultsOfColor(fields, highlights);
    const wrong = implied.filter((fault) => !actualOf(fault)).map((fault) => sidesOf(fault)[1]);
    const covered = implied.flatMap((fault) => actualOf(fault) ?? []);
    return { fields: { ...fields, except: wrong.sort().join(' ') || undefined }, covered };
  });
  return lines.reduce((best, line) => (line.covered.length > best.covered.length ? line : best));
}

export function linesOf(faults: readonly KnownFault[]): BaselineLine[] {
  const lines: BaselineLine[] = [];
  const left = new Set(faults);
  const ofCode = [...left].filter(
    (fault) => fault.rule === CODE_RULE && fault.roles?.length && isHex(sidesOf(fault)[0]),
  );

  const highlights = new Map<string, string>();
  for (const fault of ofCode) if (fault.background) highlights.set(sidesOf(fault)[1], fault.background);
  highlights.delete('editor');
  for (const [highlight, background] of highlights)
    lines.push({ section: 'highlights', fields: { highlight, background } });
  for (const [color, own] of groupBy(ofCode, (fault) => sidesOf(fault)[0])) {
    const { fields, covered } = colorLine(color, own, highlights);
    if (covered.length > 0) lines.push({ section: 'colors', fields });
    for (const fault of covered) left.delete(fault);
  }

  const byKey = new Map<string, LineFields>();
  for (const fault of left) {
    const { rule, severity, subject, ratio } = fault;
    const [section, [key, background]] = [`${rule} ${severity}`, sidesOf(fault)];
    const fields = byKey.get(`${section} ${key}`) ?? { key };
    const isPair = rule !== CODE_RULE && /^[\w.]+$/.test(background) && ratio !== undefined && !subject.includes('#');
    if (isPair && fields[`on ${background}`] === undefined) {
      if (!byKey.has(`${section} ${key}`)) lines.push({ section, fields });
      byKey.set(`${section} ${key}`, Object.assign(fields, { [`on ${background}`]: ratio }));
      continue;
    }
    // Roles are needed only to know a fault again when the colour in its subject has changed.
    const roles = (subject.includes('#') && rolesText([fault])) || undefined;
    lines.push({ section, fields: { subject, ratio, roles } });
  }
  return lines;
}

const isSeverity = (word: string | undefined): word is Severity =>
  word === 'error' || word === 'warning' || word === 'info';

/** What a line lacks, in words for its author. `undefined` if it can be read. */
export function flawOf({ section, fields }: BaselineLine): string | undefined {
  const hasHex = (field: string): boolean => isHex(textOf(fields[field]) ?? '');
  const notNumber = Object.keys(fields).find(
    (name) => /^(ratio$|editor$|under$|errorUnder$|on )/.test(name) && typeof fields[name] === 'string',
  );
  if (notNumber) return `"${notNumber}" should be a number.`;
  if (section === 'colors') return hasHex('color') ? undefined : 'this line needs a hex "color".';
  if (section === 'highlights')
    return textOf(fields.highlight) && hasHex('background')
      ? undefined
      : 'this line needs a "highlight" and a hex "background".';
  if (!isSeverity(words(section)[1]))
    return `"${section}" should be a rule and a severity, as in "lint/unknown-key warning".`;
  return textOf(fields.subject ?? fields.key) === undefined ? 'this line needs a "subject" or a "key".' : undefined;
}

export function faultsOfLines(lines: readonly BaselineLine[]): KnownFault[] {
  const highlights = new Map(
    lines.flatMap(({ section, fields }) =>
      section === 'highlights' ? [[`${fields.highlight}`, `${fields.background}`] as const] : [],
    ),
  );
  return lines.flatMap(({ section, fields }): KnownFault[] => {
    if (section === 'colors') return faultsOfColor(fields, highlights);
    const [rule = '', severity] = words(section);
    if (!isSeverity(severity)) return [];
    const [subject, roles] = [textOf(fields.subject), textOf(fields.roles)];
    if (subject !== undefined)
      return [{ rule, severity, subject, ratio: numberOf(fields.ratio), roles: roles ? words(roles) : undefined }];
    return Object.entries(fields).flatMap(([name, ratio]) => {
      if (!name.startsWith('on ') || typeof ratio !== 'number') return [];
      const backgrounds = name.slice('on '.length).split(', ');
      return backgrounds.map((background) => ({ rule, severity, subject: `${fields.key} on ${background}`, ratio }));
    });
  });
}
