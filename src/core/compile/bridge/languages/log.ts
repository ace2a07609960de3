import { byLanguage } from '../row.js';

/**
 * Logs, in the editor and the Output panel, and commit messages. The grammar for logs borrows the scopes of patches, and
 * puts the real level inside them. The `token` scopes are VS Code's own names, for the grammars of extensions.
 */
export const log = byLanguage({
  log: {
    logError: 'log.error, log.exceptiontype, token.error-token',
    logWarning: 'log.warning, token.warn-token',
    logInfo: 'log.info, token.info-token',
    logDebug: 'log.debug, log.verbose, token.debug-token',
    text: 'log.exception',
  },
  'git-commit': { logWarning: 'invalid.deprecated.line-too-long.git-commit' },
  'git-rebase': { keyword: 'support.function.git-rebase' },
});
