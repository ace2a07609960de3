import { type ComponentChildren, h, type JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { isDarkType } from '../../../core/vscode/theme.js';
import { shadowFilter } from '../../../window/parts/shapes-svg.js';
import type { Page } from './page.js';
import { elementsOf, markOutlined } from './pointing.js';
import { ReportGrids, ReportHead } from './report-view.js';
import { Toolbar } from './toolbar.js';
import { WindowView } from './window-view.js';

interface LayoutProps {
  page: Page;
  /** It stands beside the window. */
  panel: ComponentChildren;
  /** A way to choose the theme, in place of the toolbar's list. */
  themes?: ComponentChildren;
}

export function PageLayout({ page, panel, themes }: LayoutProps): JSX.Element {
  const { view, space, chosen, banner, topLine } = page;
  const { data, theme, choices } = view;
  const [{ run }, { report }] = [data, theme];
  // A report keeps its own shade when a link leads to another theme.
  const isDark = isDarkType(((run && data.themes[0]) ?? theme).windowColors.type);
  useLayoutEffect(() => {
    document.title = `${theme.name} · Themewright`;
    document.documentElement.className = isDark ? 'dark' : 'light';
    document.documentElement.style.setProperty('--vision', choices.vision && `url(#${choices.vision})`);
  }, [theme.name, isDark, choices.vision]);
  // The outline is set from outside, so that moving it renders no rows.
  useLayoutEffect(() => {
    for (const each of document.querySelectorAll('#window .chosen')) each.classList.remove('chosen');
    for (const each of elementsOf(chosen)) each.classList.add('chosen');
    if (page.outlined) markOutlined(view, page.outlined);
  }, [view, space, chosen, topLine]);

  // Each move of the pointer renders the page. Preact skips an element that is the same object as before.
  const toolbar = useMemo(() => <Toolbar page={page} hasThemes={!themes} />, [view]);
  const editorWindow = useMemo(() => space && <WindowView page={page} space={space} />, [view, space, topLine]);
  const head = useMemo(() => run && <ReportHead page={page} run={run} />, [run, choices.findingsOf]);
  const grids = useMemo(() => report && <ReportGrids key={choices.theme} page={page} report={report} />, [report]);
  return (
    <>
      <div id="banner" role="alert">
        {banner && <strong>{banner.headline}</strong>}
        {banner?.lines.map((line) => (
          <pre>{line}</pre>
        ))}
      </div>
      {head}
      <header id="toolbar">
        {themes}
        {toolbar}
      </header>
      <main>
        <ul id="notes">
          {data.notes.map((note) => (
            <li>{note}</li>
          ))}
        </ul>
        <div class="layout">
          <div id="frame">{editorWindow}</div>
          {panel}
        </div>
        {grids}
      </main>
      <svg class="filters" aria-hidden="true">
        {shadowFilter<JSX.Element>(h)}
        {data.visions.map(({ name, values }) => (
          <filter id={name}>
            <feColorMatrix values={values} />
          </filter>
        ))}
      </svg>
    </>
  );
}
