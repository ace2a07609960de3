import type { PaletteComments } from '../../../core/palette/write.js';
import type { ThemeType } from '../../../core/vscode/theme.js';
import type { TierJson } from '../../../infer/tiers.js';

/** What a new palette is made from: generated colours, a template or an imported theme. */
export interface Start {
  /** The main theme's type. */
  type: ThemeType;
  /** The complete theme for a type, without a name. */
  tierOf(type: ThemeType): TierJson;
  /** Comments for the top of the file and for the main theme's keys. */
  comments: PaletteComments;
  /** Notes for the author. */
  notes: readonly string[];
}
