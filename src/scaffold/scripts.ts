/** The npm scripts, and the Themewright that they run. */
import { fieldsOf, textOf } from '../core/input/fields.js';
import { shellWord } from '../core/text/escape.js';
import { packagePath } from '../io/package-root.js';
import { isInside } from '../io/paths.js';
import { dependencyOn } from './dependency.js';
import { addField, addFile, type ScaffoldJob } from './job.js';
import { DEFAULT_BUILD_FOLDER, type ThemeProject } from './project.js';
import { ownTarball } from './tarball.js';

export type ScriptName = 'studio' | 'build' | 'watch' | 'check' | 'coverage' | 'pictures' | 'package';

/** The command line of each script. An extension with no palette has nothing to build. */
export function scriptsOf({ palettes, buildFolder }: ThemeProject): Partial<Record<ScriptName, string>> {
  const build = `themewright build${buildFolder === DEFAULT_BUILD_FOLDER ? '' : ` --out ${shellWord(buildFolder)}`}`;
  return {
    ...(palettes.length > 0 && { studio: 'themewright studio', build, watch: `${build} --watch` }),
    check: 'themewright check',
    coverage: 'themewright coverage',
    pictures: 'themewright pictures',
    package: 'themewright package',
  };
}

/** Whether the manifest's script of this name runs Themewright, with or without flags of the author's. */
export function hasOurScript({ files }: ThemeProject, name: ScriptName): boolean {
  const script = textOf(fieldsOf(files.manifest.scripts)[name]) ?? '';
  return new RegExp(`^themewright ${name === 'watch' ? 'build .*--watch' : name}[^;&|]*$`).test(script);
}

/** How to run a command in the extension. A script of the same name that does something else is passed over. */
export function commandFor(project: ThemeProject, name: ScriptName, flags = ''): string {
  if (hasOurScript(project, name)) return `npm run ${name}${flags && ` -- ${flags}`}`;
  // Without `--no-install`, npx would look for a package of this name in the registry.
  return `npx --no-install ${scriptsOf(project)[name]} ${flags}`.trim();
}

/** The extension's copy of Themewright, if that is not the one that is running. */
function otherCopyIn({ files }: ThemeProject): string | undefined {
  const spec = textOf(fieldsOf(files.manifest.devDependencies).themewright);
  const path = spec?.match(/^file:(?:\.\/)?(vendor\/themewright-[\w.-]+\.tgz)$/)?.[1];
  if (!path || isInside(files.folder, packagePath())) return undefined;
  return files.bytes(path)?.equals(ownTarball().bytes) === false ? path : undefined;
}

export function addScripts(job: ScaffoldJob): void {
  const { files, details, left } = job;
  for (const [name, command] of Object.entries(scriptsOf(job)) as [ScriptName, string][]) {
    if (addField(job, ['scripts', name], command)) continue;
    const risk = name === 'build' || name === 'watch' ? ', and may write over the built themes' : '';
    const why = `It does not run Themewright${risk}. Ours is "${command}".`;
    left.push(hasOurScript(job, name) ? { what: 'scripts' } : { what: `scripts.${name}`, why });
  }

  const path = ['devDependencies', 'themewright'];
  if (!files.lacksField(path) || fieldsOf(files.manifest.dependencies).themewright) {
    const other = otherCopyIn(job);
    const why = `It differs from the Themewright that is running, and the scripts and workflows run it. To replace it, run \`npm uninstall themewright\`, delete the file, and run this again.`;
    left.push(other ? { what: other, why } : { what: 'the dependency on Themewright' });
    return;
  }
  const { spec, copy } = dependencyOn(details.dependency, files.folder);
  addField(job, path, spec);
  if (copy && !files.has(copy.path)) addFile(job, copy.path, 'a copy of Themewright, to commit', copy.bytes);
  job.notes.push('Run `npm install`.');
}
