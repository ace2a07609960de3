/** The licences on offer, by SPDX id, each with a line that helps to choose. Their texts are in templates/licenses/. */
export const LICENSES = {
  MIT: 'anyone may use it, with credit; the usual choice',
  'Apache-2.0': 'like MIT, with terms on patents and trademarks',
  'BSD-3-Clause': 'like MIT; others may not advertise with your name',
  'CC0-1.0': 'public domain; no credit is needed',
} as const;

export type LicenseId = keyof typeof LICENSES;

export const LICENSE_IDS = Object.keys(LICENSES) as LicenseId[];
