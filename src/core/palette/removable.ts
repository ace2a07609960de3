import type { Shape } from '../input/shape.js';

/** `null` removes a value that a base palette has set. */
export function removable<T>(shape: Shape<T>): Shape<T | null> {
  return {
    schema: { anyOf: [shape.schema, { type: 'null' }] },
    read: (value, place) => (value === null ? null : shape.read(value, place)),
  };
}
