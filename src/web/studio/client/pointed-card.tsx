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
  const { page, theme, settled } = studio;
  const { chosen, view } = page;
  const explanation = explainPointed(studio, chosen, theme);
  // What can be edited is taken from the settled theme, so that it stays in place during a drag.
  const choices = useMemo(() => {
    const { color } = explainPointed(studio, chosen, settled) ?? {};
    return color && { ...color, start: color.start(), fontEntry: color.fontEntry?.(), note: color.note?.() };
  }, [settled, chosen, explanation?.subject, view.sample]);
  const card = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    card.current?.parentElement?.scrollTo(0, 0);
  }, [chosen]);
  if (!explanation || !choices) return null;
  const { color, subject, facts } = explanation;
  const { entry, narrower, start, fontEntry, note } = choices;
  const close = (): void => {
    page.point({});
    page.focusCode();
  };
  return (
    <section ref={card} class="card" aria-label="Chosen" onKeyDown={({ key }) => key === 'Escape' && page.focusCode()}>
      <div class="line">
        <h2 aria-live="polite">{visibleText(color.summary)}</h2>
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
