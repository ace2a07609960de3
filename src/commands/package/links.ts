import { posix } from 'node:path';

/** Fenced and inline code, which is left alone; the target of `[text](target)`; or that of `<img src="target">`. */
const CODE_OR_TARGET =
  /^ {0,3}(`{3,}|~{3,})[\s\S]*?^ {0,3}\1|`[^`\n]*`|(?<=\]\()[^\s()<>]+|(?<=<(?:img|video)\s[^<>]{0,500}src=["'])[^"'<>]+/gm;
const IS_ABSOLUTE = /^([a-z][a-z\d+.-]*:|\/\/|#)/i;
const IS_MEDIA = /\.(png|jpe?g|gif|webp|svg|mp4|webm)([?#]|$)/i;

function baseUrl(repository: string | undefined): string | undefined {
  if (repository?.startsWith('https://github.com/')) return repository.split('/').slice(0, 5).join('/');
  return repository?.startsWith('https://gitlab.com/') ? `${repository}/-` : undefined;
}

/**
 * VS Code and the Marketplace show a README apart from its folder, so relative links and images must point into the
 * repository. `unresolved` lists those that stay relative, for want of one on GitHub or GitLab.
 */
export function resolveLinks(
  markdown: string,
  repository: string | undefined,
  directory = '',
): { text: string; unresolved: string[] } {
  const base = baseUrl(repository);
  const unresolved: string[] = [];
  const text = markdown.replace(CODE_OR_TARGET, (target) => {
    if (/^ *[`~]/.test(target) || IS_ABSOLUTE.test(target)) return target;
    if (!base) {
      unresolved.push(target);
      return target;
    }
    const path = posix.join('/', target.startsWith('/') ? '' : directory, target);
    return `${base}/${IS_MEDIA.test(target) ? 'raw' : 'blob'}/HEAD${path}`;
  });
  return { text, unresolved };
}
