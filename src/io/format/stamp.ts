/** Appears in a comment in every report whose format has comments. */
export const REPORT_STAMP = 'Report written by Themewright';

/** How the other formats start: JSON, SARIF, text, and GitHub's workflow commands. */
const OPENINGS = [
  /^\{\s*"format": 1,\s*"(passed|changed)": /,
  /^\{[\s\S]{0,300}"driver": \{\s*"name": "Themewright"/,
  /^(Passed|Failed): .*(has|themes have) (no|\d+) errors?, /,
  /^(Fixed|Would fix|Nothing to fix)\b.*\bcheck\b/,
  /^(Changed|Unchanged): .*\nCompared /,
];

/** Whether a file is a report of ours, in any format but `check`'s HTML page, and so may be replaced by another. */
export function isReport(bytes: Buffer): boolean {
  const head = bytes.subarray(0, 1000).toString();
  return head.includes(`<!-- ${REPORT_STAMP} -->`) || OPENINGS.some((opening) => opening.test(head));
}
