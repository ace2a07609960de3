import { posix } from 'node:path';
import { type Fields, fieldsOf, textOf, textsOf } from '../../core/input/fields.js';
import { repositoryUrl } from '../../io/themes/repository.js';
import type { PackageManifest } from './manifest.js';

/** The archive paths of the files that the Marketplace shows: `extension/readme.md`. */
export interface Assets {
  readme?: string;
  changelog?: string;
  license?: string;
  icon?: string;
}

/** Marks a package as written by Themewright, which may then replace it. */
export const VSIX_STAMP = '<!-- Packed by Themewright -->';

const DECLARATION = '<?xml version="1.0" encoding="utf-8"?>';
const CODE = 'Microsoft.VisualStudio.Code';
const SERVICES = 'Microsoft.VisualStudio.Services';

const MEDIA_TYPES: ReadonlyMap<string, string> = new Map([
  ['.css', 'text/css'],
  ['.gif', 'image/gif'],
  ['.html', 'text/html'],
  ['.jpeg', 'image/jpeg'],
  ['.jpg', 'image/jpeg'],
  ['.js', 'application/javascript'],
  ['.json', 'application/json'],
  ['.md', 'text/markdown'],
  ['.png', 'image/png'],
  ['.svg', 'image/svg+xml'],
  ['.txt', 'text/plain'],
  ['.vsixmanifest', 'text/xml'],
  ['.webp', 'image/webp'],
]);

type XmlAttributes = Readonly<Record<string, string | undefined>>;

