/** What the steps changed, as the report gives it. */
import type { Repair } from '../check/fixer.js';
import { fromHex } from '../core/color/color.js';
import type { JsonPath } from '../core/input/document.js';
import type { Location } from '../core/input/problem.js';
import { groupBy, unique } from '../core/lists.js';
import { listed } from '../core/text/wording.js';
import type { EditedFiles } from '../edit/edited-files.js';
import { type Slot, slotId } from '../edit/slots.js';
import { APPEND } from '../edit/text-edits.js';
import type { Step } from './sites.js';
import { slotAfter } from './steps.js';
import type { Subject } from './subject.js';

/** One colour, key or value that `fix` changed. */
export interface FixChange {
  theme: string;
  /** The theme's own file, which tells apart two themes with one name. */
  themeFile: string;
  /** Other themes that inherit the new colour. */
  alsoIn: string[];
  rule: string;
  /** `tokenColor` is a colour of code, in every rule that has it. `key` is a workbench key's colour. */
  kind: 'tokenColor' | 'key' | 'value' | 'rename';
  /** The key, or the roles that have the colour. */
  subject: string;
  /** For a key that the theme did not set, VS Code's default if it has one. */
  old?: string;
  new: string;
  reason: string;
  /** The values that were written, where they are in the fixed files. `added` marks a new entry. */
  places: (Location & { path: JsonPath; added: boolean })[];
}

/** A step with the places that it wrote, and what they held before. */
export interface MadeStep extends Step {
  written: (Slot & { old: unknown })[];
}

/** The steps for one colour or key of one theme, in order. */
type History = [MadeStep, ...MadeStep[]];

/** Call this before the steps are applied, in their order. */
export function withOldValues(steps: readonly Step[], files: EditedFiles): MadeStep[] {
  const lengths = new Map<string, number>();
  /** A new item at the end of a list gets the index that it will have. */
  const numbered = ({ file, path }: Slot): JsonPath => {
    const list = { file, path: path.slice(0, -1) };
    const last = path.at(-1);
    if (typeof last !== 'number' || files.valueOf({ file, path }) !== undefined) return path;
    const index = lengths.get(slotId(list)) ?? [files.valueOf(list) ?? []].flat().length;
    lengths.set(slotId(list), index + 1);
    return last === APPEND ? [...list.path, index] : path;
  };
  return steps.map((step) => ({
    ...step,
    written: step.edits.map((edit) => ({ file: edit.file, path: numbered(slotAfter(edit)), old: files.valueOf(edit) })),
  }));
}

const asText = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));

/** Whether `next` changes the same key or token colour as `repair`, or the token colour that `repair` gave. */
function continues(repair: Repair, next: Repair): boolean {
  if (repair.kind === 'key' && next.kind === 'key') return repair.key === next.key;
  return repair.kind === 'tokenColor' && next.kind === 'tokenColor' && [repair.from, repair.to].includes(next.from);
}

function historiesOf(steps: readonly MadeStep[]): History[] {
  const histories: History[] = [];
  for (const step of steps) {
    const history = histories.find((each) =>
      each.some(({ theme, repair }) => theme === step.theme && continues(repair, step.repair)),
    );
    if (history) history.push(step);
    else histories.push([step]);
  }
  return histories;
}

const lastValueOf = (history: History): string =>
  history.reduce((value, { repair }) => ('to' in repair ? repair.to : value), '');

function valuesOf(history: History, files: EditedFiles): Pick<FixChange, 'subject' | 'old' | 'new'> {
  const [{ repair, written }] = history;
  if (repair.kind === 'value') {
    // The value is read from the file, because a corrected colour may have been changed again for its contrast.
    const [place] = written;
    return { subject: String(place?.path.at(-1)), old: asText(place?.old), new: asText(place && files.valueOf(place)) };
  }
  const to = lastValueOf(history);
  if (repair.kind === 'tokenColor') return { subject: listed(repair.roles, 2), old: repair.from, new: to };
  return { subject: repair.key, old: repair.kind === 'key' ? repair.from : repair.key, new: to };
}

/** One change for each colour or key, however many places and steps it took. `subjects` are the fixed themes. */
export function changesOf(steps: readonly MadeStep[], subjects: readonly Subject[], files: EditedFiles): FixChange[] {
  return historiesOf(steps).flatMap((history) => {
    const [{ theme: index, repair }] = history;
    const subject = subjects[index];
    if (!subject) return [];
    const values = valuesOf(history, files);
    const reasons = [...groupBy(history, (step) => step.repair.rule).values()].map(([{ repair: first }]) =>
      first.outcome ? `${first.reason}, ${first.outcome(subject.context, fromHex(values.new))}` : first.reason,
    );
    const written = groupBy(
      history.flatMap((step) => step.written),
      slotId,
    );
    return {
      theme: subject.theme.name,
      themeFile: subject.theme.file,
      alsoIn: unique(history.flatMap(({ alsoIn = [] }) => alsoIn))
        .filter((other) => !isChangedAgain(other, history, steps))
        .flatMap((other) => subjects[other]?.theme.name ?? []),
      rule: repair.rule,
      kind: repair.kind,
      ...values,
      reason: reasons.join('; '),
      places: [...written.values()].map(([{ file, path, old }]) => ({
        ...files.documentOf(file).locate(path),
        path,
        added: old === undefined,
      })),
    };
  });
}

/** Whether a theme that inherited a change has one of its own for the same colour or key. */
function isChangedAgain(theme: number, history: History, steps: readonly MadeStep[]): boolean {
  return steps.some((step) => step.theme === theme && history.some(({ repair }) => continues(repair, step.repair)));
}

/** A theme's colours of code, old to new, with those that it inherits from another theme's change. */
export function colorTable(theme: number, steps: readonly MadeStep[]): Record<string, string> {
  // Seen from this theme, a step that reaches it is its own.
  const reaching = steps.flatMap((step) =>
    step.theme === theme || step.alsoIn?.includes(theme) ? { ...step, theme } : [],
  );
  return Object.fromEntries(
    historiesOf(reaching).flatMap((history) => {
      const [{ repair }] = history;
      const to = lastValueOf(history);
      return repair.kind === 'tokenColor' && repair.from !== to ? [[repair.from, to]] : [];
    }),
  );
}
