/** The parts that the pages of `diff` and `fix` share. These pages run no script. */
import { type OldAndNew, SIDES } from '../../compare/changes.js';
import type { Target } from '../../core/compile/target.js';
import { escapeHtml } from '../../core/text/escape.js';
import type { SampleSet } from '../../samples/load.js';
import type { Sample } from '../../samples/sample.js';
import { renderImage } from '../../window/image.js';
import type { Specimen } from '../page/page-data.js';
import type { StyleClasses } from './code.js';

export const OUTLINE_SWITCH =
  '<label><input type="checkbox" id="outline" checked> Outline the tokens that changed</label>';

export const paragraph = (text: string): string => `<p>${escapeHtml(text)}</p>`;

/** A translucent colour is shown over `background`. */
export function swatch(hex: string, background: string, classes: StyleClasses): string {
  return `<span class="swatch ${classes.of(`background:linear-gradient(${hex},${hex}),${background}`)}"></span>`;
}

/** One close-up in both versions. It is a picture, so its text is not in the document. */
export function closeUpPair(
  closeUps: OldAndNew<readonly Specimen[]>,
  labels: OldAndNew<string>,
  classes: StyleClasses,
): string {
  const patch = ({
    text = '',
    color = 'transparent',
    font = 0,
    background,
    border = 'transparent',
    caption = '',
  }: Specimen): string => {
    const names = [classes.ofText({ color, font }), classes.of(`background:${background};border-color:${border}`)];
    return `<span class="patch ${names.join(' ')}" title="${escapeHtml(caption)}" data-text="${escapeHtml(text)}"></span>`;
  };
  const sides = SIDES.map((side) => `<div><small>${labels[side]}</small>${closeUps[side].map(patch).join('')}</div>`);
  return `<div class="close-ups" aria-hidden="true">${sides.join('')}</div>`;
}

interface WindowVersions {
  targets: OldAndNew<Target>;
  samples: OldAndNew<SampleSet>;
  labels: OldAndNew<string>;
}

/** One sample in the windows of both versions. */
export async function windowPair(
  sample: OldAndNew<Sample>,
  { targets, samples, labels }: WindowVersions,
): Promise<string> {
  const figures = SIDES.map(async (side) => {
    const svg = await renderImage(targets[side], sample[side], { format: 'svg', tokenTypes: samples[side].tokenTypes });
    const source = `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`;
    const image = `<img alt="The editor's window in the ${side} version" src="${source}">`;
    return `<figure><figcaption><small>${labels[side]}</small></figcaption>${image}</figure>`;
  });
  return `<div class="windows">${(await Promise.all(figures)).join('')}</div>`;
}
