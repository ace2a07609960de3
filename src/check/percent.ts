/** A share in percent, rounded down to one decimal, so that 100 means all. Nothing out of nothing is 100. */
export function percent(part: number, whole: number): number {
  return whole === 0 ? 100 : Math.floor((1000 * part) / whole + 1e-9) / 10;
}

/** The mean of percentages. Each has the same weight, whatever its number of tokens. */
export function meanPercent(values: readonly number[]): number | undefined {
  return values.length === 0
    ? undefined
    : percent(
        values.reduce((sum, value) => sum + value, 0),
        100 * values.length,
      );
}
