const SIGNALS = ['SIGINT', 'SIGTERM'] as const

/** Waits for Ctrl+C. A second one then ends the process at once, as it would without us. */
export function interrupted(): Promise<void> {
  return new Promise((resolve) => {
    function stop(): void {
      for (const signal of SIGNALS) process.off(signal, stop)
      resolve()
    }
    for (const signal of SIGNALS) process.on(signal, stop)
  })
}
