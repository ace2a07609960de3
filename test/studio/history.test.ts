import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { History } from '../../src/web/studio/model/history.js';
import { DUSK, FILE } from './support.js';

const files = (text) => [{ file: FILE, text }];
const toSave = (history) => history.textToSave().texts[0].text;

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
    expect(history.receive(files(outside))).toEqual([]);
    expect(toSave(history)).toBe(outside.replace('#f2b8a0', '#ffccaa'));
  });

  test('wins where both changed a value, or where it takes away a name that an unsaved edit uses', () => {
    const history = new History(files(DUSK));
    set(history, ['tokens', 'string'], '#ffffff');
    set(history, ['tokens', 'number'], '$shell');
    set(history, ['tokens', 'type'], '$plum');
    const renamed = outside.replaceAll('shell', 'sand');
    expect(history.receive(files(renamed)).map(({ path }) => path.join('.'))).toEqual([
      'tokens.string',
      'tokens.number',
    ]);
    expect(toSave(history)).toBe(renamed.replace('#7fdbd0', '$plum'));
  });

  test('that renames a variant takes the unsaved edits to it along', () => {
    const history = new History(files(DUSK));
    set(history, ['variants', 'Dusk Deep', 'colors', 'night'], '#000000');
    const renamed = DUSK.replace('Dusk Deep', 'Midnight');
    expect(history.receive(files(renamed))).toEqual([]);
    expect(toSave(history)).toBe(renamed.replace('#0b0c10', '#000000'));
  });

  test('is not mistaken for the echo of a save, nor the echo for a conflict', () => {
    const history = new History(files(DUSK));
    set(history, ['colors', 'shell'], '#ffccaa');
    const { texts } = history.textToSave();
    set(history, ['colors', 'shell'], '#ffddbb');
    expect(history.receive(texts)).toEqual([]);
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
