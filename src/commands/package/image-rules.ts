/** The badge services whose SVG images the Marketplace accepts, as vsce 3.9 lists them. */
const TRUSTED_SVG_HOSTS: ReadonlySet<string> = new Set(
  `api.travis-ci.com app.fossa.io badge.buildkite.com badge.fury.io badgen.net badges.frapsoft.com badges.gitter.im
  cdn.travis-ci.com ci.appveyor.com circleci.com cla.opensource.microsoft.com codacy.com codeclimate.com codecov.io
  coveralls.io david-dm.org deepscan.io dev.azure.com docs.rs flat.badgen.net gitlab.com godoc.org goreportcard.com
  img.shields.io isitmaintained.com marketplace.visualstudio.com nodesecurity.io opencollective.com snyk.io
  travis-ci.com visualstudio.com vsmarketplacebadges.dev`.split(/\s+/),
);

function isTrusted({ host, pathname }: URL): boolean {
  const isWorkflowBadge = host === 'github.com' && /^(\/[^/]+){2}(\/actions)?\/workflows\/.*badge\.svg/.test(pathname);
  return isWorkflowBadge || TRUSTED_SVG_HOSTS.has(host);
}

export const SVG_RULE =
  'The Marketplace accepts SVG images only from trusted badge services, such as img.shields.io. Use a PNG.';

/** The Marketplace's rule that an image at this full address breaks, if any. */
export function brokenImageRule(address: string): string | undefined {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.protocol !== 'https:') return 'The Marketplace accepts images only over HTTPS. Write a full https address.';
  return /\.svg$/i.test(url.pathname) && !isTrusted(url) ? SVG_RULE : undefined;
}
