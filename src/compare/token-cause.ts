import type { StyleProperty } from '../core/roles/style.js';
import type { PaintedStyle } from '../core/vscode/painter.js';
import { levelOf } from '../core/vscode/textmate/scope-matcher.js';
import { scopesOf } from '../core/vscode/textmate/scope-stack.js';
import { FONT_BITS, FONT_FLAGS, sameStyle } from '../core/vscode/theme.js';
import type { TokenKind } from '../samples/sample.js';
import { type Cause, type Layer, type OldAndNew, onBothSides } from './changes.js';
import { causeOfKey, deriveCause, TYPE_CHANGE } from './key-cause.js';
import { namedColorCause } from './named-color.js';
import type { AuthoredStyle, Version } from './version.js';

/** A kind of token that looks different in one layer. */
export interface TokenDifference {
  token: OldAndNew<TokenKind>;
  style: OldAndNew<PaintedStyle>;
  layer: Layer;
}

/** Blames a scope that only one version has: the scope that the theme styles, or else the innermost scope. */
function scopeCause({ token, style }: TokenDifference): Cause {
  const scopes = onBothSides((side) => scopesOf(token[side].stack));
  const distinctive = onBothSides((side) => {
    const others = scopes[side === 'old' ? 'new' : 'old'];
    const own = scopes[side].filter((scope) => !others.includes(scope));
    const styled = [style[side].colorFrom, style[side].fontFrom].map(
      (from) => from?.layer === 'textmate' && levelOf(from.selector, token[side].stack).scope,
    );
    return own.findLast((scope) => styled.includes(scope)) ?? own.at(-1);
  });
  if (distinctive.new && !distinctive.old) return { kind: 'scope', name: distinctive.new, action: 'added' };
  if (distinctive.old && !distinctive.new) return { kind: 'scope', name: distinctive.old, action: 'removed' };
  const shown = onBothSides((side) => distinctive[side] ?? scopes[side].slice(-3).join(' '));
  return { kind: 'scope', name: `${shown.old} → ${shown.new}`, action: 'changed' };
}

/** The entry that was edited: the new winner, or the old winner if the new winner is the same in both versions. */
function editedEntry(
  versions: OldAndNew<Version>,
  entry: OldAndNew<AuthoredStyle | undefined>,
  property: StyleProperty,
): Cause | undefined {
  const isIn = (version: Version, sought: AuthoredStyle): boolean =>
    version.named(sought.name).some((each) => each[property] === sought[property]);
  const causeAt = ({ kind, name, location }: AuthoredStyle, action: Cause['action']): Cause => ({
    kind,
    name,
    action,
    location: versions[action === 'removed' ? 'old' : 'new'].shown(location),
  });
  const isSameKind = (versions.old.palette === undefined) === (versions.new.palette === undefined);
  if (entry.new && !isIn(versions.old, entry.new)) {
    return causeAt(entry.new, isSameKind && versions.old.named(entry.new.name).length === 0 ? 'added' : 'changed');
  }
  if (entry.old && !isIn(versions.new, entry.old)) {
    const edited = versions.new.named(entry.old.name).at(-1);
    return edited ? causeAt(edited, 'changed') : causeAt(entry.old, 'removed');
  }
  // Built-in colours, such as those of log levels, depend on the theme's type.
  if (versions.old.theme.type !== versions.new.theme.type && entry.old?.name === entry.new?.name && entry.new)
    return TYPE_CHANGE;
  // Both winners are in both versions, so their order has changed, or a copy of a winner was added or removed.
  if (entry.new) return causeAt(entry.new, 'changed');
  return entry.old && causeAt(entry.old, 'removed');
}

/** A variant's `"italic": false` overrules every entry. */
function strippedFontCause({ old, new: next }: OldAndNew<Version>, property: StyleProperty): Cause | undefined {
  if (!old.palette || !next.palette || property === 'foreground') return undefined;
  const location = next.shown(next.palette.location);
  const isStrippedOnOneSide = (old.palette.strippedFont ^ next.palette.strippedFont) & FONT_BITS[property];
  return isStrippedOnOneSide ? { kind: 'palette', name: property, action: 'changed', location } : undefined;
}

/** Why a kind of token looks different. If colour and font both changed, returns the colour's cause. */
export function causeOfToken(versions: OldAndNew<Version>, difference: TokenDifference): Cause {
  const { token, style, layer } = difference;
  if (token.old.stack !== token.new.stack) {
    const underOldScopes = versions.new.painter.paint(token.old, token.new.language);
    if (!sameStyle(underOldScopes[layer === 'semantic' ? 'after' : 'before'], style.new)) return scopeCause(difference);
  }
  if (layer === 'semantic' && versions.old.theme.semanticHighlighting !== versions.new.theme.semanticHighlighting) {
    return { kind: 'setting', name: 'semanticHighlighting', action: 'changed' };
  }
  const flag = FONT_FLAGS.find((each) => (style.old.font ^ style.new.font) & FONT_BITS[each]);
  const property = style.old.color === style.new.color && flag ? flag : 'foreground';
  const entry = onBothSides((side) => versions[side].entryFor(token[side], style[side], property));
  const colorAt = onBothSides((side) => entry[side]?.colorLocation ?? entry[side]?.location);
  return (
    deriveCause(versions, 'tokens') ??
    strippedFontCause(versions, property) ??
    (property === 'foreground' ? namedColorCause(versions, colorAt) : undefined) ??
    editedEntry(versions, entry, property) ??
    causeOfKey(versions, 'editor.foreground')
  );
}
