import type { JSX } from 'preact';
import type { Cell, Grid } from '../page-data.js';
import { withSwatches } from './facts.js';
import type { Page } from './page.js';

const SIGNS = { pass: '', warning: '!', error: '✗' } as const;

/** A grid is one stop for the Tab key, and the arrow keys move among its links. */
function moveFocus(event: KeyboardEvent & { currentTarget: HTMLButtonElement }): void {
  if (!event.key.startsWith('Arrow')) return;
  const from = event.currentTarget;
  const links = [...(from.closest('table')?.querySelectorAll('button') ?? [])];
  const columnOf = (link: Element): number | undefined => link.closest('td')?.cellIndex;
  const along = /Up|Down/.test(event.key) ? links.filter((link) => columnOf(link) === columnOf(from)) : links;
  const next = along[along.indexOf(from) + (/Up|Left/.test(event.key) ? -1 : 1)] ?? from;
  event.preventDefault();
  from.tabIndex = -1;
  next.tabIndex = 0;
  next.focus();
}

export function GridTable({ grid: { columns, rows }, page }: { grid: Grid; page: Page }): JSX.Element {
  const tabStop = rows.flatMap(({ cells }) => cells).find((cell) => cell?.link);
  const drawCell = (cell: Cell | null): JSX.Element => {
    if (!cell) return <td />;
    const { text, verdict, detail, color, background, link } = cell;
    return (
      <td class={verdict} title={detail} style={{ color, backgroundColor: background }}>
        {link ? (
          <button
            type="button"
            aria-label={detail}
            tabIndex={cell === tabStop ? 0 : -1}
            onClick={({ currentTarget }) => page.follow(link, detail, currentTarget)}
            onKeyDown={moveFocus}
          >
            {text}
            {background && SIGNS[verdict] && <b aria-hidden="true">{SIGNS[verdict]}</b>}
          </button>
        ) : (
          text
        )}
      </td>
    );
  };
  return (
    <div class="grid">
      <table>
        <thead>
          <tr>
            <td />
            {columns.map((name) => (
              <th scope="col">
                <span>{name}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ label, note, cells }) => (
            <tr>
              <th scope="row">
                {withSwatches(label)}
                <small>{note}</small>
              </th>
              {cells.map(drawCell)}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
