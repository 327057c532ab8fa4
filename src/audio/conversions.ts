import { ClipCache, cacheKey } from './cache.js'
import type { AudioFault, Clip, ClipOptions, ClipRequest } from './clip.js'
import { AudioError } from './faults.js'
import { converterFingerprint } from './fingerprint.js'
import { type Measures, measureClean } from './measure.js'
import type { Converted } from './worker.js'

/** Past this much, converted clips are read back from the cache when they are needed. */
const IN_MEMORY_BYTES = 64e6

/** The conversions of one build: taken from the cache where it has them, and else made in worker threads. */
export class Conversions {
  private readonly cache: ClipCache | undefined
  /** Of the converter. Present exactly when there is a cache. */
  readonly fingerprint: string | undefined
  private readonly keysInUse = new Set<string>()
  private bytesInMemory = 0

  constructor(private readonly options: ClipOptions) {
    this.cache = options.cacheFolder === undefined ? undefined : new ClipCache(options.cacheFolder)
    this.fingerprint = this.cache && converterFingerprint()
  }

  cached(request: ClipRequest, file: Buffer): Clip | undefined {
    if (!this.cache || !this.fingerprint) return undefined
    const key = cacheKey(this.fingerprint, file, request)
    const bytes = this.cache.read(key)
    const measures = bytes && measureClean(bytes)
    return measures && this.clipOf(request, bytes, measures, key)
  }

  async make(requests: readonly ClipRequest[]): Promise<Map<ClipRequest, Clip | AudioFault>> {
    const results = new Map<ClipRequest, Clip | AudioFault>()
    if (requests.length === 0) return results
    const { runJobs } = await import('./pool.js')
    const { onProgress, readOnly } = this.options
    const jobs = requests.map((request) => ({ request, fingerprint: readOnly ? undefined : this.fingerprint }))
    await runJobs(jobs, ({ request }, result) => {
      results.set(request, 'cause' in result ? result : this.keep(request, result))
      onProgress?.(results.size, requests.length)
    })
    if (!readOnly) this.cache?.prune(this.keysInUse)
    return results
  }

  private keep(request: ClipRequest, { bytes, measures, key }: Converted): Clip {
    return this.clipOf(request, bytes, measures, key && this.cache?.write(key, bytes) ? key : undefined)
  }

  private clipOf({ path }: ClipRequest, bytes: Uint8Array, measures: Measures, key: string | undefined): Clip {
    if (key) this.keysInUse.add(key)
    if (key && this.cache && this.bytesInMemory + bytes.length > IN_MEMORY_BYTES) {
      return { ...measures, read: cacheReader(this.cache, key, path) }
    }
    this.bytesInMemory += bytes.length
    return { ...measures, read: memoryReader(bytes) }
  }
}

// Closures made in one function share all that any of them holds, so these two are made apart.

function memoryReader(bytes: Uint8Array): Clip['read'] {
  return () => Buffer.from(bytes)
}

function cacheReader(cache: ClipCache, key: string, path: string): Clip['read'] {
  return () => {
    const bytes = cache.read(key)
    if (bytes) return bytes
    throw new AudioError(`The converted copy of ${path} was removed from the cache while it was in use.`, 'Try again.')
  }
}
