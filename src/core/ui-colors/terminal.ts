import { BLACK, type Color, WHITE, withAlpha } from '../color/color.js';
import { isDark } from '../color/contrast.js';
import type { NormalColor } from '../palette/terminal.js';
import { textRatioOf } from '../palette/ui.js';
import type { ThemeType } from '../vscode/theme.js';
import { type DerivedColor, flatten, readable, withStep } from './derived-color.js';

/** The bright colour that goes with a normal one. */
export function brightOf(name: NormalColor, normal: DerivedColor, background: Color, type: ThemeType): DerivedColor {
  const dark = isDark(background);
  const isLighter = dark || name === 'black' || name === 'white';
  const color = flatten(background, normal.color, isLighter ? withAlpha(WHITE, 0.26) : withAlpha(BLACK, 0.18));
  const bright = withStep(normal, color, isLighter ? 'a little lighter' : 'a little darker');
  return name === 'white' ? bright : readable(bright, [background], textRatioOf(type), 'the terminal');
}
