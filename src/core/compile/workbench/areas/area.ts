import type { UiColors } from '../../../ui-colors/index.js';

/** One area of the window: the UI colour of each of its keys. A key stays unset where a theme lacks that colour. */
export type Area = Readonly<Record<string, keyof UiColors>>;
