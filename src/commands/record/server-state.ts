import { isRecord } from '../../core/input/document.js';
import { type Fields, fieldsOf } from '../../core/input/fields.js';
import { isLegend, type Legend } from './token-data.js';

/** A server's semantic tokens provider. */
export interface Provider {
  legend: Legend;
  request: 'full' | 'range';
  /** Absent if it serves every language. */
  languages?: readonly unknown[];
}

/** `MessageType.Warning`; errors are 1. */
const WARNING = 2;

const records = (value: unknown): Fields[] => (Array.isArray(value) ? value.map(fieldsOf) : []);

function readProvider(options: unknown): Provider | undefined {
  const { legend, full, range, documentSelector } = fieldsOf(options);
  if (!isLegend(legend) || !(full || range)) return undefined;
  const filters: unknown[] = Array.isArray(documentSelector) ? documentSelector : [];
  const languages = filters.map((filter) => (isRecord(filter) ? (filter.language ?? '*') : filter));
  const isGeneral = languages.length === 0 || languages.includes('*');
  return { legend, request: full ? 'full' : 'range', ...(!isGeneral && { languages }) };
}

/** The state that a server has reported so far. Handles the server's notifications and requests. */
export class ServerState {
  /** Counts the events after which tokens may have changed. */
  activity = 0;
  /** Errors and warnings that an editor would have shown. */
  readonly messages = new Set<string>();
  private readonly providers = new Map<unknown, Provider>();
  private readonly tasks = new Map<unknown, string>();

  constructor(
    private readonly folders: readonly object[],
    private readonly settings: unknown,
  ) {}

  /** The title of something that the server is still working on. */
  get task(): string | undefined {
    return this.tasks.values().next().value;
  }

  providerFor(language: string): Provider | undefined {
    return [...this.providers.values()].findLast(({ languages }) => languages?.includes(language) ?? true);
  }

  addProvider(id: unknown, options: unknown): void {
    const provider = readProvider(options);
    if (provider) this.providers.set(id, provider);
  }

  onNotification(method: string, params: unknown): void {
    const { token, value, quiescent, health, type, message } = fieldsOf(params);
    if (method === '$/progress') {
      const { kind, title } = fieldsOf(value);
      if (kind === 'begin' || kind === 'end') this.setTask(token, kind === 'begin' ? String(title) : undefined);
    } else if (method === 'experimental/serverStatus') {
      this.setTask(method, quiescent === false ? 'loading the project' : undefined);
      if (quiescent && health !== 'ok' && typeof message === 'string') this.messages.add(message);
    } else if (method.startsWith('window/showMessage') && Number(type) <= WARNING && typeof message === 'string') {
      this.messages.add(message);
    }
  }

  /** Many servers wait for an answer, and some stop on an error, so unknown requests get `null`. */
  answer(method: string, params: unknown): unknown {
    const { items, registrations, unregisterations } = fieldsOf(params);
    switch (method) {
      case 'workspace/configuration':
        return records(items).map(({ section }) => this.setting(section));
      case 'workspace/workspaceFolders':
        return this.folders;
      case 'workspace/applyEdit':
        return { applied: false };
      case 'window/showDocument':
        return { success: false };
      case 'window/showMessageRequest':
        this.onNotification(method, params);
        break;
      case 'workspace/semanticTokens/refresh':
        this.activity++;
        break;
      case 'client/registerCapability':
        for (const { id, method: feature, registerOptions } of records(registrations)) {
          if (String(feature).startsWith('textDocument/semanticTokens')) this.addProvider(id, registerOptions);
        }
        break;
      case 'client/unregisterCapability':
        // The misspelling is the protocol's.
        for (const { id } of records(unregisterations)) this.providers.delete(id);
        break;
    }
    return null;
  }

  private setTask(id: unknown, title: string | undefined): void {
    if (title === undefined) this.tasks.delete(id);
    else this.tasks.set(id, title);
    this.activity++;
  }

  /** A section such as `python.analysis` is looked up in the initialization options, whole or step by step. */
  private setting(section: unknown): unknown {
    const own = (value: unknown, key: string): unknown =>
      isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined;
    if (typeof section !== 'string' || section === '') return this.settings ?? null;
    return own(this.settings, section) ?? section.split('.').reduce(own, this.settings) ?? null;
  }
}
