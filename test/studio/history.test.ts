import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { changesBetween, placeOf } from '../../src/web/studio/model/changes.js';
import { Draft } from '../../src/web/studio/model/draft.js';
import { History } from '../../src/web/studio/model/history.js';
import { DUSK, FILE } from './support.js';

const files = (text) => [{ file: FILE, text }];
const toSave = (history) => history.textToSave().texts[0].text;

const conflictsOf = ({ conflicts }) => conflicts.map(({ before, after }) => placeOf(changesBetween(before, after)[0]));

function set(history, path, value, control) {
  history.trial = history.draft.edited([{ file: FILE, path, value }]);
  history.commit(control);
}

describe('undo', () => {
  test('goes back step by step, and takes key presses on one control as one step', () => {
    const history = new History(files(DUSK));
    set(history, ['colors', 'shell'], '#ffccaa', 'slider');
    set(history, ['colors', 'shell'], '#ffddbb', 'slider');
    set(history, ['tokens', 'string'], '$plum');
    history.undo();
    expect(toSave(history)).toBe(DUSK.replace('#f2b8a0', '#ffddbb'));
    history.undo();
    expect(history).toMatchObject({ isUnsaved: false, canUndo: false, canRedo: true });
    history.redo();
    set(history, ['tokens', 'number'], '$plum');
    expect(history.canRedo).toBe(false);
  });

  test('works after a save, and leaves an edit from outside alone', () => {
    const history = new History(files(DUSK));
    set(history, ['variants', 'Dusk Deep', 'ui', 'cursor'], '$plum');
    history.receive(history.textToSave().texts);
    expect(history.isUnsaved).toBe(false);
    history.receive(files(toSave(history).replace('#f2b8a0', '#ffccaa')));
    history.undo();
    expect(toSave(history)).toBe(DUSK.replace('#f2b8a0', '#ffccaa'));
  });

  test('has no step for an edit that breaks another variant', () => {
    const history = new History(
      files(DUSK.replace('"#0b0c10"', '"#0b0c10", "extra": "$spare"').replace('"shell":', '"spare": "red", "shell":')),
    );
    expect(() => set(history, ['colors', 'spare'], undefined)).toThrow('unknown colour "$spare"');
    expect(history).toMatchObject({ isUnsaved: false, canUndo: false });
  });
});

