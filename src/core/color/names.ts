import { colorsNamed } from 'culori/fn';

export const CSS_COLOR_NAMES: readonly string[] = Object.keys(colorsNamed);
