import { InputError } from '../core/input/problem.js';
import { didYouMean } from '../core/text/suggest.js';
import { IDENTIFIER } from '../io/themes/manifest.js';
import { LICENSE_IDS, type LicenseId } from './licenses.js';

/** What an author can say about an extension, to `init` and to `scaffold`. */
export interface ExtensionDetails {
  publisher?: string;
  repository?: string;
  license?: string;
  /** Where the extension gets Themewright. */
  dependency?: string;
  /** `false` leaves the pictures out of the README. */
  picture?: boolean;
}

export const DEFAULT_PUBLISHER = 'local';

function refuse(message: string): never {
  throw new InputError({ message });
}

export function readPublisher(text: string): string {
  if (IDENTIFIER.test(text.trim())) return text.trim();
  return refuse(`"${text}" is not a valid publisher id. Use only letters, digits and hyphens.`);
}

/** An id in any letter case. `none` gives `undefined`. */
export function readLicense(text = 'none'): LicenseId | undefined {
  const id = LICENSE_IDS.find((each) => each.toLowerCase() === text.toLowerCase());
  if (id || text.toLowerCase() === 'none') return id;
  const choices = `Use one of ${LICENSE_IDS.join(', ')}, or add your own LICENSE file.`;
  return refuse(`unknown licence "${text}". ${didYouMean(text, LICENSE_IDS, choices)}`);
}

export function refuseBadDetails({ publisher, repository, license }: ExtensionDetails): void {
  if (publisher !== undefined) readPublisher(publisher);
  if (repository !== undefined && !/^https:\/\/[^\s/@]+\/\S+$/.test(repository)) {
    refuse(`"${repository}" is not a repository URL. Write it as https://github.com/ACCOUNT/NAME.`);
  }
  readLicense(license);
}
