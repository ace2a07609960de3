import { createHash } from 'node:crypto';

/**
 * Random choices that depend only on a key and on each choice's topic, not on their order. So asking for more hues
 * leaves every other choice as it was.
 */
export class SeededRandom {
  constructor(private readonly key: string) {}

  /** At least 0 and under 1. */
  fraction(topic: string): number {
    return createHash('sha256').update(`${this.key} ${topic}`).digest().readUInt32BE() / 2 ** 32;
  }

  pick<const Items extends readonly [unknown, ...unknown[]]>(topic: string, items: Items): Items[number] {
    return items[Math.floor(this.fraction(topic) * items.length)] ?? items[0];
  }
}
