import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Fact, PagePiece } from '../page-data.js';
import { CloseUp } from './close-up-view.js';
import { FactList } from './facts.js';
import type { Page } from './page.js';
import { spanStyleOf } from './pane.js';
import { elementsOf } from './pointing.js';
import type { Visit } from './url-state.js';
import type { Pointed, View } from './view.js';

function tokenFacts(view: View, piece: PagePiece, color: string, surface: Pointed['surface'] = 'editor'): Fact[] {
  const { foreground, foregroundKey, fill } = view.theme.windowColors.surfaces[surface];
  const place = view.data.surfaces.find(({ name }) => name === surface)?.label;
  const depth = view.bracketDepthOf(piece);
  const bracket = `${color}, from editorBracketHighlight at depth ${(depth ?? 0) + 1}; overrides the token's colour`;
  const forced = `${foreground} on ${fill}, from ${foregroundKey}, which VS Code draws on ${place}; overrides the token's colour`;
  const facts = view.theme.factsOf(view.kindOf(piece));
  const own = facts.length > 0 ? facts : [['Colour', color] as const];
  // The token's own contrast says nothing about a colour that replaces it.
  if (foreground) return [['On screen', forced], ...own.filter(([label]) => label !== 'Contrast')];
  return depth === undefined ? [...own] : [['Bracket pair', bracket], ...own];
}

function PointedFacts({ view, position, surface, keys }: { view: View } & Pointed): JSX.Element {
  const piece = position && view.pieceAt(position);
  if (piece) {
    const span = view.spanOf(piece);
    const { fill, foreground = span.color } = view.theme.windowColors.surfaces[surface ?? 'editor'];
    return (
      <>
        <h2>
          <code class="specimen" style={{ backgroundColor: fill }}>
            <span style={spanStyleOf({ ...span, color: foreground })}>{span.text.trim() || span.text}</span>
          </code>
          <small>line {view.sample.firstLine + position.line}</small>
        </h2>
        <FactList facts={tokenFacts(view, piece, span.color, surface)} />
      </>
    );
  }
  return keys && !position ? (
    <>
      <h2>Workbench</h2>
      {keys.map((key) => (
        <FactList facts={view.theme.keyFactsOf(key)} />
      ))}
    </>
  ) : (
    <p class="hint">
      Point at a token or a part of the window to see why it has its colour. Click to keep it here. With the keyboard,
      tab to the code and use the arrow keys.
    </p>
  );
}

/** The finding or the cell that has led here. */
function VisitCard({ page, visit }: { page: Page; visit: Visit }): JSX.Element {
  const { link, message, closeUp, windowNote } = visit;
  const [isDrawn, setDrawn] = useState(true);
  useLayoutEffect(
    () => setDrawn(link.parts?.every((part) => elementsOf({ parts: [part] }).length > 0) ?? true),
    [link, page.space],
  );
  const note = isDrawn ? windowNote : 'The window is too narrow to draw this part.';
  return (
    <div id="why">
      <p>{message}</p>
      <CloseUp specimens={closeUp} />
      {note && <small>{note}</small>}
      <button type="button" onClick={() => page.backToReport()}>
        Back to the report
      </button>
    </div>
  );
}

/** The preview's panel: why the chosen token or part of the window has its colour. */
export function Inspector({ page }: { page: Page }): JSX.Element {
  const { view, chosen, hovered, visit } = page;
  // A chosen token stays while the pointer crosses other parts of the window on its way to this panel.
  const pointed = hovered.position || (hovered.keys && !chosen.position) ? hovered : chosen;
  return (
    <aside id="inspector" aria-label="Explanation">
      {visit && <VisitCard page={page} visit={visit} />}
      <div id="facts" aria-live="polite">
        {/* The key makes new elements, so that a screen reader reads all the facts and not just the changed words. */}
        <PointedFacts key={JSON.stringify(pointed)} view={view} {...pointed} />
      </div>
    </aside>
  );
}
