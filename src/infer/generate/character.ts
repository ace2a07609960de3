/** The choices that give a generated palette its character, besides the seed. */
export const CHOICES = {
  saturation: ['muted', 'medium', 'vivid'],
  hues: ['few', 'medium', 'many'],
  comments: ['normal', 'quiet'],
} as const;
export type ChoiceName = keyof typeof CHOICES;
export const CHOICE_NAMES = Object.keys(CHOICES) as ChoiceName[];

export interface Character {
  /** How strong a generated palette's colours are. The default is `medium`. */
  saturation: (typeof CHOICES.saturation)[number];
  /** How many hues a generated palette has: two, five or seven. The default is `medium`. */
  hues: (typeof CHOICES.hues)[number];
  /** `quiet` makes a generated palette's comments as dim as they can be and stay readable. The default is `normal`. */
  comments: (typeof CHOICES.comments)[number];
  /** A whole number. Each seed generates another palette from the same colours and choices. The default is 1. */
  seed: number;
}

export const DEFAULT_CHARACTER: Character = { saturation: 'medium', hues: 'medium', comments: 'normal', seed: 1 };
