import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { firefox } from 'playwright-core';

/**
 * A stock Firefox, driven by WebDriver BiDi. It can look up no host, so it reaches only the tests' own servers.
 * playwright-core stays at 1.64, because later versions send `emulation.setMediaFeaturesOverride`, which ESR 153 lacks.
 */
export function launchFirefox(downloadsPath) {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['firefox-esr', 'firefox'].map((name) => join(folder, name)));
  const executablePath = process.env.FIREFOX ?? onPath.find(existsSync);
  if (!executablePath) throw new Error('This needs `firefox-esr` or `firefox` on PATH, or its path in FIREFOX.');
  const firefoxUserPrefs = { 'network.dns.disabled': true, 'network.proxy.type': 0 };
  return firefox.launch({ channel: 'moz-firefox', executablePath, downloadsPath, firefoxUserPrefs });
}
