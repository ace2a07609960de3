import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { visibleText } from '../../../core/text/escape.js';
import { FactList } from '../../page/client/facts.js';
import type { Pointed } from '../../page/client/view.js';
import type { Fact } from '../../page/page-data.js';
import { originOf, sourceChainOf } from '../model/entries.js';
import { type ColorExplanation, explainKeyColor, explainTokenColor } from '../model/explanation.js';
import { EntryEditor } from './entry-editor.js';
import { Fold } from './fold.js';
import type { Studio } from './studio.js';

interface PointedExplanation extends ColorExplanation {
  /** Identifies what is explained: a kind of token, or a workbench key. */
  subject: string;
  facts(): readonly Fact[];
}

export function explainPointed(
  { page: { view }, theme, settled }: Studio,
  { position, surface, keys }: Pointed,
): PointedExplanation | undefined {
  const piece = position && view.pieceAt(position);
  const depth = piece && view.bracketDepthOf(piece);
  const forcedKey = surface && theme.windowColors.surfaces[surface].foregroundKey;
  if (piece && depth === undefined && !forcedKey) {
    const kind = view.kindOf(piece);
    return { ...explainTokenColor(theme, kind), subject: String(kind), facts: () => theme.factsOf(kind) };
  }
  const key =
    forcedKey ??
    (depth === undefined
      ? keys?.[0]
      : `editorBracketHighlight.foreground${(depth % theme.windowColors.brackets.length) + 1}`);
  if (key === undefined) return undefined;
  return { ...explainKeyColor(theme, key, settled), subject: key, facts: () => theme.keyFactsOf(key) };
}

/** The explanation of the chosen token or part of the window, and the controls that change it. */
export function PointedCard({ studio }: { studio: Studio }): JSX.Element | null {
  const { page, theme } = studio;
  const { chosen } = page;
  const explanation = explainPointed(studio, chosen);
  const card = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    card.current?.parentElement?.scrollTo(0, 0);
  }, [chosen]);
  if (!explanation) return null;
  const { summary, entry, narrower, subject, facts } = explanation;
  // Whoever points at plain code wants a colour for that role, and not another foreground for the whole window.
  const isPlain =
    entry.section === 'tokens' &&
    entry.key !== 'text' &&
    sourceChainOf(theme, entry).some(({ name }) => name === 'ui.foreground' || name === 'text');
  const close = (): void => {
    page.point({});
    page.focusCode();
  };
  return (
    <section ref={card} class="card" aria-label="Chosen" onKeyDown={({ key }) => key === 'Escape' && page.focusCode()}>
      <div class="line">
        <h2 aria-live="polite">{visibleText(summary)}</h2>
        <button type="button" class="link" onClick={close}>
          Close
        </button>
      </div>
      <EntryEditor
        key={`${subject} ${chosen.isNamed}`}
        studio={studio}
        entry={entry}
        narrower={narrower}
        start={chosen.isNamed ? (narrower[0] ?? entry) : isPlain ? entry : originOf(theme, entry)}
      />
      {chosen.keys?.slice(1).map((key) => (
        <button key={key} type="button" class="link" onClick={() => page.point({ keys: [key] })}>
          Its border: {key}
        </button>
      ))}
      <Fold
        title={chosen.position ? 'Scopes and rules' : 'How it is derived'}
        content={() => <FactList facts={facts()} />}
      />
    </section>
  );
}
