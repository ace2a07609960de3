import type { Theme } from '../../../core/vscode/theme.js';
import type { Fault } from '../../finding.js';
import { judgeOpacity } from './opacity.js';

export function lintTranslucentKeys(theme: Theme): Fault[] {
  return judgeOpacity(theme, 'lint/translucent-key', 'opaque', (covers) => `is not opaque, so ${covers} shows through`);
}
