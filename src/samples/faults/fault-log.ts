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
  private readonly byCause = new Map<string, LoggedFault>();

  add(faults: readonly SampleFault[] = []): void {
    for (const fault of faults) {
      const key = `${fault.rule} ${fault.subject}`;
      const logged = this.byCause.get(key);
      if (!logged) this.byCause.set(key, { fault, others: 0, named: [] });
      else if (logged.fault.location.file === fault.location.file) continue;
      else if (++logged.others <= FILES_NAMED) logged.named.push(fault.location.file);
    }
  }

  list(): SampleFault[] {
    return Array.from(this.byCause.values(), summarize);
  }
}
