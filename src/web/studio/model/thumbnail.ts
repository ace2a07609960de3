import { toHex } from '../../../core/color/color.js';
import { stylerOf } from '../../../core/compile/palette-styles.js';
import { InputError } from '../../../core/input/problem.js';
import type { Palette } from '../../../core/palette/palette.js';
import type { Draft } from './draft.js';

/** The few colours by which a theme is told from the rest of its family. They need no build. */
export interface Thumbnail {
  /** Its name without that of the family: `Light`. */
  label: string;
  background: string;
  accent: string;
  code: readonly string[];
}

const ROLES_SHOWN = ['keyword', 'function', 'string', 'type', 'number', 'comment'];

/** The colours that the palette's own rules use most, for a theme that has no roles. */
function colorsOfRules({ textMateRules }: Palette): string[] {
  const uses = new Map<string, number>();
  for (const { settings } of textMateRules)
    if (settings.foreground) uses.set(settings.foreground, (uses.get(settings.foreground) ?? 0) + 1);
  return [...uses].sort(([, a], [, b]) => b - a).map(([color]) => color);
}

function thumbnailOf(palette: Palette): Thumbnail {
  const { name, familyName, ui, workbench, derive } = palette;
  const styler = stylerOf(palette);
  const code = derive.tokens
    ? ROLES_SHOWN.flatMap((type) => styler.styleOf({ type, modifiers: [] }).foreground ?? [])
    : colorsOfRules(palette).slice(0, ROLES_SHOWN.length);
  return {
    label: name.startsWith(`${familyName} `) ? name.slice(familyName.length + 1) : name,
    background: toHex(workbench.get('editor.background')?.value ?? ui.background),
    accent: toHex(ui.accent),
    code,
  };
}

/** By theme. There are none while a drag breaks a theme that is not on screen. */
export function thumbnailsOf(draft: Draft): Map<string, Thumbnail> | undefined {
  try {
    return new Map(draft.palettes().map((palette) => [palette.name, thumbnailOf(palette)]));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
