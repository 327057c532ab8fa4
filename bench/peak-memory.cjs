// Loaded into the process that is measured. Its threads share its memory, so the main one reports for all.
if (require('node:worker_threads').isMainThread) {
  process.on('exit', () => require('node:fs').writeSync(3, String(process.resourceUsage().maxRSS)))
}
