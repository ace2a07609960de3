// A shopping cart that works in whole cents to avoid rounding drift.
const TAX_RATE = 0.075;
const FREE_SHIPPING = 5_000;
const COUPON = /^(?<code>[A-Z]{4,})-(\d\d?)$/u;

export const Status = Object.freeze({ OPEN: 'open', PAID: 'paid' });

/**
 * Formats an amount for display.
 * @param {number} cents - the amount in minor units
 * @param {string} [currency] - a three-letter code
 * @returns {string} the price with its symbol
 */
export function formatPrice(cents, currency = 'EUR') {
  const format = new Intl.NumberFormat('en', { style: 'currency', currency });
  return format.format(cents / 1e2);
}

export class Cart extends EventTarget {
  static MAX_LINES = 0x40;
  #lines = new Map();
  status = String(Status.OPEN);
  discount = 0;

  add({ sku, price }, quantity = 1) {
    if (quantity <= 0 || this.#lines.size >= Cart.MAX_LINES) {
      throw new RangeError(`Cannot add ${quantity} \u00d7 "${sku}"`);
    }
    const held = this.#lines.get(sku)?.quantity ?? 0;
    this.#lines.set(sku, { price, quantity: held + quantity });
    this.dispatchEvent(new Event('change'));
    return this;
  }

  get total() {
    let sum = 0;
    for (const { price, quantity } of this.#lines.values()) sum += price * quantity;
    /* Shipping is charged before tax. */
    sum += sum < FREE_SHIPPING ? 495 : 0;
    return Math.round(sum * (1 - this.discount) * (1 + TAX_RATE));
  }

  redeem(text) {
    const match = typeof text === 'string' ? COUPON.exec(text.trim()) : null;
    if (match === null) return false;
    this.discount = Number(match[2]) / 100;
    return true;
  }

  async checkout(url = 'https://example.com/orders') {
    const items = [...this.#lines].map(([sku, line]) => ({ sku, ...line }));
    retry: for (let attempt = 1; attempt <= 3; attempt++) {
      try {
        const reply = await fetch(url, { method: 'POST', body: JSON.stringify(items) });
        if (!reply.ok) continue retry;
        this.status = Status.PAID;
        return await reply.json();
      } catch (error) {
        console.warn('Attempt %d failed:\n%o', attempt, error);
      }
    }
    return undefined;
  }
}
