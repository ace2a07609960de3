/** Traces a changed colour of a palette to the named colour that the author edited. */
import { toHex } from '../core/color/color.js';
import type { Location } from '../core/input/problem.js';
import type { ColorExpression } from '../core/palette/color-shape.js';
import { type Cause, type OldAndNew, onBothSides } from './changes.js';
import type { Version } from './version.js';

/** What an expression says, wherever it is written. */
const wordingOf = (expression: ColorExpression): string =>
  JSON.stringify(expression, (key, value: unknown) => (key === 'location' ? undefined : value));

function namesIn(expression: ColorExpression | undefined): string[] {
  if (!expression) return [];
  if ('derivation' in expression) return [expression.derivation.from, expression.derivation.mix].flatMap(namesIn);
  return expression.literal ? [] : [expression.text];
}

function editBehind(versions: OldAndNew<Version>, written: OldAndNew<ColorExpression | undefined>): Cause | undefined {
  if (!written.old || !written.new || wordingOf(written.old) !== wordingOf(written.new)) return undefined;
  const hexIn = ({ palette }: Version, name: string): string | undefined => {
    const color = palette?.colors.get(name.slice(1));
    return color && toHex(color);
  };
  const name = namesIn(written.new).find((each) => hexIn(versions.old, each) !== hexIn(versions.new, each));
  if (name === undefined) return undefined;
  const definition = onBothSides((side) => versions[side].palette?.asWritten.definitions.get(name));
  const location = definition.new && versions.new.shown(definition.new.location);
  return editBehind(versions, definition) ?? { kind: 'palette', name, action: 'changed', location };
}

/** The edit of a named colour that changed the colour written at `at`, if the text there is the same in both versions. */
export function namedColorCause(versions: OldAndNew<Version>, at: OldAndNew<Location | undefined>): Cause | undefined {
  return editBehind(
    versions,
    onBothSides((side) => versions[side].expressionAt(at[side])),
  );
}
