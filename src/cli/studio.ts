import { filesToWatch } from '../commands/preview/watched-files.js';
import { addVariantInDraft, removeInDraft, renameInDraft } from '../commands/studio/commands.js';
import { fixDraft } from '../commands/studio/fix.js';
import { openProject, type Project, type StudioOptions } from '../commands/studio/project.js';
import { countErrors, review } from '../commands/studio/review.js';
import { save } from '../commands/studio/save.js';
import { formatProblem } from '../core/input/problem.js';
import type { Preset } from '../core/palette/check-settings.js';
import { visibleText } from '../core/text/escape.js';
import { printable } from '../core/text/printable.js';
import type { StudioData } from '../web/studio/protocol.js';
import { StudioServer } from '../web/studio/server.js';
import { printBuild } from './build-output.js';
import { Interrupted, WentBack } from './init/prompts.js';
import { EXIT, type ExitCode, type Io } from './io.js';
import { printProblems } from './problems.js';
import { type LivePage, serve } from './serve.js';
import { findPalette } from './studio-start.js';
import { type SampleFlags, sampleOptionsOf } from './usage/shared.js';

export interface StudioFlags extends SampleFlags {
  port?: number;
  out?: string;
  preset?: Preset;
  origin?: URL;
}

function studioPage(file: string, flags: StudioFlags, io: Io): LivePage<StudioData> {
  const options: StudioOptions = { ...sampleOptionsOf(flags), preset: flags.preset };
  let project: Project;
  let saves = 0;
  return {
    name: 'studio',
    hint: printable(`Open it in a browser to edit ${file}.`),
    files: () => filesToWatch([file], options),
    async load() {
      const afterSave = saves;
      project = await openProject(file, options);
      return { ...project.data, afterSave };
    },
    serverFor: (data) =>
      new StudioServer(
        data,
        {
          review: (request) => review(project, request),
          count: (request) => countErrors(project, request),
          fix: (request) => fixDraft(project, request),
          rename: (request) => renameInDraft(project, request),
          remove: (request) => removeInDraft(project, request),
          variant: (request) => addVariantInDraft(project, request),
          async save(request) {
            const number = ++saves;
            const { files, builds, problems, alsoChanged } = await save(project, request, flags.out);
            for (const each of files) io.stdout.write(`Saved ${printable(each)}\n`);
            if (alsoChanged.length > 0) io.stdout.write(`This also changes ${printable(alsoChanged.join(', '))}.\n`);
            for (const each of builds) printBuild(each, io);
            printProblems(problems, io);
            const buildProblems = problems.map(formatProblem).map(visibleText);
            return { buildProblems, alsoChanged, number: files.length > 0 ? number : undefined };
          },
        },
        flags.origin,
      ),
  };
}

export async function studioCommand(palette: string | undefined, flags: StudioFlags, io: Io): Promise<ExitCode> {
  try {
    const file = await findPalette(palette, io);
    if (file) return await serve(studioPage(file, flags, io), flags.port ?? 0, io);
    io.stderr.write('Nothing was written.\n');
    return EXIT.failed;
  } catch (error) {
    if (!(error instanceof Interrupted || error instanceof WentBack)) throw error;
    io.stderr.write('Stopped. Nothing was written.\n');
    return EXIT.interrupted;
  }
}
