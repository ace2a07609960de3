import { fieldsOf, textOf } from '../../core/input/fields.js';
import type { Problem } from '../../core/input/problem.js';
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
    'the package has no licence file, so the Marketplace shows no licence. Add a LICENSE file and make sure that it is packed, or set "license" to "UNLICENSED".';
  return [{ location: document.locate(['license']), message }];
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
  return [...missingModules(manifest), ...missingLicense(manifest, assets), ...refusedBadges(manifest)];
}
