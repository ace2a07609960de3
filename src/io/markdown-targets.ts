/** The address of a link, an image or a video in Markdown, as it is written. */
export interface MarkdownTarget {
  address: string;
  offset: number;
  kind: 'link' | 'image' | 'video';
  /** The text that leads up to the address: `![text](`, `[label]: ` or `<img src="`. */
  prefix: string;
}

const FENCE = /^[ \t>]*(?:(?:[-*+]|\d+[.)]) +)?(`{3,}(?=[^`]*$)|~{3,})(.*)/s;
const LIST_ITEM = /^ {0,3}([-*+]|\d+[.)])\s/;
/** An escaped character, a code span (which ends with its paragraph), or a comment. */
const INLINE_LITERAL = /\\[!<[\]`\\]|(?<!`)(`+)(?!`)(?:(?!\n\s*\n)[\s\S]){1,2000}?(?<!`)\1(?!`)|<!--[\s\S]*?(?:-->|$)/g;

/** A bracket; after `](`, also the address, either in `<>` or with balanced parentheses. */
const BRACKET =
  /!?\[|\](?:\(\s*(?:<([^<>\n]*)>|((?:\\.|[^\s()\\]|\((?:[^\s()]|\([^\s()]*\))*\))*))(?=\s*\)|\s+["'(]))?/dg;
const DEFINITION = /^[ \t>]*\[(?!\^)([^[\]]+)\]:\s*(?:<([^<>\n]*)>|(\S+))(?=[ \t]*$|[ \t]+["'(])/dgm;
const HTML_SOURCE = /<(img|video)(?=\s)(?:[^<>"']|"[^"]*"|'[^']*')*?\ssrc\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s<>]+))/dgi;

const blank = (text: string): string => text.replace(/[^\r\n]/g, '\0');

/** The text with its blocks of code blanked out. Every offset stays the same. */
export function withoutCodeBlocks(markdown: string): string {
  let fence: string | undefined;
  let isInList = false;
  let canStartBlock = true;
  const lines = markdown.split(/(?<=\n)/).map((line) => {
    const [, marks, rest = ''] = FENCE.exec(line) ?? [];
    if (fence) {
      if (marks?.startsWith(fence) && rest.trim() === '') fence = undefined;
      return blank(line);
    }
    if (line.trim() === '') {
      canStartBlock = true;
      return line;
    }
    if (canStartBlock && !isInList && /^( {4}|\t)/.test(line)) return blank(line);
    if (LIST_ITEM.test(line)) isInList = true;
    else if (canStartBlock && /^\S/.test(line)) isInList = false;
    fence = marks;
    canStartBlock = marks !== undefined || line.startsWith('#');
    return marks ? blank(line) : line;
  });
  return lines.join('');
}

/** The text with its code, comments and escapes blanked out. Every offset stays the same. */
export function proseOf(markdown: string): string {
  return withoutCodeBlocks(markdown).replace(INLINE_LITERAL, blank);
}

const labelKey = (label: string): string => label.trim().replace(/\s+/g, ' ').toLowerCase();

/** The targets outside code and comments, in the order of the text. */
export function markdownTargets(markdown: string): MarkdownTarget[] {
  const prose = proseOf(markdown);
  const targets: MarkdownTarget[] = [];
  const add = (match: RegExpExecArray, kind: MarkdownTarget['kind'], start = match.index): void => {
    // In each pattern, the address is the last group that matched.
    const [offset, end] = match.indices?.findLast((range) => range !== undefined) ?? [0, 0];
    targets.push({ address: markdown.slice(offset, end), offset, kind, prefix: markdown.slice(start, offset) });
  };

  const imageLabels = new Set<string>();
  const open: RegExpExecArray[] = [];
  for (const match of prose.matchAll(BRACKET)) {
    if (!match[0].startsWith(']')) {
      open.push(match);
      continue;
    }
    const start = open.pop();
    if (!start) continue;
    const isImage = start[0] === '![';
    if (match[0] !== ']') add(match, isImage ? 'image' : 'link', start.index);
    else if (isImage) {
      const label = /^\]\[([^[\]]+)\]/.exec(prose.slice(match.index, match.index + 1000))?.[1];
      imageLabels.add(labelKey(label ?? prose.slice(start.index + 2, match.index)));
    }
  }
  for (const match of prose.matchAll(DEFINITION)) {
    add(match, imageLabels.has(labelKey(match[1] ?? '')) ? 'image' : 'link');
  }
  for (const match of prose.matchAll(HTML_SOURCE)) {
    add(match, match[1]?.toLowerCase() === 'img' ? 'image' : 'video');
  }
  return targets.sort((a, b) => a.offset - b.offset);
}
