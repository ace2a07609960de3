/** Which files a piece of work reads, however deep the `include` or the `extends` that leads to them. */
import { AsyncLocalStorage } from 'node:async_hooks';

const current = new AsyncLocalStorage<Set<string>>();

export function noteInput(file: string): void {
  current.getStore()?.add(file);
}

/** For a file that was searched, and held nothing of use. */
export function forgetInput(file: string): void {
  current.getStore()?.delete(file);
}

export async function withInputs<Result>(work: () => Promise<Result>): Promise<{ result: Result; inputs: string[] }> {
  const inputs = new Set<string>();
  const result = await current.run(inputs, work);
  return { result, inputs: [...inputs] };
}
