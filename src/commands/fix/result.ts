import type { Repair } from '../../check/repair/repair.js';
import type { ReportFinding } from '../../check/report/finding.js';
import type { JsonPath } from '../../core/input/document.js';
import type { Location } from '../../core/input/problem.js';
import { groupBy } from '../../core/lists.js';
import { listed } from '../../core/text/wording.js';
import { type EditedFiles, type Slot, slotId } from './files.js';
import type { Step } from './sites.js';
import { APPEND } from './text-edits.js';

/** One colour, key or value that `fix` changed. */
export interface FixChange {
  theme: string;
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

export interface FixResult {
  format: 1;
  /** Whether `check` passes once the changes are made. */
  passed: boolean;
  /** If true, nothing was written. */
  dryRun: boolean;
  /** The files that were changed, or would be. */
  files: string[];
  changes: FixChange[];
  themes: {
    name: string;
    file: string;
    /** Built from a palette, so its theme file is out of date until the next `build`. */
    isPalette: boolean;
    errorsBefore: number;
    /** The colours of code, old to new, for an author who generates the theme. */
    colors: Record<string, string>;
    /** The errors and warnings that are left. */
    findings: ReportFinding[];
  }[];
  /** Themes that were not named, and that share a changed file with one that was. */
  alsoChanged: string[];
  /** With `keepColors`, the baselines that now accept the ratios that are left. */
  baselines: string[];
}

/** A step with what its places held before it. */
export interface MadeStep extends Step {
  written: (Slot & { old: unknown; value: unknown })[];
}

/** Call this before the steps are applied, in their order. */
export function withOldValues(steps: readonly Step[], files: EditedFiles): MadeStep[] {
  const lengths = new Map<string, number>();
  const resolved = ({ file, path }: Slot): JsonPath => {
    const list = { file, path: path.slice(0, -1) };
    const last = path.at(-1);
    if (typeof last !== 'number' || files.valueOf({ file, path }) !== undefined) return path;
    const index = lengths.get(slotId(list)) ?? [files.valueOf(list) ?? []].flat().length;
    lengths.set(slotId(list), index + 1);
    return last === APPEND ? [...list.path, index] : path;
  };
  return steps.map((step) => ({
    ...step,
    written: step.edits.map((edit) => ({
      file: edit.file,
      path: edit.rename ? [...edit.path.slice(0, -1), String(edit.value)] : resolved(edit),
      old: files.valueOf(edit),
      value: edit.value,
    })),
  }));
}

const asText = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));

function describe(repair: Repair, { written: [first] }: MadeStep): Pick<FixChange, 'subject' | 'old' | 'new'> {
  if (repair.kind === 'tokenColor') return { subject: listed(repair.roles, 2), old: repair.from, new: repair.to };
  if (repair.kind === 'key') return { subject: repair.key, old: repair.from, new: repair.to };
  if (repair.kind === 'rename') return { subject: repair.key, old: repair.key, new: repair.to };
  return { subject: String(first?.path.at(-1)), old: asText(first?.old), new: asText(first?.value) };
}

/** One change for each colour or key, however many places and steps it took. */
export function changesOf(steps: readonly MadeStep[], files: EditedFiles): FixChange[] {
  const changes: (Omit<FixChange, 'places'> & Pick<MadeStep, 'written'>)[] = [];
  for (const step of steps) {
    const { theme, repair, written } = step;
    const next = { theme, rule: repair.rule, kind: repair.kind, ...describe(repair, step), reason: repair.reason };
    const earlier = changes.find(
      (each) =>
        each.theme === theme &&
        each.kind === next.kind &&
        (next.kind === 'key'
          ? each.subject === next.subject
          : next.kind === 'tokenColor' && [each.old, each.new].includes(next.old)),
    );
    if (!earlier) changes.push({ ...next, written });
    else Object.assign(earlier, { new: next.new, written: [...earlier.written, ...written] });
  }
  return changes.map(({ written, ...change }) => ({
    ...change,
    places: [...groupBy(written, slotId).values()].map(([{ file, path, old }]) => ({
      ...files.documentOf(file).locate(path),
      path,
      added: old === undefined,
    })),
  }));
}
