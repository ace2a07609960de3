import { render } from 'preact';
import type { Fact, PageData } from '../page-data.js';
import { Inspector } from './inspector.js';
import { embeddedData, followServer } from './live.js';
import { byId, Page } from './page.js';
import { PageLayout } from './page-layout.js';
import type { PageContent } from './view.js';

function contentOf({ themes, styles, explanations, facts, ...basis }: PageData): PageContent {
  const factsAt = (index = -1): Fact[] =>
    (explanations[index] ?? []).map((at) => facts[at]).filter((fact) => fact !== undefined);
  return {
    ...basis,
    themes: themes.map((theme) => ({
      ...theme,
      name: theme.windowColors.name,
      styleOf: (kind) => styles[theme.styles[kind] ?? -1],
      factsOf: (kind) => factsAt(theme.explanations[kind]),
      keyFactsOf: (key) => factsAt(theme.keyExplanations[key]),
    })),
  };
}

const page: Page = new Page(contentOf(embeddedData()), {
  render: () => render(<PageLayout page={page} panel={<Inspector page={page} />} />, byId('page')),
});
page.start();
followServer<PageData>({
  replace: (data) => page.replace(contentOf(data)),
  showProblems: (problems) =>
    page.warn(problems.length > 0 ? 'The last save has an error. This is the last good preview.' : undefined, problems),
  showDisconnected: () =>
    page.warn('The preview server has stopped. This page will reconnect if it restarts on the same port.'),
});
