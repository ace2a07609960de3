import type { SampleFault } from '../sample.js';

const FILES_NAMED = 3;

interface LoggedFault {
  fault: SampleFault;
  others: number;
  named: string[];
}

function summarize({ fault, others, named }: LoggedFault): SampleFault {
  if (others === 0) return fault;
  const rest = others > named.length ? ` and ${others - named.length} more` : '';
  return { ...fault, message: `${fault.message} This also affects ${named.join(', ')}${rest}.` };
}

/** Keeps one fault per cause, however many files it affects. */
export class FaultLog {
  private readonly entries = new Map<string, LoggedFault>();

  add(faults: readonly SampleFault[] = []): void {
    for (const fault of faults) {
      const key = `${fault.rule} ${fault.subject}`;
      const entry = this.entries.get(key);
      if (!entry) this.entries.set(key, { fault, others: 0, named: [] });
      else if (entry.fault.location.file === fault.location.file) continue;
      else if (++entry.others <= FILES_NAMED) entry.named.push(fault.location.file);
    }
  }

  list(): SampleFault[] {
    return Array.from(this.entries.values(), summarize);
  }
}
