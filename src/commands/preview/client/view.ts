import type { PageData, PagePiece, PageSample, PageTheme } from '../page-data.js';
import { type Backdrop, bracketColor, type Span, type WindowContent } from '../window/content.js';

/** What the reader has chosen. Themes and samples are stored by name, so that the choice survives new data. */
export interface Choices {
  theme: string;
  sample: string;
  backdrop: Backdrop;
  semantic: boolean;
  brackets: boolean;
  /** A kind of colour blindness, or none. */
  vision: string;
}

/** The position of a piece in the current sample. */
export interface PiecePosition {
  line: number;
  piece: number;
}

/** Names that are all different: a second `Dusk` becomes `Dusk (2)`. */
function distinctNames(names: readonly string[]): string[] {
  return names.map((name, at) => {
    const earlier = names.slice(0, at).filter((other) => other === name).length;
    return earlier === 0 ? name : `${name} (${earlier + 1})`;
  });
}

/** The page's data with the reader's choices applied. A choice that is not in the data falls back to the default. */
export class View {
  readonly themeNames: readonly string[];
  readonly theme: PageTheme;
  readonly sample: PageSample;
  readonly choices: Choices;

  constructor(
    readonly data: PageData,
    wanted: Partial<Choices>,
  ) {
    this.themeNames = distinctNames(data.themes.map(({ windowColors }) => windowColors.name));
    const at = Math.max(0, this.themeNames.indexOf(wanted.theme ?? ''));
    const theme = data.themes[at];
    const own = theme?.samples.flatMap((index) => data.samples[index] ?? []) ?? [];
    const excerpts = data.samples.filter(({ isExcerpt }) => isExcerpt);
    const sample = [...own, ...excerpts].find(({ id }) => id === wanted.sample) ?? own[0];
    if (!theme || !sample) throw new Error('This page has no theme.');
    this.theme = theme;
    this.sample = sample;
    this.choices = {
      theme: this.themeNames[at] ?? '',
      sample: sample.id,
      backdrop: data.surfaces.find(({ name }) => name === wanted.backdrop)?.name ?? 'scene',
      semantic: wanted.semantic ?? data.semantic,
      brackets: wanted.brackets ?? true,
      vision: data.visions.find(({ name }) => name === wanted.vision)?.name ?? '',
    };
  }

  pieceAt({ line, piece }: PiecePosition): PagePiece | undefined {
    return this.sample.lines[line]?.[piece];
  }

  spanOf(piece: PagePiece): Span {
    const [text, , depth] = piece;
    const style = this.data.styles[this.theme.styles[this.kindOf(piece)] ?? -1];
    const color = (this.choices.brackets && bracketColor(this.theme.windowColors, depth)) || (style?.color ?? '');
    return { text, color, font: style?.font ?? 0 };
  }

  /** What `explain` says about a piece. Empty if the page's size limit left it out. */
  factsOf(piece: PagePiece): PageData['facts'] {
    const indexes = this.data.explanations[this.theme.explanations[this.kindOf(piece)] ?? -1] ?? [];
    return indexes.map((index) => this.data.facts[index]).filter((fact) => fact !== undefined);
  }

  content(): WindowContent {
    const lines = this.sample.lines.map((pieces) => pieces.map((each, piece) => ({ ...this.spanOf(each), piece })));
    return { windowColors: this.theme.windowColors, code: { ...this.sample, lines }, backdrop: this.choices.backdrop };
  }

  private kindOf([, kind]: PagePiece): number {
    return this.choices.semantic ? kind : (this.data.withoutServer[kind] ?? kind);
  }
}