describe('an edit from outside', () => {
  const outside = DUSK.replace('Evening', 'Late').replace('#a5d6a0', '#b0e0b0');

  test('is kept, with the unsaved edits to other values', () => {
    const history = new History(files(DUSK));
    set(history, ['colors', 'shell'], '#ffccaa');
    history.receive(files(outside));
    expect(history.conflicts).toEqual([]);
    expect(toSave(history)).toBe(outside.replace('#f2b8a0', '#ffccaa'));
  });

  test('wins where both changed a value, or where it takes away a name that an unsaved edit uses', () => {
    const history = new History(files(DUSK));
    set(history, ['tokens', 'string'], '#ffffff');
    set(history, ['tokens', 'number'], '$shell');
    set(history, ['tokens', 'type'], '$plum');
    const renamed = outside.replace('"shell": "#f2b8a0",', '').replace('$shell', '#f2b8a0');
    history.receive(files(renamed));
    expect(conflictsOf(history)).toEqual(['tokens.string', 'tokens.number']);
    expect(toSave(history)).toBe(renamed.replace('#7fdbd0', '$plum'));
    expect(() => history.useMine(history.conflicts)).toThrow('unknown colour "$shell"');
    expect(history.conflicts).toHaveLength(2);
  });

  test('that renames a variant takes the unsaved edits to it along', () => {
    const history = new History(files(DUSK));
    set(history, ['variants', 'Dusk Deep', 'colors', 'night'], '#000000');
    const renamed = DUSK.replace('Dusk Deep', 'Midnight');
    history.receive(files(renamed));
    expect(history.conflicts).toEqual([]);
    expect(toSave(history)).toBe(renamed.replace('#0b0c10', '#000000'));
  });

  test('that puts another variant in the place of an edited variant is a conflict, and Use mine brings that back', () => {
    const history = new History(files(DUSK));
    set(history, ['variants', 'Dusk Deep', 'ui', 'cursor'], '$plum');
    history.receive(files(DUSK.replace(/"Dusk Deep".*/, '"Upright": { "italic": false }')));
    expect(conflictsOf(history)).toEqual(['variants.Dusk Deep']);
    history.useMine(history.conflicts);
    expect(history.draft.valueOf({ file: FILE, path: ['variants'] })).toEqual({
      Upright: { italic: false },
      'Dusk Deep': { colors: { night: '#0b0c10' }, ui: { cursor: '$plum' } },
    });
  });

  test('that renames a colour takes the unsaved edits to it, and those that use it, along', () => {
    const history = new History(files(DUSK));
    set(history, ['colors', 'shell'], '#ffccaa');
    set(history, ['tokens', 'number'], '$shell');
    const renamed = DUSK.replaceAll('shell', 'sand');
    history.receive(files(renamed));
    expect(toSave(history)).toBe(renamed.replace('#f2b8a0', '#ffccaa').replace('#f8c070', '$sand'));
    history.undo();
    history.undo();
    expect([toSave(history), history.conflicts]).toEqual([renamed, []]);
  });

  test('follows an unsaved rename, which keeps its place in the file when it is saved or undone', () => {
    const history = new History(files(DUSK));
    history.trial = new Draft(files(DUSK.replaceAll('shell', 'sand')));
    history.commit();
    const other = DUSK.replace('#f2b8a0', '#ffccaa').replace('#f8c070', '$shell');
    history.receive(files(other));
    expect([toSave(history), history.conflicts]).toEqual([other.replaceAll('shell', 'sand'), []]);
    history.receive(history.textToSave().texts);
    history.undo();
    expect(toSave(history)).toBe(other);
  });

  test('never makes one recipe out of two', () => {
    const history = new History(files(DUSK));
    set(history, ['colors', 'haze', 'lightness'], '+0.1');
    const other = DUSK.replace('"from": "$paper"', '"from": "$plum"');
    history.receive(files(other));
    expect([toSave(history), conflictsOf(history)]).toEqual([other, ['colors.haze']]);
  });

  test('that adds a TextMate rule leaves an edit with its own rule', () => {
    const text = (...scopes) =>
      DUSK.replace(
        '"ui":',
        `"textMateRules": [${scopes.map((scope) => `{ "scope": "${scope}", "settings": { "foreground": "red" } }`)}], "ui":`,
      );
    const history = new History(files(text('a', 'b')));
    set(history, ['textMateRules', 1, 'settings', 'foreground'], 'blue');
    history.receive(files(text('c', 'a', 'b')));
    expect(toSave(history)).toBe(text('c', 'a', 'b').replace('"red" } }]', '"blue" } }]'));
    expect(history.conflicts).toEqual([]);
  });

  test('that no longer extends an edited file lists that edit', () => {
    const own = (base) => ({ file: 'own.jsonc', text: `{ "name": "Own", "extends": "${base}" }` });
    const history = new History([own(FILE), ...files(DUSK)]);
    set(history, ['colors', 'shell'], '#ffccaa');
    history.receive([own('other.jsonc'), { file: 'other.jsonc', text: DUSK }]);
    expect([history.isUnsaved, conflictsOf(history)]).toEqual([false, ['colors.shell']]);
    expect(() => history.useMine(history.conflicts)).toThrow('no longer extends');
  });

  test('is not mistaken for the echo of a save, nor the echo for a conflict', () => {
    const history = new History(files(DUSK));
    set(history, ['colors', 'shell'], '#ffccaa');
    const { texts } = history.textToSave();
    set(history, ['colors', 'shell'], '#ffddbb');
    history.receive(texts);
    expect(history.conflicts).toEqual([]);
    expect(history.isUnsaved).toBe(true);
    expect(toSave(history)).toBe(DUSK.replace('#f2b8a0', '#ffddbb'));
  });
});

test('whatever is edited, the saved text has the edited values and every comment, and undoing it all restores each byte', () => {
  const style = fc.constantFrom(
    undefined,
    '$plum',
    '#abcdef',
    { italic: true },
    { foreground: { from: '$plum', hue: '+9' }, bold: true },
  );
  const path = fc.tuple(
    fc.constantFrom([], ['variants', 'Dusk Deep']),
    fc.constantFrom('comment', 'keyword', 'string', 'function', 'tag'),
  );
  const text = fc.constantFrom(
    DUSK,
    DUSK.replaceAll('\n', '\r\n').replaceAll('  ', '\t'),
    DUSK.replace('"italic"', '/* slanted */ "italic"'),
  );
  const commentsOf = (each) => each.match(/Evening|two on a line|Follows|green|slanted/g);
  fc.assert(
    fc.property(text, fc.array(fc.tuple(path, style), { maxLength: 8 }), (original, edits) => {
      const history = new History(files(original));
      for (const [[tier, role], value] of edits) set(history, [...tier, 'tokens', role], value);
      const saved = new History(files(toSave(history))).draft;
      for (const [[tier, role]] of edits) {
        const address = { file: FILE, path: [...tier, 'tokens', role] };
        expect(saved.valueOf(address)).toEqual(history.draft.valueOf(address));
      }
      expect(commentsOf(toSave(history))).toEqual(commentsOf(original));
      while (history.canUndo) history.undo();
      expect(toSave(history)).toBe(original);
    }),
    { seed: 1, numRuns: 400 },
  );
});
