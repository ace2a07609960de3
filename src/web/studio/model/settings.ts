/** The edits to a palette's settings. They go into its own file, not into a file that it extends. */
import type { PortFormat } from '../../../core/palette/port-formats.js';
import { below, type Edit } from '../../../edit/address.js';
import { editsFor, rootOf } from './changes.js';
import type { DraftTheme } from './theme.js';

/** For the whole family, unless the theme on screen has a preset of its own. */
export function presetEdits({ draft, palette, tiers }: DraftTheme, preset: string): Edit[] {
  const { file } = palette();
  const own = tiers().find((tier) => tier.file === file && draft.valueOf(below(tier, 'check', 'preset')) !== undefined);
  return editsFor(draft, below(own ?? rootOf(file), 'check', 'preset'), preset);
}

export function portEdits({ draft, palette }: DraftTheme, format: PortFormat, isOn: boolean): Edit[] {
  const { file, ports } = palette();
  const address = below(rootOf(file), 'ports');
  const written = draft.valueOf(address);
  const old: readonly unknown[] = Array.isArray(written) && !written.includes('all') ? written : ports;
  const list = isOn ? [...old, format] : old.filter((each) => each !== format);
  // An empty list is needed only to overrule the list of a file that the palette extends.
  const isInherited = draft.chain.slice(1).some((each) => draft.valueOf(below(rootOf(each), 'ports')) !== undefined);
  return editsFor(draft, address, list.length > 0 || isInherited ? list : undefined);
}
