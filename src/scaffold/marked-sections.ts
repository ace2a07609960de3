/** The parts of a README that Themewright keeps up to date. Each lies between two comments, which no page shows. */
import { eolOf } from '../core/text/lines.js';
import { withoutCodeBlocks } from '../io/markdown-targets.js';

export const SECTION_NAMES = ['pictures', 'install', 'ports'] as const;
export type SectionName = (typeof SECTION_NAMES)[number];

/** Users' READMEs have these comments, so a later release must still know them. */
const MARKER = /(?<=^ {0,3})<!-- *(\/?)themewright:(\w+)\b.*?-->(?=[ \t]*$)/gm;

/** The line that asks for a section. */
export const markerFor = (name: SectionName): string => `<!-- themewright:${name} -->`;

export function markedSection(name: SectionName, body: string): string {
  const opening = `<!-- themewright:${name} (\`themewright pictures\` rewrites this part) -->`;
  return [opening, body, `<!-- /themewright:${name} -->`].filter(Boolean).join(body ? '\n\n' : '\n');
}

/** An opening comment by itself is an empty section, so that no text after it can be lost. */
function rangesOf(readme: string, name: SectionName): { start: number; end: number }[] {
  const markers = [...withoutCodeBlocks(readme).matchAll(MARKER)];
  return markers.flatMap((marker, at) => {
    if (marker[1] || marker[2] !== name) return [];
    const next = markers[at + 1];
    const last = next?.[1] && next[2] === name ? next : marker;
    return { start: marker.index, end: last.index + last[0].length };
  });
}

export const hasSection = (readme: string, name: SectionName): boolean => rangesOf(readme, name).length > 0;

/** The README with a new body in this section, if it has the section. */
export function withSection(readme: string, name: SectionName, body: string): string {
  const section = markedSection(name, body).replaceAll('\n', eolOf(readme));
  return rangesOf(readme, name).reduceRight(
    (text, { start, end }) => text.slice(0, start) + section + text.slice(end),
    readme,
  );
}
