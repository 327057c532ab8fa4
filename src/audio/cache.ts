import { createHash, randomUUID } from 'node:crypto'
import { lstatSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { ClipRequest } from './clip.js'

const DIGEST_SIZE = 32
const ENTRY = /^[0-9a-f]{64}\.clip$/
const UNFINISHED = /^[0-9a-f-]{36}\.unfinished$/

/** What is kept beyond the entries in use, so that undoing an edit or changing branch converts nothing. */
const SPARE_BYTES = 100e6
const SPARE_ENTRIES = 2_000

/** A younger unfinished file may belong to a build that is running now. */
const ABANDONED_MS = 3_600_000

/** Made of the file's bytes and never of its name or times, so an entry cannot be stale. */
export function cacheKey(fingerprint: string, file: Uint8Array, { mono, trim, loudness }: ClipRequest): string {
  return createHash('sha256').update(`${fingerprint} ${mono} ${trim} ${loudness}\n`).update(file).digest('hex')
}

/**
 * Converted clips, one file each: the clip, then a digest of it and its key. A build never fails over its cache: what
 * cannot be read is converted again, and what cannot be written is not kept.
 */
export class ClipCache {
  private readonly folder: string

  constructor(cacheFolder: string) {
    this.folder = join(cacheFolder, 'audio')
  }

  read(key: string): Buffer | undefined {
    const entry = attempt(() => readFileSync(this.pathOf(key)))
    if (!entry) return undefined
    const clip = entry.subarray(0, -DIGEST_SIZE)
    return digestOf(key, clip).equals(entry.subarray(-DIGEST_SIZE)) ? clip : undefined
  }

  /** Whether it was kept. */
  write(key: string, clip: Uint8Array): boolean {
    const unfinished = join(this.folder, `${randomUUID()}.unfinished`)
    const kept = attempt(() => {
      mkdirSync(this.folder, { recursive: true })
      writeFileSync(unfinished, Buffer.concat([clip, digestOf(key, clip)]))
      renameSync(unfinished, this.pathOf(key))
      return true
    })
    if (!kept) attempt(() => rmSync(unfinished))
    return kept ?? false
  }

  /** Deletes the oldest entries that are not in use, and no file that is not ours. */
  prune(inUse: ReadonlySet<string>): void {
    const files = (attempt(() => readdirSync(this.folder)) ?? [])
      .filter((name) => UNFINISHED.test(name) || (ENTRY.test(name) && !inUse.has(name.slice(0, 64))))
      .flatMap((name) => {
        const stats = attempt(() => lstatSync(join(this.folder, name)))
        return stats ? [{ name, size: stats.size, time: stats.mtimeMs }] : []
      })
      .sort((a, b) => b.time - a.time)
    let bytes = 0
    let count = 0
    for (const { name, size, time } of files) {
      const isEntry = ENTRY.test(name)
      if (isEntry) {
        bytes += size
        count++
      }
      const unwanted = isEntry ? bytes > SPARE_BYTES || count > SPARE_ENTRIES : Date.now() - time > ABANDONED_MS
      if (unwanted) attempt(() => rmSync(join(this.folder, name)))
    }
  }

  private pathOf(key: string): string {
    return join(this.folder, `${key}.clip`)
  }
}

function digestOf(key: string, clip: Uint8Array): Buffer {
  return createHash('sha256').update(key).update(clip).digest()
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}
