import { byLanguage } from '../row.js';

/**
 * VS Code's own scope for a level, which the grammars of extensions use. VS Code appends a stock colour for it to a
 * theme's rules, so the selectors need a parent to win.
 */
const stockScope = (level: string): string => `text token.${level}-token, source token.${level}-token`;

/**
 * Logs, in the editor and the Output panel, and git's messages. The grammar for logs borrows the scopes of patches, and
 * puts the real level inside them.
 */
export const log = byLanguage({
  log: {
    logError: `log.error, log.exceptiontype, ${stockScope('error')}`,
    logWarning: `log.warning, ${stockScope('warn')}`,
    logInfo: `log.info, ${stockScope('info')}`,
    logDebug: `log.debug, log.verbose, ${stockScope('debug')}`,
    text: 'log.exception',
  },
  'git-commit': { logWarning: 'invalid.deprecated.line-too-long.git-commit' },
  'git-rebase': { keyword: 'support.function.git-rebase' },
});
