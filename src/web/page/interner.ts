/** A list of unique values, which other data can refer to by index. */
export class Interner<Value> {
  readonly values: Value[] = [];
  private readonly indexes = new Map<string, number>();

  /** Values with the same key are the same. */
  add(value: Value, key: string = JSON.stringify(value)): number {
    let index = this.indexes.get(key);
    if (index === undefined) {
      index = this.values.push(value) - 1;
      this.indexes.set(key, index);
    }
    return index;
  }
}
