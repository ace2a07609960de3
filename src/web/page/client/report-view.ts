import { plural } from '../../../core/text/wording.js';
import type { Cell, Grid, Link, PageFinding, PageReport } from '../page-data.js';
import { button, type Child, element, styled, withSwatches } from './dom.js';

/** How the report reaches the window. */
export interface Guide {
  /** Whether the window has a part in this key's colour. */
  draws(key: string): boolean;
  /** Shows what a link is about, with a sentence on why, and a way back to `origin`. */
  follow(link: Link, why: string, origin: HTMLElement): void;
  /** Whether a link to a key is of use even if the window does not draw that key. */
  editsKeys?: boolean;
  /** More buttons for a finding. */
  actionsFor?(finding: PageFinding): Child[];
  themeNames: readonly string[];
  showTheme(name: string): void;
}

const SIGNS = { pass: '', warning: '!', error: '✗' } as const;

function specimen(color: string | undefined, background: string | undefined): Child {
  return (
    color &&
    background &&
    styled(element('span', { class: 'specimen', 'aria-hidden': 'true' }), {
      color,
      'background-color': background,
    })
  );
}

function findingItem(finding: PageFinding, guide: Guide): HTMLElement {
  const { rule, severity, message, fix, location, color, background, suggestion, waived, baselined, details } = finding;
  const link = {
    ...finding.link,
    key: finding.keys.find((key) => guide.draws(key)) ?? (guide.editsKeys ? finding.keys[0] : undefined),
  };
  const isShown = link.place || link.surface || link.key;
  const show =
    isShown &&
    button(
      { class: 'show' },
      (pressed) => guide.follow(link, message, pressed),
      link.place || link.surface ? 'Show the code' : 'Show in the window',
    );
  return element(
    'li',
    { class: `finding ${severity}`, 'data-rule': rule },
    element(
      'div',
      { class: 'tags' },
      element('span', { class: `tag ${severity}` }, severity),
      waived !== undefined && element('span', { class: 'tag' }, 'waived'),
      baselined && element('span', { class: 'tag' }, 'in the baseline'),
      element('code', {}, rule),
      element('code', { class: 'location' }, location),
      show,
      ...(guide.actionsFor?.(finding) ?? []),
    ),
    element('p', {}, specimen(color, background), message),
    fix && element('p', { class: 'fix' }, specimen(suggestion, background), fix),
    waived !== undefined && element('p', { class: 'fix' }, `Waived: ${waived}`),
    details.length > 0 &&
      element(
        'details',
        {},
        element('summary', {}, 'The other places'),
        ...details.map((line) => element('p', { class: 'fix' }, line)),
      ),
  );
}

/** Errors and warnings, the worst first. Notes and accepted findings start folded away. */
export function findingLists(findings: readonly PageFinding[], guide: Guide): Child[] {
  const list = (some: readonly PageFinding[]): HTMLElement =>
    element('ol', {}, ...some.map((finding) => findingItem(finding, guide)));
  const serious = findings.filter(({ severity }) => severity !== 'info');
  const notes = findings.filter(({ severity }) => severity === 'info');
  return [
    serious.length > 0 ? list(serious) : element('p', {}, 'There are no errors or warnings.'),
    notes.length > 0 && element('details', {}, element('summary', {}, tally(notes)), list(notes)),
  ];
}

function cellElement(cell: Cell | null, guide: Guide): HTMLElement {
  if (!cell) return element('td');
  const { text, verdict, detail, color, background, link } = cell;
  const sign = background && SIGNS[verdict] && element('b', { 'aria-hidden': 'true' }, SIGNS[verdict]);
  const content = link
    ? button({ 'aria-label': detail, tabindex: -1 }, (pressed) => guide.follow(link, detail, pressed), text, sign)
    : text;
  return styled(element('td', { class: verdict, title: detail }, content), { color, 'background-color': background });
}

