import { escapeHtml } from '../../text/escape.js';

/** A part of a property list. A key whose value is `undefined` is left out. */
export type PlistValue = string | number | undefined | readonly PlistValue[] | { readonly [key: string]: PlistValue };

function linesOf(value: PlistValue, indent: string): string[] {
  if (typeof value === 'number') return [`${indent}<real>${value}</real>`];
  if (typeof value !== 'object') return [`${indent}<string>${escapeHtml(value ?? '')}</string>`];
  const inner = `${indent}\t`;
  if (Array.isArray(value)) {
    return [`${indent}<array>`, ...value.flatMap((item) => linesOf(item, inner)), `${indent}</array>`];
  }
  const entries = Object.entries(value).flatMap(([key, item]) =>
    item === undefined ? [] : [`${inner}<key>${key}</key>`, ...linesOf(item, inner)],
  );
  return [`${indent}<dict>`, ...entries, `${indent}</dict>`];
}

export const plistLines = (comment: string, value: PlistValue): string[] => [
  '<?xml version="1.0" encoding="UTF-8"?>',
  '<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">',
  `<!-- ${comment} -->`,
  '<plist version="1.0">',
  ...linesOf(value, ''),
  '</plist>',
];
