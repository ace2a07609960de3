const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Makes Ctrl-C wait until the code that is running now has finished, so that it cannot stop a write half way. */
export function holdSignals(): void {
  for (const signal of SIGNALS) {
    // A program that has a listener is not stopped by the signal, and decides for itself what to do.
    if (process.listenerCount(signal) > 0) continue;
    const resend = (): void => {
      process.off(signal, resend);
      if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
    };
    process.on(signal, resend);
    // Node delivers a signal within two turns of its event loop.
    setImmediate(() => setImmediate(() => process.off(signal, resend)));
  }
}