/** A grid is one stop for the Tab key, and the arrow keys move among its links. */
function roveWithArrows(table: HTMLTableElement): void {
  const links = [...table.querySelectorAll('button')];
  links[0]?.setAttribute('tabindex', '0');
  table.addEventListener('keydown', (event) => {
    const from = links.find((link) => link === event.target);
    if (!from || !event.key.startsWith('Arrow')) return;
    const columnOf = (link: Element): number | undefined => link.closest('td')?.cellIndex;
    const along = /Up|Down/.test(event.key) ? links.filter((link) => columnOf(link) === columnOf(from)) : links;
    const next = along[along.indexOf(from) + (/Up|Left/.test(event.key) ? -1 : 1)] ?? from;
    event.preventDefault();
    from.tabIndex = -1;
    next.tabIndex = 0;
    next.focus();
  });
}

function gridTable({ columns, rows }: Grid, guide: Guide): HTMLElement {
  const head = element(
    'tr',
    {},
    element('td'),
    ...columns.map((name) => element('th', { scope: 'col' }, element('span', {}, name))),
  );
  const body = rows.map(({ label, note, cells }) =>
    element(
      'tr',
      {},
      element('th', { scope: 'row' }, ...withSwatches(label), element('small', {}, note)),
      ...cells.map((cell) => cellElement(cell, guide)),
    ),
  );
  const table = element('table', {}, element('thead', {}, head), element('tbody', {}, ...body));
  roveWithArrows(table);
  return element('div', { class: 'grid' }, table);
}

function tally(findings: readonly PageFinding[]): string {
  const counts = Object.entries({ error: 'error', warning: 'warning', info: 'note' }).map(
    ([severity, noun]) => [findings.filter((finding) => finding.severity === severity).length, noun] as const,
  );
  return counts.flatMap(([count, noun]) => (count > 0 ? plural(count, noun) : [])).join(', ') || 'no findings';
}

const COVERAGE_KEY =
  "The percentage of each role's tokens that have a style of their own before a language server answers. ✓ is all of them. Plain variables, operators and punctuation do not count. Choose a number to see a token that is missed.";
const CONTRAST_KEY =
  'The WCAG 2 ratio of each token colour on each surface. ! is under its threshold, and ✗ is low enough to be an error. Choose a cell to see the code on that surface.';

function themeSelect(name: string, guide: Guide): Child {
  if (guide.themeNames.length < 2) return undefined;
  const options = guide.themeNames.map((each) =>
    element('option', { value: each, selected: each === name && '' }, each),
  );
  const select = element('select', { 'aria-label': 'Report of theme' }, ...options);
  select.addEventListener('change', () => guide.showTheme(select.value));
  return select;
}

/** The verdict and the findings, which go above the window, and the sections that go below it. */
export function reportElements(
  name: string,
  report: PageReport,
  guide: Guide,
): { verdict: Child[]; findings: HTMLElement; sections: HTMLElement[] } {
  const { passed, findings, coverage, contrast } = report;
  const section = (title: string, ...content: Child[]): HTMLElement =>
    element(
      'section',
      { id: title.toLowerCase(), tabindex: -1, 'aria-label': title },
      element('h2', {}, title),
      ...content,
    );
  const first = section('Findings', ...findingLists(findings, guide));
  const sections = [
    coverage && section('Coverage', element('p', { class: 'hint' }, COVERAGE_KEY), gridTable(coverage, guide)),
    contrast && section('Contrast', element('p', { class: 'hint' }, CONTRAST_KEY), gridTable(contrast, guide)),
  ].filter((each) => each !== undefined);
  const jump = (to: HTMLElement): HTMLElement =>
    button(
      {},
      () => {
        to.scrollIntoView();
        to.focus({ preventScroll: true });
      },
      to.ariaLabel ?? '',
    );
  const verdict = [
    element('span', { class: `tag ${passed ? 'pass' : 'error'}` }, passed ? 'Passed' : 'Failed'),
    element('h1', {}, `${name}: ${tally(findings)}`),
    element('nav', {}, themeSelect(name, guide), ...[first, ...sections].map(jump)),
  ];
  return { verdict, findings: first, sections };
}
