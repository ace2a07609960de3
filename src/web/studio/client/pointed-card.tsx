import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { visibleText } from '../../../core/text/escape.js';
import { FactList } from '../../page/client/facts.js';
import type { Pointed } from '../../page/client/view.js';
import type { Fact } from '../../page/page-data.js';
import { type ColorExplanation, explainKeyColor, explainTokenColor } from '../model/explanation.js';
import type { DraftTheme } from '../model/theme.js';
import { EntryEditor } from './entry-editor.js';
import { Fold } from './fold.js';
import type { Studio } from './studio.js';

interface PointedExplanation {
  color: ColorExplanation;
  /** Identifies what is explained: a kind of token, or a workbench key. */
  subject: string;
  facts(): readonly Fact[];
}

export function explainPointed(
  { page: { view }, settled }: Studio,
  { position, surface, keys }: Pointed,
  theme: DraftTheme,
): PointedExplanation | undefined {
  const piece = position && view.pieceAt(position);
  const depth = piece && view.bracketDepthOf(piece);
  const forcedKey = surface && theme.windowColors.surfaces[surface].foregroundKey;
  if (piece && depth === undefined && !forcedKey) {
    const kind = view.kindOf(piece);
    return { color: explainTokenColor(theme, kind), subject: String(kind), facts: () => theme.factsOf(kind) };
  }
  const key = forcedKey ?? (depth === undefined ? keys?.[0] : view.bracketKeyOf(depth));
  if (key === undefined) return undefined;
  return { color: explainKeyColor(theme, key, settled), subject: key, facts: () => theme.keyFactsOf(key) };
}

/** The explanation of the chosen token or part of the window, and the controls that change it. */
export function PointedCard({ studio }: { studio: Studio }): JSX.Element | null {
  const { page, settled } = studio;
  const { chosen, view } = page;
  // The card is of the settled theme, so that the picker stays in place during a drag.
  const explanation = useMemo(() => {
    const found = explainPointed(studio, chosen, settled);
    if (!found) return undefined;
    const { start, fontEntry, note } = found.color;
    return { ...found, ...found.color, start: start(), fontEntry: fontEntry?.(), note: note?.() };
  }, [settled, chosen, view.sample, view.choices.semantic, view.choices.brackets]);
  const card = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    card.current?.parentElement?.scrollTo(0, 0);
  }, [chosen]);
  if (!explanation) return null;
  const { summary, subject, facts, entry, narrower, start, fontEntry, note } = explanation;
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
        start={chosen.isNamed ? (narrower[0] ?? entry) : start}
        fontEntry={fontEntry}
      />
      {note && <p class="hint">{visibleText(note)}</p>}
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
