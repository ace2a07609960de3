import { fieldsOf, textOf, textsOf } from '../../core/input/fields.js';
import type { Problem } from '../../core/input/problem.js';
import { isPlaceholder, repositoryUrl } from '../../io/themes/repository.js';
import { brokenImageRule } from './image-rules.js';
import type { PackageManifest } from './manifest.js';
import type { Assets } from './vsix-manifest.js';

function missingModules({ fields, document }: PackageManifest): Problem[] {
  const modules = Object.keys(fieldsOf(fields.dependencies));
  if (modules.length === 0 || !(fields.main || fields.browser)) return [];
  const message = `node_modules is never packed, so the extension's code cannot load its "dependencies" (${modules.join(', ')}). Bundle them and move them to "devDependencies", or pack with vsce.`;
  return [{ location: document.locate(['dependencies'], 'key'), message }];
}

function missingLicense({ fields, document }: PackageManifest, assets: Assets): Problem[] {
  if (assets.license || fields.license === 'UNLICENSED') return [];
  const message =
    'the package has no licence file, so the Marketplace shows no licence, and Open VSX may refuse it. Add a LICENSE file, as `themewright scaffold --license ID` does, and make sure that it is packed. For a private theme, set "license" to "UNLICENSED".';
  return [{ location: document.locate(['license']), message }];
}

/** An extension with code runs on the remote machine unless it says otherwise, and takes its themes with it. */
function missingKind({ fields, document }: PackageManifest): Problem[] {
  if (!fields.main || textsOf(fields.extensionKind).length > 0) return [];
  const message =
    'with "main" and no "extensionKind", users lose the theme in remote windows (SSH, WSL, containers) until they install it there too. Add "extensionKind": ["ui", "workspace"].';
  return [{ location: document.locate(['main'], 'key'), message }];
}

function placeholderRepository({ fields, document }: PackageManifest): Problem[] {
  if (!isPlaceholder(repositoryUrl(fields.repository))) return [];
  const message = `"repository" is a placeholder, so the extension's page will show no pictures. Write its real address before you publish.`;
  return [{ location: document.locate(['repository'], 'key'), message }];
}

function refusedBadges({ fields: { badges }, document }: PackageManifest): Problem[] {
  return (Array.isArray(badges) ? badges : []).flatMap((badge, index) => {
    const rule = brokenImageRule(textOf(fieldsOf(badge).url) ?? '');
    const location = document.locate(['badges', index, 'url']);
    return rule ? [{ location, message: `vsce refuses this badge. ${rule}` }] : [];
  });
}

/** Faults that do not stop the package from installing. */
export function manifestWarnings(manifest: PackageManifest, assets: Assets): Problem[] {
  return [
    ...missingModules(manifest),
    ...missingKind(manifest),
    ...missingLicense(manifest, assets),
    ...placeholderRepository(manifest),
    ...refusedBadges(manifest),
  ];
}
