import { type PreviewOptions, previewData } from '../commands/preview/preview.js';
import { filesToWatch } from '../commands/preview/watched-files.js';
import { InputError } from '../core/input/problem.js';
import { pageHtml } from '../web/page/page.js';
import type { PageData } from '../web/page/page-data.js';
import { LiveServer } from '../web/server.js';
import { STAMP } from '../window/stamp.js';
import type { ExitCode, Io } from './io.js';
import { type LivePage, serve } from './serve.js';

export function watchPreview(
  targets: readonly string[],
  options: PreviewOptions,
  port: number,
  io: Io,
): Promise<ExitCode> {
  const page: LivePage<PageData> = {
    name: 'preview',
    hint: 'It updates when you save.',
    files: () => filesToWatch(targets, options),
    async load() {
      const { data, problems } = await previewData(targets, options);
      // Keep the last good page: one without the broken theme would lose the reader's position.
      if (problems.length > 0) throw new InputError(problems);
      return data;
    },
    serverFor: (first) => new LiveServer(first, (data, version) => pageHtml(data, STAMP, version)),
  };
  return serve(page, port, io);
}
