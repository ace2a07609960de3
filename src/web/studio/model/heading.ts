import { capitalized, plural } from '../../../core/text/wording.js';

/** What is known of one theme's checks. `errors` may be of an older draft. */
export interface ThemeCount {
  errors?: number;
  isCounted: boolean;
}

/**
 * The heading of the checks. It speaks for every theme, and says "No errors" only once all are checked. `own` is
 * the full count of the theme on screen.
 */
export function headingOf(themes: readonly ThemeCount[], own: string | undefined, hasFailed: boolean): string {
  if (hasFailed) return 'Not checked';
  const failing = themes.flatMap(({ errors }) => errors || []);
  const isFamily = themes.length > 1;
  if (failing.length === 0 && !themes.every(({ isCounted }) => isCounted))
    return isFamily ? `Checking ${themes.length} themes…` : 'Checking…';
  const errors =
    failing.length === 0
      ? 'no errors'
      : plural(
          failing.reduce((sum, each) => sum + each),
          'error',
        );
  if (!isFamily) return capitalized(own ?? errors);
  return capitalized(`${errors} in ${failing.length > 0 ? `${failing.length} of ` : ''}${themes.length} themes`);
}
