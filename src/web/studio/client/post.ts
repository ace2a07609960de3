import type { Actions } from '../protocol.js';

/** Throws an error whose message can be shown as it is. */
export async function post<Name extends keyof Actions>(
  name: Name,
  request: Actions[Name]['request'],
): Promise<Actions[Name]['response']> {
  const init = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(request) };
  const response = await fetch(name, init).catch(() => {
    throw new Error('The studio does not answer. Is it still running in your terminal?');
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}
