import { BLACK, WHITE, withAlpha } from '../color/color.js';
import { contrast, isDark } from '../color/contrast.js';
import type { Accents } from './accents.js';
import { type Basis, type DerivedColor, flatten, readable, withStep } from './derived-color.js';
import type { Foregrounds, Status } from './foregrounds.js';
import { hasMediumLightness, type Overlays, type Surfaces, translucentOf } from './surfaces.js';

/** Solid backgrounds: buttons, badges, banners and hovered tabs. */
export type Fills = Record<
  | 'accentFill'
  | 'accentFillHover'
  | 'onAccent'
  | 'secondFill'
  | 'onSecond'
  | `remote${'Fill' | 'HoverFill' | 'Text'}`
  | 'onStatus'
  | 'control'
  | 'controlHover'
  | 'frameHover'
  | 'editorHover'
  | 'accentSurface'
  | `${Exclude<Status, 'success'>}Surface`,
  DerivedColor
>;

export function deriveFills(basis: Basis, accents: Accents, uiColors: Surfaces & Overlays & Foregrounds): Fills {
  const { editor, frame, hover, pressed, selected } = uiColors;
  const under = (surface: DerivedColor, overlay: DerivedColor): DerivedColor => ({
    color: flatten(surface.color, overlay.color),
    how: `${overlay.how}, over ${surface.how}`,
    from: overlay.from,
  });
  const statusSurface = (status: Status): DerivedColor =>
    under(editor, hasMediumLightness(basis) ? pressed : translucentOf(basis, uiColors[status], 0.065));
  const [accentFill, secondFill] = [accents.accent.fill, accents.secondAccent.fill];
  const [onAccent, onSecond] = [textOn(basis, accentFill, editor), textOn(basis, secondFill, editor)];
  const accentSurface = under(editor, selected);
  const hasSecond = basis.ui.secondAccent !== undefined;
  return {
    accentFill,
    accentFillHover: hovered(basis, accentFill, onAccent),
    onAccent,
    secondFill,
    onSecond,
    // With one accent, the corner of the status bar is quiet until it is hovered.
    remoteFill: hasSecond ? secondFill : accentSurface,
    remoteText: hasSecond ? onSecond : uiColors.accent,
    remoteHoverFill: hasSecond ? hovered(basis, secondFill, onSecond) : accentFill,
    // Contrast is symmetric: a status colour is readable on the editor's background, so the reverse holds too.
    onStatus: editor,
    control: under(editor, pressed),
    controlHover: under(editor, selected),
    frameHover: under(frame, hover),
    editorHover: under(editor, hover),
    accentSurface,
    errorSurface: statusSurface('error'),
    warningSurface: statusSurface('warning'),
    infoSurface: statusSurface('info'),
  };
}

/**
 * The editor's background if that is readable on the fill, or else near white or near black, whichever has more
 * contrast.
 */
function textOn({ ratio }: Basis, fill: DerivedColor, editor: DerivedColor): DerivedColor {
  if (contrast(editor.color, fill.color) >= ratio * 1.1) return editor;
  const textExtreme = isDark(fill.color) ? WHITE : BLACK;
  const start = withStep(
    editor,
    flatten(editor.color, withAlpha(textExtreme, 0.94)),
    `changed to almost ${textExtreme === WHITE ? 'white' : 'black'}`,
  );
  return readable(start, [fill.color], ratio, 'the accent');
}

/**
 * Moves a fill away from its text colour, so that hovering does not lower the contrast. A fill that can go no further
 * is dimmed instead.
 */
function hovered({ ratio }: Basis, fill: DerivedColor, text: DerivedColor): DerivedColor {
  const away = contrast(WHITE, text.color) > contrast(BLACK, text.color) ? WHITE : BLACK;
  const back = flatten(fill.color, withAlpha(text.color, 0.14));
  if (contrast(away, fill.color) < 1.25 && contrast(text.color, back) >= ratio)
    return withStep(fill, back, 'a little dimmer');
  return withStep(
    fill,
    flatten(fill.color, withAlpha(away, 0.14)),
    `a little ${away === WHITE ? 'lighter' : 'darker'}`,
  );
}
