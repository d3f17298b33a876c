/** Aborts on the first SIGINT or SIGTERM, so that the run can stop and still write its report. */
export function cancellation(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.once(signal, () => {
      controller.abort();
    });
  }
  return controller.signal;
}
