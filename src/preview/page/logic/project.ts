import type { NamedSpec } from '../../../project/model.js'
import type { Catalog, Sound } from '../../../soundspec/sound.js'
import { buildTimeline } from '../../../soundspec/timeline.js'
import type { PageSound, Snapshot } from '../protocol.js'

/** A snapshot, indexed. */
export interface PageProject {
  name: string
  namespace: string
  catalog: Catalog<PageSound>
  specs: Map<string, NamedSpec>
  /** The game finds audio by event, so a sound whose `event` is that of another sound plays the other's clips. */
  shipped: Map<string, PageSound>
  vanilla: Set<string>
}

export function openSnapshot(snapshot: Snapshot): PageProject {
  const { name, namespace, searchPath, eventNamespace } = snapshot
  const catalog = { sounds: new Map(snapshot.sounds.map((sound) => [sound.name, sound])), searchPath, eventNamespace }
  const specs = snapshot.specs.map((spec) => ({ ...spec, timeline: buildTimeline(spec.source, catalog) }))
  const shipped = snapshot.sounds.filter((sound) => sound.clipIds.length > 0)
  return {
    name,
    namespace,
    catalog,
    specs: new Map(specs.map((spec) => [spec.name, spec])),
    shipped: new Map(shipped.map((sound) => [sound.event ?? sound.name, sound])),
    vanilla: new Set(snapshot.vanilla),
  }
}

/** The variants that an event plays, longest first. */
export function clipsOf(event: string | undefined, project: PageProject): string[] {
  return (event !== undefined && project.shipped.get(event)?.clipIds) || []
}

/** The closed caption of an event. */
export function captionOf(event: string | undefined, project: PageProject): string | undefined {
  return event === undefined ? undefined : project.shipped.get(event)?.caption
}

/** Where a sound's audio comes from. `none`: it is meant to have none. `silent`: nothing that we know of has it. */
export type AudioSource = 'shipped' | 'vanilla' | 'external' | 'none' | 'silent'

export function audioSourceOf({ name, event }: Sound, project: PageProject): AudioSource {
  if (event === undefined) return 'none'
  if (project.shipped.has(event)) return 'shipped'
  if (project.vanilla.has(event)) return 'vanilla'
  return project.catalog.sounds.get(name)?.external || event !== name ? 'external' : 'silent'
}
