import { targetOf } from '../../../core/compile/target.js';
import { InputError } from '../../../core/input/problem.js';
import type { Palette } from '../../../core/palette/palette.js';
import { openSamples } from '../../../samples/load.js';
import { renderImage } from '../../../window/image.js';

/** A PNG of the theme, or `undefined` where the optional packages that draw one are not installed. */
export async function drawPicture(palette: Palette): Promise<Uint8Array | undefined> {
  const { value: sample } = await (await openSamples({ languages: ['typescript'] }))
    .samples()
    [Symbol.asyncIterator]()
    .next();
  try {
    return await renderImage(targetOf(palette), sample, { format: 'png' });
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