/** XML has no way to write most control characters, or half a surrogate pair, so those are dropped. */
function escapeXml(text: string): string {
  const entities: XmlAttributes = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;' };
  return text.replace(/(?![\t\n\r])[&<>"'\p{Cc}\p{Cs}\ufffe\uffff]/gu, (character) => entities[character] ?? '');
}

/** The lines of an element that holds text, the lines of other elements, or nothing. */
function element(name: string, attributes: XmlAttributes, content?: string | readonly string[]): string[] {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeXml(value ?? '')}"`);
  const start = `<${name}${pairs.join('')}`;
  if (content === undefined) return [`${start}/>`];
  if (typeof content === 'string') return [`${start}>${escapeXml(content)}</${name}>`];
  return [`${start}>`, ...content.map((line) => `  ${line}`), `</${name}>`];
}

const present = (values: XmlAttributes): [string, string][] =>
  Object.entries(values).flatMap(([key, value]) => (value === undefined ? [] : [[key, value]]));

/** Where the extension can run. One with no code of its own runs anywhere. */
function extensionKinds({ extensionKind, main, browser }: Fields): string[] {
  const runsOnWeb = browser || !main;
  const deduced = main ? ['workspace'] : browser ? [] : ['ui', 'workspace'];
  return [...new Set([...(extensionKind ? textsOf(extensionKind) : deduced), ...(runsOnWeb ? ['web'] : [])])];
}

function tags(fields: Fields): string {
  const webTags = extensionKinds(fields).includes('web') ? ['__web_extension'] : [];
  return [...new Set([...textsOf(fields.keywords), 'theme', 'color-theme', ...webTags])].join(',');
}

function properties(manifest: PackageManifest): XmlAttributes {
  const { fields } = manifest;
  const repository = repositoryUrl(fields.repository);
  const onGitHub = repository?.startsWith('https://github.com/') ? repository : undefined;
  const banner = fieldsOf(fields.galleryBanner);
  const hasQnaSwitch = fields.qna === false || fields.qna === 'marketplace';
  return {
    [`${CODE}.Engine`]: manifest.engine,
    [`${CODE}.ExtensionDependencies`]: textsOf(fields.extensionDependencies).join(','),
    [`${CODE}.ExtensionPack`]: textsOf(fields.extensionPack).join(','),
    [`${CODE}.ExtensionKind`]: extensionKinds(fields).join(','),
    [`${CODE}.LocalizedLanguages`]: '',
    [`${CODE}.EnabledApiProposals`]: textsOf(fields.enabledApiProposals).join(','),
    [`${CODE}.ExecutesCode`]: fields.main || fields.browser ? 'true' : undefined,
    [`${CODE}.SponsorLink`]: textOf(fieldsOf(fields.sponsor).url),
    [`${SERVICES}.Links.Source`]: repository,
    [`${SERVICES}.Links.Getstarted`]: repository,
    [`${SERVICES}.Links.${onGitHub ? 'GitHub' : 'Repository'}`]: repository,
    [`${SERVICES}.Links.Support`]:
      textOf(fields.bugs) ?? textOf(fieldsOf(fields.bugs).url) ?? (onGitHub && `${onGitHub}/issues`),
    [`${SERVICES}.Links.Learn`]: textOf(fields.homepage) ?? (onGitHub && `${onGitHub}#readme`),
    [`${SERVICES}.Branding.Color`]: textOf(banner.color),
    [`${SERVICES}.Branding.Theme`]: textOf(banner.theme),
    [`${SERVICES}.GitHubFlavoredMarkdown`]: String(fields.markdown !== 'standard'),
    [`${SERVICES}.Content.Pricing`]: textOf(fields.pricing) ?? 'Free',
    [`${SERVICES}.EnableMarketplaceQnA`]: hasQnaSwitch ? String(fields.qna !== false) : undefined,
    [`${SERVICES}.CustomerQnALink`]: hasQnaSwitch ? undefined : textOf(fields.qna),
  };
}

function badges(list: unknown): string[] {
  const lines = (Array.isArray(list) ? list : []).map(fieldsOf).flatMap(({ href, url, description }) => {
    return element('Badge', { Link: textOf(href), ImgUri: textOf(url), Description: textOf(description) });
  });
  return lines.length > 0 ? element('Badges', {}, lines) : [];
}

function metadata(manifest: PackageManifest, assets: Assets): string[] {
  const { name, version, publisher, fields } = manifest;
  const propertyLines = present(properties(manifest)).flatMap(([Id, Value]) => element('Property', { Id, Value }));
  return [
    ...element('Identity', { Language: 'en-US', Id: name, Version: version, Publisher: publisher }),
    ...element('DisplayName', {}, textOf(fields.displayName) ?? name),
    ...element('Description', { 'xml:space': 'preserve' }, textOf(fields.description) ?? ''),
    ...element('Tags', {}, tags(fields)),
    ...element('Categories', {}, textsOf(fields.categories).join(',')),
    ...element('GalleryFlags', {}, fields.preview ? 'Public Preview' : 'Public'),
    ...badges(fields.badges),
    ...element('Properties', {}, propertyLines),
    ...present({ License: assets.license, Icon: assets.icon }).flatMap(([tag, path]) => element(tag, {}, path)),
  ];
}

/** The text of extension.vsixmanifest, which the Marketplace reads. */
export function vsixManifest(manifest: PackageManifest, assets: Assets): string {
  const assetLines = present({
    [`${CODE}.Manifest`]: 'extension/package.json',
    [`${SERVICES}.Content.Details`]: assets.readme,
    [`${SERVICES}.Content.Changelog`]: assets.changelog,
    [`${SERVICES}.Content.License`]: assets.license,
    [`${SERVICES}.Icons.Default`]: assets.icon,
  }).flatMap(([Type, Path]) => element('Asset', { Type, Path, Addressable: 'true' }));
  const root = { Version: '2.0.0', xmlns: 'http://schemas.microsoft.com/developer/vsx-schema/2011' };
  const lines = element('PackageManifest', root, [
    ...element('Metadata', {}, metadata(manifest, assets)),
    ...element('Installation', {}, element('InstallationTarget', { Id: CODE })),
    ...element('Dependencies', {}),
    ...element('Assets', {}, assetLines),
  ]);
  return [DECLARATION, VSIX_STAMP, ...lines, ''].join('\n');
}

/** The text of [Content_Types].xml: a media type for each file extension in the archive. */
export function contentTypes(paths: readonly string[]): string {
  const endings = new Set(paths.map((path) => posix.extname(path).toLowerCase()).filter((ending) => ending.length > 1));
  const defaults = [...endings].sort().flatMap((Extension) => {
    return element('Default', { Extension, ContentType: MEDIA_TYPES.get(Extension) ?? 'application/octet-stream' });
  });
  const lines = element('Types', { xmlns: 'http://schemas.openxmlformats.org/package/2006/content-types' }, defaults);
  return [DECLARATION, ...lines, ''].join('\n');
}
