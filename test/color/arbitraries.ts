import fc from 'fast-check';
import { rgb } from '../../src/core/color/color.js';

export const SEEDED = { seed: 20, numRuns: 300 };
const channel = fc.integer({ min: 0, max: 255 }).map((byte) => byte / 255);
export const opaque = fc.tuple(channel, channel, channel).map(([r, g, b]) => rgb(r, g, b));
export const anyColor = fc.tuple(channel, channel, channel, channel).map(([r, g, b, alpha]) => rgb(r, g, b, alpha));
export const share = fc.integer({ min: 0, max: 100 }).map((percent) => percent / 100);
