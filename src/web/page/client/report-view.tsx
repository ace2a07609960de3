import type { ComponentChildren, JSX } from 'preact';
import { capitalized } from '../../../core/text/wording.js';
import type { PageReport } from '../page-data.js';
import { FindingList, tally } from './finding-list.js';
import { GridTable } from './grid-table.js';
import { byId, type Page } from './page.js';

interface ReportProps {
  page: Page;
  report: PageReport;
}

const GRIDS = ['coverage', 'contrast'] as const;
const LEGENDS = {
  coverage:
    "The percentage of each role's tokens that have a style of their own before a language server answers. ✓ is all of them. Plain variables, operators and punctuation do not count. Choose a number to see a token that is missed.",
  contrast:
    'The WCAG 2 ratio of each token colour on each surface. ! is under its threshold, and ✗ is low enough to be an error. Choose a cell to see the code on that surface.',
};

function ReportSection({ name, children }: { name: string; children: ComponentChildren }): JSX.Element {
  return (
    <section id={name} class="report" tabIndex={-1} aria-label={capitalized(name)}>
      <h2>{capitalized(name)}</h2>
      {children}
    </section>
  );
}

function jumpTo(section: string): void {
  byId(section).scrollIntoView();
  byId(section).focus({ preventScroll: true });
}

/** The verdict and the findings, which go above the window. */
export function ReportHead({ page, report }: ReportProps): JSX.Element {
  const { themeNames, choices } = page.view;
  return (
    <>
      <div id="verdict">
        <span class={`tag ${report.passed ? 'pass' : 'error'}`}>{report.passed ? 'Passed' : 'Failed'}</span>
        <h1>{`${choices.theme}: ${tally(report.findings)}`}</h1>
        <nav>
          {themeNames.length > 1 && (
            <select
              aria-label="Report of theme"
              value={choices.theme}
              onChange={({ currentTarget }) => page.choose({ theme: currentTarget.value })}
            >
              {themeNames.map((name) => (
                <option value={name}>{name}</option>
              ))}
            </select>
          )}
          {['findings', ...GRIDS.filter((name) => report[name])].map((name) => (
            <button type="button" onClick={() => jumpTo(name)}>
              {capitalized(name)}
            </button>
          ))}
        </nav>
      </div>
      <ReportSection key={choices.theme} name="findings">
        <FindingList findings={report.findings} follow={page.follow.bind(page)} />
      </ReportSection>
    </>
  );
}

export function ReportGrids({ page, report }: ReportProps): ComponentChildren {
  return GRIDS.map(
    (name) =>
      report[name] && (
        <ReportSection name={name}>
          <p class="hint">{LEGENDS[name]}</p>
          <GridTable grid={report[name]} page={page} />
        </ReportSection>
      ),
  );
}
