import { fieldsOf, textOf } from '../../core/input/fields.js';

/** vsce refuses a README with a picture unless there is a repository. No GitHub user can have this name. */
export const PLACEHOLDER_ACCOUNT = 'your_account';

export const placeholderRepository = (name: string): object => ({
  type: 'git',
  url: `https://github.com/${PLACEHOLDER_ACCOUNT}/${name}`,
});

export const isPlaceholder = (url: string | undefined): boolean =>
  url?.startsWith(`https://github.com/${PLACEHOLDER_ACCOUNT}/`) ?? false;

/** A manifest's `repository` as a web address: `git@github.com:a/b.git` and `a/b` give `https://github.com/a/b`. */
export function repositoryUrl(repository: unknown): string | undefined {
  return (textOf(repository) ?? textOf(fieldsOf(repository).url))
    ?.replace(/^(?:github:)?([\w.-]+\/[\w.-]+)$/, 'https://github.com/$1')
    .replace(/^gitlab:/, 'https://gitlab.com/')
    .replace(/^bitbucket:/, 'https://bitbucket.org/')
    .replace(/^git@([^:/]+):/, 'https://$1/')
    .replace(/^(?:git\+)?(?:https|ssh|git):\/\/(?:[^@/]+@)?/, 'https://')
    .replace(/(\.git)?\/?(#.*)?$/, '');
}

/** What the addresses of a repository's files start with. vsce knows them only for GitHub and GitLab. */
export function filesUrlOf(url: string | undefined): string | undefined {
  if (url?.startsWith('https://github.com/')) return url.split('/').slice(0, 5).join('/');
  return url?.startsWith('https://gitlab.com/') ? `${url}/-` : undefined;
}
