import { readFileSync } from 'node:fs';
import { embeddedJson } from '../../core/text/escape.js';
import { packagePath } from '../../io/package-root.js';
import { hashSource, htmlDocument } from '../html-document.js';
import type { PageBasis, PageData } from './page-data.js';

interface PageFile {
  /** The name of its script and its style sheet in `dist/`. */
  bundle: 'page' | 'studio';
  title: string;
  stamp: string;
  /** If set, the page follows the server that it came from. It may connect to no other server. */
  liveVersion?: string;
}

/** The page as one file. */
export function bundledHtml(data: PageBasis, { bundle, title, stamp, liveVersion }: PageFile): string {
  const script = readFileSync(packagePath('dist', `${bundle}.js`), 'utf8');
  const style = readFileSync(packagePath('dist', `${bundle}.css`), 'utf8');
  const directives = [
    `script-src ${hashSource(script)}`,
    "base-uri 'none'",
    "form-action 'none'",
    ...(liveVersion ? ["connect-src 'self'"] : []),
  ];
  const body = `<noscript>This page needs JavaScript. It loads nothing from the network.</noscript>
<div id="page"></div>
<script type="application/json" id="data"${liveVersion ? ` data-live="${liveVersion}"` : ''}>${embeddedJson(data)}</script>
<script>${script}</script>`;
  return htmlDocument({ stamp, title, style, body, directives });
}

export function pageHtml(data: PageData, stamp: string, liveVersion?: string): string {
  return bundledHtml(data, { bundle: 'page', title: data.themes[0]?.windowColors.name ?? '', stamp, liveVersion });
}
