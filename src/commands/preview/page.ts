import { readFileSync } from 'node:fs';
import { embeddedJson } from '../../core/text/escape.js';
import { packagePath } from '../../io/package-root.js';
import { hashSource, htmlDocument } from './html-document.js';
import type { PageData } from './page-data.js';

/** The page as one file. With `liveVersion`, it listens to the server that it came from, and to no other. */
export function pageHtml(data: PageData, stamp: string, liveVersion?: string): string {
  const script = readFileSync(packagePath('dist', 'page.js'), 'utf8');
  const style = readFileSync(packagePath('dist', 'page.css'), 'utf8');
  const directives = [
    `script-src ${hashSource(script)}`,
    "base-uri 'none'",
    "form-action 'none'",
    ...(liveVersion ? ["connect-src 'self'"] : []),
  ];
  const body = `<noscript>This page needs JavaScript. It loads nothing from the network.</noscript>
<script type="application/json" id="data"${liveVersion ? ` data-live="${liveVersion}"` : ''}>${embeddedJson(data)}</script>
<script>${script}</script>`;
  return htmlDocument({ stamp, title: data.themes[0]?.windowColors.name ?? '', style, body, directives });
}
