import type { Color } from '../../../color/color.js';
import type { DerivedExtension } from '../../../palette/palette.js';
import { type Basis, type DerivedColor, flatten, readable } from '../../../ui-colors/derived-color.js';
import type { UiColors } from '../../../ui-colors/index.js';
import { errorLensColors } from './error-lens.js';
import { gitlensColors } from './gitlens.js';

/** Each gives its extension's keys, without their prefix. */
const COLORS_OF = { gitlens: gitlensColors, errorLens: errorLensColors };

/** The keys of text and icons in the status bar. */
const IN_STATUS_BAR = /^statusBar|^launchpadIndicator(?!.*Hover)/;

/** The colours of other extensions, by workbench key. */
export function extensionColors(
  extensions: readonly DerivedExtension[],
  basis: Basis,
  uiColors: UiColors,
  statusBar: Color,
): [string, DerivedColor][] {
  const onStatusBar = (derived: DerivedColor): DerivedColor =>
    readable(derived, [flatten(basis.background, statusBar)], basis.ratio, 'the status bar');
  return extensions.flatMap((extension) =>
    COLORS_OF[extension](basis, uiColors).flatMap(([key, derived]): [string, DerivedColor][] =>
      derived ? [[`${extension}.${key}`, IN_STATUS_BAR.test(key) ? onStatusBar(derived) : derived]] : [],
    ),
  );
}
