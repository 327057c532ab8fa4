import { availableParallelism } from 'node:os'
import { Tinypool } from 'tinypool'
import type { AudioFault } from './clip.js'
import { COMPILED } from './fingerprint.js'
import type { Converted, Job } from './worker.js'

/** Each thread holds a whole input file, so more would cost much memory on a large machine. */
const MAX_THREADS = 8

/** Runs the jobs on all cores, and hands each result over as soon as it is there. */
export async function runJobs<J extends Job>(
  jobs: readonly J[],
  onResult: (job: J, result: Converted | AudioFault) => void,
): Promise<void> {
  const threads = Math.min(jobs.length, availableParallelism(), MAX_THREADS)
  const pool = new Tinypool({
    filename: new URL('worker.js', COMPILED).href,
    minThreads: threads,
    maxThreads: threads,
    // Threads refuse some of the flags that Node may have been started with, such as --input-type.
    execArgv: [],
  })
  try {
    await Promise.all(jobs.map(async (job) => onResult(job, await pool.run(job))))
  } finally {
    await pool.destroy()
  }
}
