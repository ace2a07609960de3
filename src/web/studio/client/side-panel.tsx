import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { fileNameOf } from '../../../core/input/join-path.js';
import { visibleText } from '../../../core/text/escape.js';
import { ratioText, verdictOf, weakestCode } from '../model/readability.js';
import type { NoticeSource } from '../model/session.js';
import type { DraftTheme } from '../model/theme.js';
import { Checks } from './checks.js';
import { Conflicts } from './conflicts.js';
import { PaletteList } from './palette-list.js';
import { explainPointed, PointedCard } from './pointed-card.js';
import type { Studio } from './studio.js';

/** The buttons are never `disabled`, so that they keep the keyboard's focus. */
function SaveBar({ studio }: { studio: Studio }): JSX.Element {
  const { history, outcome, notices, isConnected, editing } = studio;
  const { isUnsaved, canRedo, conflicts, draft } = history;
  const canUndo = history.canUndo || editing.isTyping;
  // The text may take two lines, so it stays during a drag, and the picker does not move. But a drag is never saved.
  const isCurrent = outcome?.draft === draft && (!history.trial || draft !== history.saved);
  const dismiss = (source: NoticeSource): void => {
    notices.delete(source);
    studio.render();
  };
  const conflictList = useMemo(() => <Conflicts studio={studio} />, [conflicts, draft]);
  return (
    <div class="save-bar">
      <div class="line">
        <h1>{visibleText(fileNameOf(history.saved.chain[0] ?? ''))}</h1>
        <button type="button" title="Ctrl+Z" aria-disabled={!canUndo} onClick={() => studio.travel('undo')}>
          Undo
        </button>
        <button type="button" title="Ctrl+Shift+Z" aria-disabled={!canRedo} onClick={() => studio.travel('redo')}>
          Redo
        </button>
        <button id="save" type="button" title="Ctrl+S" class={isUnsaved ? 'primary' : ''} onClick={() => studio.keep()}>
          {isConnected ? 'Save' : 'Download'}
        </button>
      </div>
      <div class="line hint state">
        <output id="save-state">
          {isCurrent ? visibleText(outcome.text) : isUnsaved ? 'Unsaved changes' : 'No unsaved changes'}
        </output>
        {isUnsaved && (
          <button
            type="button"
            class="link"
            title="Shows the saved palette in the window. Or hold B"
            aria-pressed={studio.showsSaved}
            onClick={() => studio.compare(!studio.showsSaved)}
          >
            Before
          </button>
        )}
        {isUnsaved && (
          <button type="button" class="link" onClick={() => studio.discard()}>
            Discard all
          </button>
        )}
      </div>
      {conflictList}
      {Array.from(notices, ([source, text]) => (
        <div key={source} class="notice" role="alert">
          <p>{visibleText(text)}</p>
          <button type="button" onClick={() => dismiss(source)}>
            Dismiss
          </button>
        </div>
      ))}
    </div>
  );
}

/** Under the window: a summary of what is under the pointer, and the code that is hardest to read just now. */
function StatusLine({ studio }: { studio: Studio }): JSX.Element {
  const { theme, page, showsSaved, history } = studio;
  const shown = page.view.theme as DraftTheme;
  const weakest = weakestCode(shown);
  const before = shown.draft === history.saved ? 'Before: this is the saved palette.' : 'This theme is not saved yet.';
  return (
    <div class="status-line">
      <span id="hovered">
        {showsSaved ? (
          <strong>{before}</strong>
        ) : (
          visibleText(
            explainPointed(studio, page.hovered, theme)?.color.summary ??
              'Click anything in the window, or use the arrow keys and Enter.',
          )
        )}
      </span>
      <span id="weakest" class={verdictOf(weakest)}>
        Weakest: {ratioText(weakest)} {visibleText(weakest.where)}
      </span>
    </div>
  );
}

export function SidePanel({ studio }: { studio: Studio }): JSX.Element {
  return (
    <section id="studio" aria-label="Palette">
      <SaveBar studio={studio} />
      <div class="entries">
        <PointedCard studio={studio} />
        <PaletteList studio={studio} />
      </div>
      <Checks studio={studio} />
      <StatusLine studio={studio} />
    </section>
  );
}
