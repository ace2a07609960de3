/** A list that holds each value once, so that others can refer to it by its place. */
export class Interner<Value> {
  readonly values: Value[] = [];
  private readonly places = new Map<string, number>();

  /** Values with the same key are the same. */
  add(value: Value, key: string = JSON.stringify(value)): number {
    let place = this.places.get(key);
    if (place === undefined) {
      place = this.values.push(value) - 1;
      this.places.set(key, place);
    }
    return place;
  }
}
