import { isRecord } from './document.js';

/** An object's fields, unchecked. Any other value has none. */
export type Fields = Readonly<Record<string, unknown>>;

export const fieldsOf = (value: unknown): Fields => (isRecord(value) ? value : {});

/** A string that is not empty. */
export const textOf = (value: unknown): string | undefined => (typeof value === 'string' && value ? value : undefined);

/** The non-empty strings in a list, or a single string as a list. */
export const textsOf = (value: unknown): string[] => [value].flat().flatMap((each) => textOf(each) ?? []);
