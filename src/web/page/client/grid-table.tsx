import type { ComponentChildren, JSX } from 'preact';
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

interface GridTableProps {
  /** Starts the ids of its buttons. */
  name: string;
  grid: Grid;
  page: Page;
}

/** The figure is in the page's colours, because the colours that it measures may be unreadable. */
const contentOf = ({ text, verdict, color, background }: Cell): ComponentChildren =>
  background
    ? [
        <span class="specimen" aria-hidden="true" style={{ color, backgroundColor: background }} />,
        `${text} ${SIGNS[verdict]}`.trim(),
      ]
    : text;

export function GridTable({ name, grid: { columns, rows }, page }: GridTableProps): JSX.Element {
  const tabStop = rows.flatMap(({ cells }) => cells).find((cell) => cell?.link);
  const drawCell = (cell: Cell | null, id: string): JSX.Element => {
    if (!cell) return <td />;
    const { verdict, detail, link } = cell;
    return (
      <td class={verdict} title={detail}>
        {link ? (
          <button
            type="button"
            id={id}
            aria-label={detail}
            tabIndex={cell === tabStop ? 0 : -1}
            onClick={() => page.followFromReport({ link, message: detail, closeUp: [], origin: id })}
            onKeyDown={moveFocus}
          >
            {contentOf(cell)}
          </button>
        ) : (
          contentOf(cell)
        )}
      </td>
    );
  };
  // Without a link in it, the grid itself takes the focus, so that the keyboard can scroll it.
  return (
    <div class="grid" tabIndex={tabStop ? undefined : 0}>
      <table>
        <thead>
          <tr>
            <td />
            {columns.map((column) => (
              <th scope="col">
                <span>{column}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ label, note, cells }, row) => (
            <tr>
              <th scope="row">
                {withSwatches(label)}
                <small>{note}</small>
              </th>
              {cells.map((cell, column) => drawCell(cell, `${name}-${row}-${column}`))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
