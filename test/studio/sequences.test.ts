import fc from 'fast-check';
import { applyEdits, modify, parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { toHex } from '../../src/core/color/color.js';
import { colorEdits, destinationsOf, fontEdits } from '../../src/web/studio/model/edits.js';
import { entryOf } from '../../src/web/studio/model/entries.js';
import { withTyped } from '../../src/web/studio/model/expression.js';
import { Session } from '../../src/web/studio/model/session.js';
import { differences, ENTRIES, FLAGS, isStyled, Oracle, slotsOf } from './oracle.js';
import { FILE } from './support.js';

const START = `// Keep this.
{
  "name": "Dusk",
  "ui": { "background": "#16181f", "foreground": "#dcdfe6", "cursor": "#ffffff" }, // And this.
  "tokens": {
    "string": "#a5d6a0",
    "comment": { "foreground": "#999999", "italic": true }
  },
  "variants": {
    "Deep": { "terminal": { "red": "#f00", "green": "#0f0", "blue": "#00f", "cyan": "#0ff", "white": "#fff" } }
  }
}
`;

const variantOf = (text) => Object.keys(parse(text).variants)[0];
const dataOf = (text) => ({
  files: [{ file: FILE, text }],
  themes: ['Dusk', variantOf(text)].map((name) => ({ name, samples: [], tokenTypes: 0, thresholds: {} })),
  tokenTypes: [],
});
const textOf = (draft) => draft.texts[0].text;

/** The page, with a server that has its file in memory and answers a save only when it is told to. */
class Page extends Session {
  disk = START;
  tier = 'main';
  saves = 0;

  get themeName() {
    return this.history.draft.themeNames[this.tier === 'main' ? 0 : 1];
  }

  repaint() {}
  replaced() {}

  post(_, { files, seen }) {
    const isAccepted = seen[0].text === this.disk;
    if (isAccepted) this.disk = files[0].text;
    const response = { buildProblems: [], alsoChanged: [], number: ++this.saves };
    return new Promise((resolve, reject) => {
      this.answer = () => (isAccepted ? resolve(response) : reject(new Error('unseen')));
    });
  }

  entry(entry, theme = this.settled) {
    const [section, key] = entry.split(' ');
    return entryOf(theme, { section, key });
  }

  /** As a field does for its text, and the picker for its colour. */
  recolor(control, name, text) {
    const make = (theme) => {
      const entry = this.entry(name, theme);
      const value = text ? withTyped(theme.palette(), entry.written, text) : undefined;
      return colorEdits(theme, entry, value, this.destinationOf(entry));
    };
    this.editing.try(control, make, control.startsWith('field') ? text : undefined);
  }
}

/** A text editor's save. `undefined` removes the property. */
function editedOutside(text, tier, entry, property, value) {
  const path = [...(tier === 'main' ? [] : ['variants', variantOf(text)]), ...entry.split(' ')];
  const old = path.reduce((parent, step) => parent?.[step], parse(text));
  const style = JSON.parse(
    JSON.stringify({ ...(typeof old === 'object' ? old : { foreground: old }), [property]: value }),
  );
  const isShort = !isStyled(entry) || Object.keys(style).every((key) => key === 'foreground' && style[key]);
  const written = isShort ? style.foreground : style;
  return old === undefined && written === undefined ? text : applyEdits(text, modify(text, path, written, {}));
}

/** Runs each action on the page and on the oracle. */
class Run {
  page = new Page(dataOf(START));
  oracle = new Oracle(START);
  seenText = START;
  count = 0;
  tally;

  constructor(tally) {
    this.tally = tally;
  }

  /** No colour is used twice, so no lost value can hide behind an equal one. */
  newColor() {
    return `#${(0x808000 + ++this.count).toString(16)}`;
  }

  type(entry, isEmpty, isFinished) {
    const value = isEmpty ? undefined : this.newColor();
    this.page.recolor(`field ${entry}`, entry, value ?? '');
    this.oracle.color(`field ${entry}`, entry, value);
    if (isFinished) this.enter();
  }

  /** Each drag has a control of its own, since quick edits with one control are one step. */
  drag(entry, isFinished) {
    const control = `picker ${this.count}`;
    for (const value of [this.newColor(), this.newColor()]) {
      this.page.recolor(control, entry, value);
      this.oracle.color(control, entry, value);
    }
    if (isFinished) this.enter();
  }

  /** On its way, the text is a colour for a moment. */
  typo(entry, isFinished) {
    for (const text of ['#123', '#12345']) this.page.recolor(`field ${entry}`, entry, text);
    this.oracle.typo(`field ${entry}`);
    if (isFinished) this.enter();
  }

  enter() {
    this.page.editing.finish(this.oracle.open?.control);
    this.oracle.finish();
  }

  escape() {
    this.page.editing.cancel();
    this.oracle.open = undefined;
  }

  /** The control is taken away, as by a click on another token. */
  leave() {
    this.page.editing.end(this.oracle.open?.control);
    this.oracle.leave();
  }

  font(entry, flag) {
    const { page, oracle } = this;
    if (!isStyled(entry) || oracle.sentToMain === entry) return;
    oracle.leave();
    const isOn = !oracle.hasFont(entry, flag);
    page.editing.apply('font', (theme) => {
      const own = page.entry(entry, theme);
      return fontEdits(theme, own, flag, isOn, page.destinationOf(own));
    });
    oracle.font(entry, flag, isOn);
  }

  showOtherTheme() {
    this.leave();
    this.forgetDestination();
    this.page.tier = this.oracle.tier = this.oracle.tier === 'main' ? 'variant' : 'main';
  }

  forgetDestination() {
    if (this.oracle.sentToMain) this.page.sendTo(this.page.entry(this.oracle.sentToMain));
    this.oracle.sentToMain = undefined;
  }

  sendToMain(entry) {
    this.leave();
    if (!this.oracle.canSendToMain(entry)) return;
    const own = this.page.entry(entry);
    this.page.sendTo(own, destinationsOf(this.page.settled, own).at(-1).id);
    this.oracle.sentToMain = entry;
  }

  travel(direction) {
    this.page.travel(direction);
    this.oracle[direction]();
  }

  discard() {
    this.page.discard();
    this.oracle.discard();
  }

  async decide(number, side) {
    const conflict = this.page.history.conflicts[number % this.page.history.conflicts.length];
    if (!conflict) return;
    const index = this.oracle.conflicts.findIndex((each) => JSON.stringify(each) === this.valuesOf(conflict));
    await this.page.decide([conflict], side);
    this.oracle.decide(index, side);
    this.tally.decisions++;
  }

  outside(tier, entry, property, isRemoved, isOn, isSeen) {
    const isColor = property === 'foreground' || !isStyled(entry);
    const value = isRemoved ? undefined : isColor ? this.newColor() : isOn;
    this.page.disk = editedOutside(this.page.disk, tier, entry, isColor ? 'foreground' : property, value);
    if (isSeen) this.see();
  }

  renameOutside() {
    this.page.disk = this.page.disk.replace(`"${variantOf(this.page.disk)}"`, `"Deep ${++this.count}"`);
  }

  /** The server tells the page of the file. */
  see(text = this.page.disk) {
    if (!this.saving && variantOf(text) !== variantOf(this.seenText)) this.forgetDestination();
    this.page.replace(dataOf(text));
    if (this.saving) this.saving.news = text;
    else this.oracleSees(text);
  }

  oracleSees(text) {
    this.oracle.see(slotsOf(text));
    this.seenText = text;
  }

  /** A save that is not answered at once leaves time for more edits, on both sides. */
  async save(isAnswered) {
    if (this.saving) return this.answer();
    const { page, oracle } = this;
    const [before, end] = [page.disk, page.save()];
    oracle.finish();
    const isAccepted = !oracle.open && before === this.seenText;
    if (isAccepted) {
      expect(slotsOf(page.disk)).toEqual(oracle.shown);
      expect(page.disk).toMatch(/^\/\/ Keep this\..*\/\/ And this\./s);
      this.tally.saves++;
    } else expect(page.disk).toBe(before);
    this.saving = { end, isAccepted, text: page.disk };
    if (isAnswered || oracle.open) await this.answer();
  }

  async answer() {
    const { end, isAccepted, text, news } = this.saving;
    this.saving = undefined;
    if (news && variantOf(news) !== variantOf(this.seenText)) this.forgetDestination();
    this.page.answer?.();
    await end;
    expect(this.page.notices.has('save')).toBe(!isAccepted);
    if (isAccepted) [this.oracle.seen, this.seenText] = [slotsOf(text), text];
    if (news) this.oracleSees(news);
  }

  valuesOf({ before, after }) {
    return JSON.stringify(
      differences(slotsOf(textOf(before)), slotsOf(textOf(after))).map(([slot, , to]) => [slot, to]),
    );
  }

  compare() {
    const { page, oracle } = this;
    expect(slotsOf(textOf(page.history.shown))).toEqual(oracle.shown);
    expect(page.history.conflicts.map((each) => this.valuesOf(each)).sort()).toEqual(
      oracle.conflicts.map((each) => JSON.stringify(each)).sort(),
    );
    expect(page.editing.typo !== undefined).toBe(Boolean(oracle.open?.typo));
    const own = oracle.shown[`${oracle.tier} ui cursor foreground`];
    const { cursor } = page.theme.palette().ui;
    expect(cursor && toHex(cursor)).toBe(own === null ? undefined : (own ?? oracle.shown['main ui cursor foreground']));
  }
}

const [entry, yesOrNo] = [fc.constantFrom(...ENTRIES), fc.boolean()];
const rarely = fc.constantFrom(false, false, false, true);
const action = (weight, name, ...parts) => ({ weight, arbitrary: fc.tuple(fc.constant(name), ...parts) });
const actions = fc.oneof(
  action(8, 'type', entry, rarely, yesOrNo),
  action(3, 'drag', entry, yesOrNo),
  action(3, 'typo', entry, yesOrNo),
  action(3, 'font', entry, fc.constantFrom(...FLAGS)),
  action(1, 'escape'),
  action(2, 'leave'),
  action(2, 'showOtherTheme'),
  action(2, 'sendToMain', entry),
  action(6, 'travel', fc.constantFrom('undo', 'undo', 'redo')),
  action(1, 'discard'),
  action(3, 'decide', fc.nat(9), fc.constantFrom('mine', 'mine', 'file')),
  action(
    12,
    'outside',
    fc.constantFrom('main', 'variant'),
    entry,
    fc.constantFrom('foreground', 'foreground', ...FLAGS),
    rarely,
    yesOrNo,
    yesOrNo,
  ),
  action(1, 'renameOutside'),
  action(2, 'see'),
  action(3, 'save', yesOrNo),
);

test('no sequence of edits, typos, undo, outside edits and saves loses a value without listing it', async () => {
  const tally = { saves: 0, decisions: 0 };
  await fc.assert(
    fc.asyncProperty(fc.array(actions, { maxLength: 60, size: 'max' }), async (sequence) => {
      const run = new Run(tally);
      for (const [name, ...parts] of sequence) {
        await run[name](...parts);
        run.compare();
      }
      // Whatever has happened, the work can be saved, and the file is then what the page shows.
      if (run.saving) await run.answer();
      run.leave();
      run.see();
      await run.save(true);
      run.compare();
      expect(run.page.notices.size).toBe(0);
      expect(slotsOf(run.page.disk)).toEqual(slotsOf(textOf(run.page.history.shown)));
    }),
    { seed: 1, numRuns: 400 },
  );
  expect(tally.saves).toBeGreaterThan(400);
  expect(tally.decisions).toBeGreaterThan(20);
}, 300_000);

function typed(page, hex) {
  page.recolor('field', 'ui cursor', hex);
  page.editing.finish();
}

test('a save that is asked for during a save follows it, and the page never calls unsaved changes saved', async () => {
  for (const isAskedAgain of [false, true]) {
    const page = new Page(dataOf(START));
    typed(page, '#aaaaaa');
    const end = page.save();
    typed(page, '#bbbbbb');
    if (isAskedAgain) await page.save();
    page.answer();
    await new Promise(setImmediate);
    page.answer();
    await end;
    expect([page.disk, page.outcome.text]).toEqual(
      isAskedAgain
        ? [START.replace('#ffffff', '#bbbbbb'), 'Saved, and the themes are rebuilt.']
        : [START.replace('#ffffff', '#aaaaaa'), 'The changes that you made during the save are unsaved.'],
    );
  }
});

test.each(['during', 'after'])(
  'late news of a save, %s the next, is not taken for an edit from outside',
  async (when) => {
    const page = new Page(dataOf(START));
    const save = async (hex, meanwhile) => {
      typed(page, hex);
      const end = page.save();
      meanwhile?.();
      page.answer();
      await end;
      return { ...dataOf(page.disk), afterSave: page.saves };
    };
    const first = await save('#aaaaaa');
    const late = () => {
      typed(page, '#cccccc');
      page.replace(first);
    };
    const second = await save('#bbbbbb', when === 'during' ? late : undefined);
    if (when === 'after') late();
    expect([textOf(page.history.shown), page.history.conflicts]).toEqual([START.replace('#ffffff', '#cccccc'), []]);
    // A text editor that really goes back to the first save is believed.
    page.replace({ ...first, afterSave: second.afterSave });
    expect([textOf(page.history.shown), page.history.conflicts.length]).toEqual([first.files[0].text, 1]);
  },
);
