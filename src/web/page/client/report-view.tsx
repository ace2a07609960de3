import type { ComponentChildren, JSX } from 'preact';
import { capitalized } from '../../../core/text/wording.js';
import type { PageReport, RunReport } from '../page-data.js';
import { GridTable } from './grid-table.js';
import { byId, type Page } from './page.js';
import { ReportFindings } from './report-findings.js';

const GRIDS = ['coverage', 'contrast'] as const;
const LEGENDS = {
  coverage:
    "The percentage of each role's tokens that have a style of their own before a language server answers. ✓ is all of them. Plain variables, operators and punctuation do not count. Choose a number to see a token that is missed.",
  contrast:
    'The WCAG 2 ratio of each token colour on each surface. ! is under its threshold, and ✗ is low enough to be an error. Choose a cell to see the code on that surface.',
};

function ReportSection({
  name,
  theme,
  children,
}: {
  name: string;
  theme?: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <section id={name} class="report" tabIndex={-1} aria-label={capitalized(name)}>
      <h2>{theme ? `${capitalized(name)} of ${theme}` : capitalized(name)}</h2>
      {children}
    </section>
  );
}

function jumpTo(section: string): void {
  byId(section).scrollIntoView();
  byId(section).focus({ preventScroll: true });
}

/** The verdict and the findings, which go above the window. */
export function ReportHead({ page, run }: { page: Page; run: RunReport }): JSX.Element {
  const { themeNames, choices, theme } = page.view;
  return (
    <>
      <section id="verdict" aria-label="Verdict">
        <span class={`tag ${run.word === 'Passed' ? 'pass' : 'error'}`}>{run.word}</span>
        <h1>{run.sentence}</h1>
        <nav>
          {themeNames.length > 1 && (
            <select
              aria-label="Findings of theme"
              value={choices.findingsOf}
              onChange={({ currentTarget: { value } }) =>
                page.choose({ findingsOf: value, theme: value || page.view.choices.theme })
              }
            >
              <option value="">All themes</option>
              {themeNames.map((name) => (
                <option value={name}>{name}</option>
              ))}
            </select>
          )}
          {['findings', ...GRIDS.filter((name) => theme.report?.[name])].map((name) => (
            <button type="button" onClick={() => jumpTo(name)}>
              {capitalized(name)}
            </button>
          ))}
        </nav>
        {run.notes.length > 0 && <p class="hint">{run.notes.join(' ')}</p>}
        {run.problems.map((problem) => (
          <pre>{problem}</pre>
        ))}
      </section>
      <ReportSection key={choices.findingsOf} name="findings" theme={choices.findingsOf}>
        <ReportFindings page={page} run={run} />
      </ReportSection>
    </>
  );
}

export function ReportGrids({ page, report }: { page: Page; report: PageReport }): ComponentChildren {
  const { themeNames, choices } = page.view;
  return GRIDS.map(
    (name) =>
      report[name] && (
        <ReportSection name={name} theme={themeNames.length > 1 ? choices.theme : undefined}>
          <p class="hint">{LEGENDS[name]}</p>
          <GridTable name={name} grid={report[name]} page={page} />
        </ReportSection>
      ),
  );
}
