import { createHash } from 'node:crypto';
import { escapeHtml } from '../core/text/escape.js';

interface HtmlDocument {
  /** Marks the file as ours, so that a later run may replace it. */
  stamp: string;
  title: string;
  style: string;
  /** Markup. */
  body: string;
  /** Directives of the content security policy, for whatever the page needs besides its style and `data:` images. */
  directives?: readonly string[];
}

/** How a content security policy names an inline script or style. */
export const hashSource = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** A whole page, with a content security policy that blocks all external resources. */
export function htmlDocument({ stamp, title, style, body, directives = [] }: HtmlDocument): string {
  const policy = ["default-src 'none'", `style-src ${hashSource(style)}`, 'img-src data:', ...directives];
  return `<!doctype html>
<!-- ${stamp} -->
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)} · Themewright</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
${body}
</body>
</html>
`;
}
