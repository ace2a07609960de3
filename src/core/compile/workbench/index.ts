import type { Color } from '../../color/color.js';
import type { DerivedExtension } from '../../palette/palette.js';
import {
  basisOf,
  type DerivedColor,
  type Override,
  type Overrides,
  type UiInput,
} from '../../ui-colors/derived-color.js';
import { deriveUiColors } from '../../ui-colors/index.js';
import { AREAS } from './areas/index.js';
import { distinguish } from './distinguish.js';
import { extensionColors } from './extensions/index.js';
import { adaptPanel, adaptRows, followButtons, followOverrides } from './overrides.js';
import { refitText } from './refit.js';

export type { DerivedColor };

export interface WorkbenchInput extends Omit<UiInput, 'overrides'> {
  /** The palette's `workbench` block. */
  overrides: ReadonlyMap<string, Color>;
  extensions: readonly DerivedExtension[];
}

const LIES_UNDER_TEXT = /background|cursor/i;
const BAR_KEYS = ['titleBar.activeBackground', 'activityBar.background', 'sideBar.background'];
const ROW_KEYS = ['list.activeSelectionBackground', 'list.inactiveSelectionBackground', 'list.hoverBackground'];

function uiOverridesIn(workbench: ReadonlyMap<string, Color>): Overrides {
  const override = (key: string): Override | undefined => {
    const color = workbench.get(key);
    return color && { color, how: `the palette's ${key}` };
  };
  return {
    background: override('editor.background'),
    lineHighlight: override('editor.lineHighlightBackground'),
    selection: override('editor.selectionBackground'),
    find: override('editor.findMatchBackground'),
    bars: BAR_KEYS.flatMap((key) => workbench.get(key) ?? []),
    rows: ROW_KEYS.flatMap((key) => workbench.get(key) ?? []),
  };
}

/** The colour of every workbench key. The caller puts `input.overrides` on top. */
export function deriveWorkbench(input: WorkbenchInput): Map<string, DerivedColor> {
  const basis = basisOf({ ...input, overrides: uiOverridesIn(input.overrides) });
  const uiColors = deriveUiColors(basis);
  const colors = new Map<string, DerivedColor>();
  for (const area of AREAS) {
    for (const key in area) {
      const name = area[key];
      const derived = name && uiColors[name];
      if (derived) colors.set(key, derived);
    }
  }
  if (input.overrides.size > 0) {
    followOverrides(colors, input.overrides, basis);
    followButtons(colors, input.overrides, basis);
  }
  // Derived text is always readable on derived surfaces. Only the surfaces that the author set need to be measured.
  if (input.written.surface || [...input.overrides.keys()].some((key) => LIES_UNDER_TEXT.test(key))) {
    adaptPanel(colors, input.overrides, basis);
    adaptRows(colors, input.overrides, basis);
    refitText(colors, input.overrides, basis);
  }
  distinguish(colors, input.overrides, basis);
  const statusBar = input.overrides.get('statusBar.background') ?? uiColors.frame.color;
  for (const [key, derived] of extensionColors(input.extensions, basis, uiColors, statusBar)) colors.set(key, derived);
  return colors;
}
