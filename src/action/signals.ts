/** Aborts on the first signal to end, so that the run can stop and still write its report. */
export function cancellation(): AbortSignal {
  const controller = new AbortController();
  // On Windows, SIGBREAK takes the place of SIGTERM.
  for (const signal of ["SIGINT", "SIGTERM", "SIGBREAK"]) {
    process.once(signal, () => {
      controller.abort();
    });
  }
  return controller.signal;
}
