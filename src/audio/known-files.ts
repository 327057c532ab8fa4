import { createHash } from 'node:crypto'
import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Measures } from './measure.js'

/** A file that changed this lately could change again without a new time: some disks count in steps of 2 s. */
const SETTLED_MS = 2_500

/** The system sets the change time, so copying a file with its old date over another still gives a new stamp. */
function stampOf(path: string): string | undefined {
  try {
    const { size, ino, mtimeMs, ctimeMs } = statSync(path)
    return Date.now() - Math.max(mtimeMs, ctimeMs) > SETTLED_MS
      ? `${size} ${ino} ${mtimeMs} ${ctimeMs} ${path}`
      : undefined
  } catch {
    return undefined
  }
}

/** The measures of clean files from the last build, so that a file that has not changed is not even opened. */
export class KnownFiles {
  private readonly path: string
  private readonly before: Map<string, Measures>
  private readonly now = new Map<string, Measures>()

  constructor(
    cacheFolder: string,
    private readonly fingerprint: string,
  ) {
    this.path = join(cacheFolder, 'measures')
    this.before = this.read()
  }

  private digestOf(text: string): string {
    return createHash('sha256').update(this.fingerprint).update(text).digest('hex')
  }

  private read(): Map<string, Measures> {
    try {
      const [digest, text = ''] = readFileSync(this.path, 'utf8').split('\n')
      return new Map(digest === this.digestOf(text) ? JSON.parse(text) : [])
    } catch {
      return new Map()
    }
  }

  measure(path: string, afresh: () => Measures | undefined): Measures | undefined {
    const stamp = stampOf(path)
    if (stamp === undefined) return afresh()
    const measures = this.before.get(stamp) ?? afresh()
    if (measures) this.now.set(stamp, measures)
    return measures
  }

  save(): void {
    if ([...this.now.keys()].every((stamp) => this.before.has(stamp))) return
    const text = JSON.stringify([...this.now])
    try {
      mkdirSync(dirname(this.path), { recursive: true })
      writeFileSync(this.path, `${this.digestOf(text)}\n${text}`)
    } catch {
      // Without it the next build only takes longer.
    }
  }
}
