import { posix } from 'node:path';
import { fieldsOf, textOf } from '../../core/input/fields.js';
import type { Problem } from '../../core/input/problem.js';
import { positionFinder } from '../../core/text/lines.js';
import { type MarkdownTarget, markdownTargets, proseOf } from '../../io/markdown-targets.js';
import { filesUrlOf, repositoryUrl } from '../../io/themes/repository.js';
import { brokenImageRule, SVG_RULE } from './image-rules.js';
import type { PackageManifest } from './manifest.js';

const IS_RELATIVE = /^(?![a-z][a-z\d+.-]*:|\/\/|#|$)/i;
const MOST_QUOTED_CHARACTERS = 100;

/** A relative target's address in the repository, if that is on GitHub or GitLab. */
function addressInRepository({ address, kind }: MarkdownTarget, manifest: PackageManifest): string | undefined {
  const base = filesUrlOf(repositoryUrl(manifest.fields.repository));
  const directory = address.startsWith('/') ? '' : (textOf(fieldsOf(manifest.fields.repository).directory) ?? '');
  const path = posix.join('/', directory, address).replace(/\s/g, encodeURIComponent);
  return base && `${base}/${kind === 'link' ? 'blob' : 'raw'}/HEAD${path}`;
}

/** vsce gives a full address only to relative images of the plainest forms, and refuses the rest. This names the form. */
function formThatVsceRefuses({ address, prefix }: MarkdownTarget): string | undefined {
  if (prefix.startsWith('![')) return /^!\[[^[\]]*\]\(/.test(prefix) ? undefined : 'an image with brackets in its text';
  if (!prefix.startsWith('<')) return 'a reference-style image';
  return /^<img[^>]*src=["']$/.test(prefix) && /^[\w\s./#-]+$/.test(address) ? undefined : 'this <img> tag';
}

/** `resolved` is the target's full address, if it has one. */
function warningsFor(target: MarkdownTarget, resolved: string | undefined): string[] {
  const { address, kind } = target;
  const quoted = `"${address.length > MOST_QUOTED_CHARACTERS ? `${address.slice(0, MOST_QUOTED_CHARACTERS)}...` : address}"`;
  const warnings: string[] = [];
  if (resolved === undefined) {
    const suggestion =
      'Set "repository" in package.json to its GitHub or GitLab address, or write a full https address.';
    warnings.push(`${quoted} will not work on the extension's page. ${suggestion}`);
  }
  if (kind !== 'image') return warnings;

  const refuse = (rule: string | undefined): void => {
    if (rule) warnings.push(`vsce refuses the image ${quoted}. ${rule}`);
  };
  if (resolved !== undefined) refuse(brokenImageRule(resolved));
  else if (/^[^?#]*\.svg([?#]|$)/i.test(address)) refuse(SVG_RULE);
  const form = IS_RELATIVE.test(address) && formThatVsceRefuses(target);
  if (form) {
    refuse(
      `The Marketplace needs a full https address, and vsce does not make one for ${form}. Write one, or use ![text](path).`,
    );
  }
  return warnings;
}

/**
 * A README or changelog as it is packed. VS Code and the Marketplace show it without its folder, so relative links and
 * images must point into the repository. The warnings name what will not work there, and what vsce would refuse.
 */
export function preparePage(
  markdown: string,
  file: string,
  manifest: PackageManifest,
): { text: string; warnings: Problem[] } {
  const positionOf = positionFinder(markdown);
  const warnings: Problem[] = [];
  const warn = (offset: number, message: string): void => {
    warnings.push({ location: { file, ...positionOf(offset) }, message });
  };

  let [text, copied] = ['', 0];
  for (const target of markdownTargets(markdown)) {
    const { address, offset } = target;
    if (offset < copied) continue;
    const resolved = IS_RELATIVE.test(address) ? addressInRepository(target, manifest) : address;
    for (const message of warningsFor(target, resolved)) warn(offset, message);
    text += markdown.slice(copied, offset) + (resolved ?? address);
    copied = offset + address.length;
  }
  for (const { index } of proseOf(markdown).matchAll(/<svg[\s/>]/gi)) {
    warn(index, 'vsce refuses this <svg> tag. The Marketplace accepts no inline SVG. Use a PNG image.');
  }
  return { text: text + markdown.slice(copied), warnings };
}
