import { DEFICIENCIES, VISION_MATRICES } from '../../core/color/vision.js';
import type { Target } from '../../core/compile/target.js';
import { LIMITS } from '../../core/input/limits.js';
import { formatProblem, type Problem } from '../../core/input/problem.js';
import { visibleText } from '../../core/text/escape.js';
import { plural } from '../../core/text/wording.js';
import type { Painter } from '../../core/vscode/painter.js';
import type { Style } from '../../core/vscode/theme.js';
import { SURFACES, type SurfaceName } from '../../core/vscode/workbench/surfaces.js';
import { describeKey, explainKey } from '../../explain/key.js';
import { describeToken, explainToken } from '../../explain/token.js';
import { pointableKeys } from '../../window/drawn-keys.js';
import { windowColorsOf } from '../../window/window-colors.js';
import { Interner } from './interner.js';
import type { Fact, PageBasis, PageData, PageReport, PageTheme } from './page-data.js';
import type { PageSamples, SampleTokenKind } from './page-samples.js';

/** A theme to put on a page. */
export interface PageEntry {
  target: Target;
  painter: Painter;
  /** Indexes into the page's samples. The page opens on the first sample. */
  samples: readonly number[];
  report?: PageReport;
}

/** Call it after all samples and excerpts are added. */
export function pageBasisOf({ samples, kinds, notes }: PageSamples, semantic = true): PageBasis {
  return {
    samples: [...samples],
    semantic,
    withoutServer: kinds.values.map((kind, at) => kind.withoutServer ?? at),
    surfaces: SURFACES.filter(({ opacityKey }) => !opacityKey).map(({ name, label }) => ({
      name: name as SurfaceName,
      label,
    })),
    visions: DEFICIENCIES.map((name) => ({
      name,
      values: [...VISION_MATRICES[name].map((row) => `${row.join(' ')} 0 0`), '0 0 0 1 0'].join(' '),
    })),
    notes: [...notes].map(visibleText),
  };
}

/** Styles and explains every theme's tokens and keys. Call it after all samples and excerpts are added. */
export function buildPage(
  entries: readonly PageEntry[],
  pageSamples: PageSamples,
  { semantic, problems = [] }: { semantic?: boolean; problems?: readonly Problem[] } = {},
): PageData {
  const {
    kinds: { values: kinds },
    notes,
  } = pageSamples;
  const styles = new Interner<Style>();
  const facts = new Interner<Fact>();
  const explanations = new Interner<number[]>();
  const explained = Math.max(1, Math.floor(LIMITS.previewExplanations / kinds.length));

  const store = (described: readonly Fact[]): number =>
    explanations.add(described.map(([label, text]) => facts.add([label, text], `${label}\n${text}`)));

  const themeOf = ({ target, painter, samples, report }: PageEntry, at: number): PageTheme => {
    const styleIndex = ({ token, language }: SampleTokenKind): number => {
      const { color, font } = painter.paint(token, language).after;
      return styles.add({ color, font }, color + font);
    };
    const explain = ({ token, language }: SampleTokenKind): number =>
      store(describeToken(explainToken(painter, token, language, target.compiled)));
    const windowColors = windowColorsOf(painter);
    const keyExplanations = Array.from(pointableKeys(windowColors), (key) => [
      key,
      store(describeKey(explainKey(key, target, painter.workbench))),
    ]);
    return {
      windowColors,
      semanticHighlighting: target.theme.semanticHighlighting,
      samples,
      styles: kinds.map(styleIndex),
      explanations: at < explained ? kinds.map(explain) : [],
      keyExplanations: Object.fromEntries(keyExplanations),
      report,
    };
  };

  const themes = entries.map(themeOf);
  const unexplained = `Tokens are explained in the first ${plural(explained, 'theme')} only. Choose another with --theme.`;
  return {
    ...pageBasisOf(pageSamples, semantic),
    themes,
    styles: styles.values,
    explanations: explanations.values,
    facts: facts.values.map(([label, text]) => [label, visibleText(text)]),
    notes: [...problems.map(formatProblem), ...notes, ...(themes.length > explained ? [unexplained] : [])].map(
      visibleText,
    ),
  };
}
