import type { JSX } from 'preact';
import type { Fact, PagePiece } from '../page-data.js';
import { FactList } from './facts.js';
import type { Page } from './page.js';
import { spanStyleOf } from './pane.js';
import type { Pointed, View } from './view.js';

function tokenFacts(view: View, piece: PagePiece, color: string): Fact[] {
  const depth = view.bracketDepthOf(piece);
  const bracket = `${color}, from editorBracketHighlight at depth ${(depth ?? 0) + 1}; overrides the token's colour`;
  const facts = view.theme.factsOf(view.kindOf(piece));
  return [
    ...(depth === undefined ? [] : [['Bracket pair', bracket] as const]),
    ...(facts.length > 0 ? facts : [['Colour', color] as const]),
  ];
}

function PointedFacts({ view, position, keys }: { view: View } & Pointed): JSX.Element {
  const { colors, surfaces } = view.theme.windowColors;
  const piece = position && view.pieceAt(position);
  if (piece) {
    const span = view.spanOf(piece);
    return (
      <>
        <h2>
          <code class="specimen" style={{ backgroundColor: surfaces.editor.fill }}>
            <span style={spanStyleOf(span)}>{span.text.trim() || span.text}</span>
          </code>
          <small>line {view.sample.firstLine + position.line}</small>
        </h2>
        <FactList facts={tokenFacts(view, piece, span.color)} />
      </>
    );
  }
  return keys && !position ? (
    <>
      <h2>Workbench</h2>
      <FactList facts={keys.map((key) => [key, colors[key] ?? 'no colour'])} />
    </>
  ) : (
    <p class="hint">
      Point at a token or a part of the window to see why it has its colour. Click to keep it here. With the keyboard,
      tab to the code and use the arrow keys.
    </p>
  );
}

/** The preview's panel: why the chosen token or part of the window has its colour. */
export function Inspector({ page: { view, chosen, hovered, reason } }: { page: Page }): JSX.Element {
  // A chosen token stays while the pointer crosses other parts of the window on its way to this panel.
  const pointed = hovered.position || (hovered.keys && !chosen.position) ? hovered : chosen;
  return (
    <aside id="inspector" aria-label="Explanation">
      {reason && (
        <div id="why">
          <p>{reason.text}</p>
          <button type="button" onClick={() => reason.origin.focus()}>
            Back to the report
          </button>
        </div>
      )}
      <div id="facts" aria-live="polite">
        {/* The key makes new elements, so that a screen reader reads all the facts and not just the changed words. */}
        <PointedFacts key={JSON.stringify(pointed)} view={view} {...pointed} />
      </div>
    </aside>
  );
}
