/** Turns what a fixer asks for into edits to the files. */
import type { ColorRepair, Fixer, Repair } from '../check/fixer.js';
import { applySettings } from '../check/selection.js';
import { toHex } from '../core/color/color.js';
import { unique } from '../core/lists.js';
import type { EditedFiles } from '../edit/edited-files.js';
import { paletteLayers } from '../edit/palette-layers.js';
import { type Edit, type Slot, slotId } from '../edit/slots.js';
import { APPEND } from '../edit/text-edits.js';
import { canHoldInPalette, paletteSites } from './palette-sites.js';
import { planSteps, type Step, type ThemeSites } from './sites.js';
import type { Subject } from './subject.js';
import { slotForKey, themeSites } from './theme-sites.js';

export interface FixSettings {
  /** The rules and families to fix. */
  rules: readonly string[];
  keepColors: boolean;
}

interface Request {
  subject: Subject;
  repairs: Repair[];
}

const isColorRepair = (repair: Repair): repair is ColorRepair => repair.kind === 'tokenColor' || repair.kind === 'key';

/** Where an edit's value is once the edit is made. */
export function slotAfter({ file, path, value, rename }: Edit): Slot {
  return { file, path: rename ? [...path.slice(0, -1), String(value)] : path };
}

function canHold({ theme, compiled }: Subject, key: string, files: EditedFiles): boolean {
  if (theme.colors.has(key)) return true;
  return compiled ? canHoldInPalette(compiled.palette, files) : slotForKey(theme, key, files) !== undefined;
}

function repairsOf(fixer: Fixer, subject: Subject, { rules, keepColors }: FixSettings, files: EditedFiles): Repair[] {
  const { theme, context, settings } = subject;
  // With the wrong type, every default is wrong too. That has one fix, in the manifest, and it must come first.
  if (theme.notes.some(({ kind, breaks }) => kind === 'ui-theme' && breaks)) return [];
  return fixer({
    context,
    keepColors,
    graded: (faults) => applySettings(faults, rules, settings),
    canHold: (key) => canHold(subject, key, files),
  });
}

function editsFor(repair: Exclude<Repair, ColorRepair>, { chain }: Subject, files: EditedFiles): Edit[] {
  const slot = files.slotAt(repair.location);
  if (!slot || (slot.file !== chain[0] && files.isGenerated(slot.file))) return [];
  if (repair.kind === 'rename') {
    const edit = { ...slot, value: repair.to, rename: true };
    return slot.path.at(-1) === repair.key && files.valueOf(slotAfter(edit)) === undefined ? [edit] : [];
  }
  const place = repair.field ? { ...slot, path: [...slot.path, repair.field] } : slot;
  const value = repair.correct(files.valueOf(place));
  return value === undefined ? [] : [{ ...place, value }];
}

/** The steps that correct a value or a key's name where it is written. */
function correctionSteps(requests: readonly Request[], files: EditedFiles): Step[] {
  const stepsOf = ({ subject, repairs }: Request): Step[] =>
    repairs.flatMap((repair) =>
      isColorRepair(repair) ? [] : { theme: subject.index, repair, edits: editsFor(repair, subject, files) },
    );
  const named = requests.filter(({ subject }) => subject.isNamed).flatMap(stepsOf);
  // Once an included file has the new key, VS Code ignores the old one in a theme that was not named. So that is renamed too.
  const isRenamedBelow = ({ chain }: Subject, key: string): boolean =>
    named.some(({ edits }) =>
      edits.some((edit) => edit.rename && edit.path.at(-1) === key && chain.includes(edit.file)),
    );
  const others = requests
    .filter(({ subject }) => !subject.isNamed)
    .flatMap(({ subject, repairs }) =>
      stepsOf({
        subject,
        repairs: repairs.filter((each) => each.kind === 'rename' && isRenamedBelow(subject, each.key)),
      }),
    );
  return [...named, ...others];
}

function colorSteps(requests: readonly Request[], files: EditedFiles): Step[] {
  const asked = requests.flatMap(({ subject, repairs }) => (subject.isNamed ? repairs.filter(isColorRepair) : []));
  if (asked.length === 0) return [];
  const askedKeys = unique(asked.flatMap((repair) => (repair.kind === 'key' ? repair.key : [])));
  const themes = requests.map(({ subject, repairs }): ThemeSites => {
    const { index, isNamed, theme, compiled, chain, context } = subject;
    const own = repairs.filter(isColorRepair);
    const keys = askedKeys.filter((key) => canHold(subject, key, files));
    const layers = compiled ? paletteLayers(compiled.palette, chain, files) : chain.map((file) => ({ file, path: [] }));
    return {
      index,
      isNamed,
      layers: layers.map(slotId),
      sites: compiled
        ? paletteSites(compiled.palette, theme, layers, own, keys, files)
        : themeSites(theme, own, keys, files),
      colorOf(key) {
        const color = context.painter.workbench.get(key);
        return color && toHex(color);
      },
    };
  });
  return planSteps(themes, (file) => !files.isGenerated(file));
}

/** Leaves out each edit that would change nothing, or that writes where an earlier one does. */
function withoutNeedlessEdits(steps: readonly Step[], files: EditedFiles): Step[] {
  const taken = new Set<string>();
  const isNeeded = (edit: Edit): boolean => {
    // A rename takes two places, because two deprecated keys can have one successor.
    const ids = [edit, slotAfter(edit)].map(slotId);
    const isRepeat = edit.path.at(-1) !== APPEND && ids.some((id) => taken.has(id));
    if (isRepeat || JSON.stringify(files.valueOf(edit)) === JSON.stringify(edit.value)) return false;
    for (const id of ids) taken.add(id);
    return true;
  };
  return steps.map((step) => ({ ...step, edits: step.edits.filter(isNeeded) })).filter(({ edits }) => edits.length > 0);
}

/** What one fixer asks for now, in all the themes. */
export function stepsOf(fixer: Fixer, subjects: readonly Subject[], settings: FixSettings, files: EditedFiles): Step[] {
  const requests = subjects.map((subject) => ({ subject, repairs: repairsOf(fixer, subject, settings, files) }));
  return withoutNeedlessEdits([...correctionSteps(requests, files), ...colorSteps(requests, files)], files);
}
