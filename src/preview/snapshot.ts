import { createHash } from 'node:crypto'
import type { Clip } from '../audio/clip.js'
import { vanillaSoundEvents } from '../minecraft/vanilla.js'
import type { Project } from '../project/model.js'
import type { PageSound, Snapshot } from './page/protocol.js'

/** A project as the page gets it. */
export interface ServedProject {
  /** A `Snapshot`. */
  json: string
  revision: string
  /** By the ids that the snapshot gives. */
  clips: ReadonlyMap<string, Clip>
}

function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 16)
}

export async function snapshotOf({ pack, catalog, specs }: Project): Promise<ServedProject> {
  const clips = new Map<string, Clip>()
  const sounds = [...catalog.sounds.values()].map(({ clips: variants, stream: _, ...sound }): PageSound => {
    const longestFirst = variants.toSorted((a, b) => b.lengthMs - a.lengthMs)
    const clipIds = longestFirst.map((clip) => {
      const id = digest(`${sound.name} ${clip.size} ${clip.crc32}`)
      clips.set(id, clip)
      return id
    })
    return { ...sound, clipIds }
  })
  const snapshot: Snapshot = {
    name: pack.name,
    namespace: pack.namespace,
    searchPath: catalog.searchPath,
    eventNamespace: catalog.eventNamespace,
    sounds,
    specs: [...specs.values()].map(({ timeline: _, ...spec }) => spec),
    vanilla: await vanillaSoundEvents(),
  }
  const json = JSON.stringify(snapshot)
  return { json, revision: digest(json), clips }
}
