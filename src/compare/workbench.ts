import { fromHex } from '../core/color/color.js';
import { workbenchKeys } from '../core/vscode/workbench/keys.js';
import { type KeyChange, type OldAndNew, SIDES, type WorkbenchChange } from './changes.js';
import { causeOfKey, colorOfKey, hasKeyChanged, isKeySet } from './key-cause.js';
import type { Version } from './version.js';

/** Writing out a default rounds it to hex, which can move the keys that derive from it by one step. */
function isRounding(versions: OldAndNew<Version>, change: KeyChange): boolean {
  if (change.old === null || change.new === null || isKeySet(versions, change.key)) return false;
  const origin = versions.new.painter.workbench.chain(change.key).at(-1) ?? change.key;
  const [a, b] = [fromHex(change.old), fromHex(change.new)];
  const isOneStep = (['r', 'g', 'b', 'alpha'] as const).every(
    (channel) => Math.abs(a[channel] - b[channel]) < 1.5 / 255,
  );
  return isOneStep && !hasKeyChanged(versions, origin);
}

/** The keys whose resolved colour differs, by cause. A key that VS Code does not know counts only if it is allowed. */
export function workbenchChanges(
  versions: OldAndNew<Version>,
  isAllowedKey: (key: string) => boolean,
): WorkbenchChange[] {
  const foreign = SIDES.flatMap((side) => [...versions[side].theme.colors.keys()].filter(isAllowedKey));
  const groups = new Map<string, WorkbenchChange>();
  for (const key of [...new Set([...workbenchKeys().keys(), ...foreign])].sort()) {
    const change = { key, old: colorOfKey(versions.old, key), new: colorOfKey(versions.new, key) };
    if (change.old === change.new || isRounding(versions, change)) continue;
    const cause = causeOfKey(versions, key);
    const group = groups.get(cause.name) ?? { cause, keys: [] };
    groups.set(cause.name, group);
    // The edited key comes first, before the keys that derive from it.
    if ([key, `workbench.${key}`, key.replace(/^editor\./, 'ui.')].includes(cause.name)) group.keys.unshift(change);
    else group.keys.push(change);
  }
  return [...groups.values()].sort((a, b) => b.keys.length - a.keys.length);
}
