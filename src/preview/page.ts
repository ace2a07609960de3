import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { packagePath } from '../package-root.js';
import { embeddedJson, escapeHtml } from '../report/html-text.js';
import type { PageData } from './page-data.js';

const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** The page as one file. With `liveVersion`, it listens to the server that it came from, and to no other. */
export function pageHtml(data: PageData, stamp: string, liveVersion?: string): string {
  const script = readFileSync(packagePath('dist', 'page.js'), 'utf8');
  const style = readFileSync(packagePath('dist', 'page.css'), 'utf8');
  const policy = [
    "default-src 'none'",
    `script-src ${hashOf(script)}`,
    `style-src ${hashOf(style)}`,
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
    ...(liveVersion ? ["connect-src 'self'"] : []),
  ];
  return `<!doctype html>
<!-- ${stamp} -->
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(data.themes[0]?.look.name ?? '')} · Themewright</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>This page is drawn by a script of its own, which loads nothing. Allow it to run.</noscript>
<script type="application/json" id="data"${liveVersion ? ` data-live="${liveVersion}"` : ''}>${embeddedJson(data)}</script>
<script>${script}</script>
</body>
</html>
`;
}
