/**
 * What the studio should do, said again without any of its code. A palette is a flat table of slots here, such as
 * `variant tokens string italic`, so the oracle knows nothing of text, of short forms or of a variant's name.
 */
import { parse } from 'jsonc-parser';

export const ENTRIES = ['tokens string', 'tokens comment', 'tokens keyword', 'ui cursor', 'ui selection'];
export const FLAGS = ['italic', 'bold'];
export const isStyled = (entry) => entry.startsWith('tokens');

/** The slots that a palette's text has. */
export function slotsOf(text) {
  const palette = parse(text);
  const slots = {};
  for (const [tier, content] of Object.entries({ main: palette, variant: Object.values(palette.variants)[0] })) {
    for (const entry of ENTRIES) {
      const [section, key] = entry.split(' ');
      const value = content[section]?.[key];
      const style = value && typeof value === 'object' ? value : { foreground: value };
      for (const [property, each] of Object.entries(style))
        if (each !== undefined) slots[`${tier} ${entry} ${property}`] = each;
    }
  }
  return slots;
}

/** Each slot that differs, as `[slot, old, new]`. */
export const differences = (old, now) =>
  [...new Set([...Object.keys(old), ...Object.keys(now)])]
    .sort()
    .filter((slot) => old[slot] !== now[slot])
    .map((slot) => [slot, old[slot], now[slot]]);

const withChanges = (slots, changes) => ({
  ...slots,
  ...Object.fromEntries(changes.map(([slot, , to]) => [slot, to])),
});
const reversed = (changes) => changes.map(([slot, from, to]) => [slot, to, from]);

export class Oracle {
  tier = 'main';
  /** The one entry that is to be written to the main theme, though the variant is on screen. */
  sentToMain;
  /** The control in use: its `changes` if it has any, and whether its text is a `typo`. */
  open;
  /** The page's values that wait for a decision, as `[slot, value]` for each entry. */
  conflicts = [];
  done = [];
  undone = [];

  constructor(text) {
    this.seen = slotsOf(text);
    this.page = this.seen;
  }

  get shown() {
    return withChanges(this.page, this.open?.changes ?? []);
  }

  /** Whether "Write it to" offers the main theme. */
  canSendToMain(entry) {
    return this.tier === 'variant' && this.page[`variant ${entry} foreground`] === undefined;
  }

  tierFor(entry) {
    return this.sentToMain === entry && this.canSendToMain(entry) ? 'main' : this.tier;
  }

  /** Without a `value`, the field is emptied. */
  color(control, entry, value) {
    this.use(control);
    const [slot, inherited] = [`${this.tierFor(entry)} ${entry} foreground`, this.page[`main ${entry} foreground`]];
    const old = this.page[slot];
    const emptied = old === null || (old === undefined && inherited && slot.startsWith('variant')) ? null : undefined;
    this.open = { control, changes: differences({ [slot]: old }, { [slot]: value ?? emptied }) };
  }

  typo(control) {
    this.use(control);
    this.open = { control, changes: [], typo: true };
  }

  hasFont(entry, flag) {
    return Boolean(this.page[`${this.tier} ${entry} ${flag}`] ?? this.page[`main ${entry} ${flag}`]);
  }

  /** In the theme's own tier. A flag that is inherited is not written. */
  font(entry, flag, isOn) {
    const slot = `${this.tier} ${entry} ${flag}`;
    const inherited = this.tier === 'variant' && Boolean(this.page[`main ${entry} ${flag}`]);
    this.step([[slot, this.page[slot], isOn === inherited ? undefined : isOn]]);
  }

  use(control) {
    if (this.open?.control !== control) this.leave();
  }

  /** Enter: a typo stays in its field. */
  finish() {
    if (!this.open?.typo) this.leave();
  }

  leave() {
    this.step(this.open?.changes ?? []);
    this.open = undefined;
  }

  step(all) {
    const changes = all.filter(([, from, to]) => from !== to);
    if (changes.length === 0) return;
    this.page = withChanges(this.page, changes);
    [this.done, this.undone] = [[...this.done, changes], []];
  }

  /** A value that the file has changed since stays. */
  replay(changes) {
    this.page = withChanges(
      this.page,
      changes.filter(([slot, from]) => this.page[slot] === from),
    );
  }

  undo() {
    const isOnlyText = this.open?.control.startsWith('field') && this.open.changes.length === 0;
    this.leave();
    const changes = isOnlyText ? undefined : this.done.pop();
    if (changes) this.undone.push(changes);
    this.replay(reversed(changes ?? []));
  }

  redo() {
    this.leave();
    const changes = this.undone.pop();
    if (changes) this.done.push(changes);
    this.replay(changes ?? []);
  }

  discard() {
    this.leave();
    this.step(differences(this.page, this.seen));
  }

  decide(index, side) {
    this.leave();
    const [conflict] = this.conflicts.splice(index, 1);
    if (side === 'mine') this.step(conflict.map(([slot, value]) => [slot, this.page[slot], value]));
  }

  /** The file wins, and each value of the page that it replaces is listed. */
  see(disk) {
    const overruled = (changes, slots) =>
      changes.filter(([slot, from, to]) => slots[slot] !== from && slots[slot] !== to);
    const mine = differences(this.seen, this.page);
    const lost = overruled(mine, disk);
    [this.seen, this.page] = [disk, disk];
    this.replay(mine);
    const lostTrial = overruled(this.open?.changes ?? [], this.page);
    if (lostTrial.length > 0) this.open = undefined;
    else if (this.open) this.open.changes = this.open.changes.filter(([slot, from]) => this.page[slot] === from);
    for (const changes of [lost, lostTrial]) {
      const entryOf = ([slot]) => slot.replace(/ \w+$/, '');
      for (const entry of new Set(changes.map(entryOf)))
        this.conflicts.push(changes.filter((each) => entryOf(each) === entry).map(([slot, , to]) => [slot, to]));
    }
  }
}
