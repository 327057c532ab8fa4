import { z } from 'zod'
import { fullId, parseId } from '../syntax/ids.js'
import type { PackFile } from './files.js'
import { inspectVorbis } from './vorbis.js'

const Id = z.string().refine(parseId, 'Invalid id').transform(fullId)
const Entry = z.strictObject({
  name: Id,
  type: z.enum(['file', 'event']).default('file'),
  volume: z.number().positive().default(1),
  pitch: z.number().positive().default(1),
  weight: z.int().positive().default(1),
  stream: z.boolean().default(false),
  preload: z.boolean().default(false),
  attenuation_distance: z.int().default(16),
})
const Events = z.record(
  z.string().regex(/^[a-z\d_./-]+$/),
  z.strictObject({
    replace: z.boolean().default(false),
    subtitle: z.string().optional(),
    sounds: z.array(z.preprocess((sound) => (typeof sound === 'string' ? { name: sound } : sound), Entry)).default([]),
  }),
)
type SoundEvent = z.infer<typeof Events>[string]

/** One of the files of an event. `seconds` counts from granule 0. It and `channels` are absent for vanilla audio. */
export interface SoundFile {
  name: string
  volume: number
  pitch: number
  stream: boolean
  attenuationDistance: number
  /** The translation key of the event's closed caption. */
  subtitle?: string
  channels?: number
  seconds?: number
}

const pathOf = (name: string) => `${name.replace(':', '/sounds/')}.ogg`

/** The sound events of the resource packs, weakest pack first. */
export class Sounds {
  private readonly events = new Map<string, SoundEvent>()
  private readonly assets: Map<string, PackFile>

  constructor(packs: Map<string, PackFile>[]) {
    const all = packs.flatMap((files) => [...files])
    this.assets = new Map(all)
    for (const [path, file] of all) {
      const namespace = /^([^/]+)\/sounds\.json$/.exec(path)?.[1]
      if (namespace) this.add(namespace, file)
    }
  }

  /** Throws if the client could not play one of them. */
  files(event: string, within: string[] = []): SoundFile[] {
    if (within.includes(event)) throw new Error(`The sound event ${event} contains itself`)
    const { sounds = [], subtitle } = this.events.get(event) ?? {}
    return sounds.flatMap(({ name, type, volume, pitch, stream, attenuation_distance }): SoundFile[] => {
      if (type === 'event') {
        return this.files(name, [...within, event]).map((inner) => ({
          ...inner,
          volume: inner.volume * volume,
          pitch: inner.pitch * pitch,
          stream: inner.stream || stream,
          subtitle,
        }))
      }
      const file = this.assets.get(pathOf(name))
      const audio = file && inspectVorbis(file)
      return [{ name, volume, pitch, stream, attenuationDistance: attenuation_distance, subtitle, ...audio }]
    })
  }

  private add(namespace: string, file: PackFile): void {
    const { data, error } = Events.safeParse(file.json())
    if (error) throw new Error(`${file.name}: ${z.prettifyError(error)}`)
    for (const [path, event] of Object.entries(data)) {
      for (const { name, type } of event.sounds) {
        const found = type === 'event' || name.startsWith('minecraft:') || this.assets.has(pathOf(name))
        if (!found) throw new Error(`${file.name}: ${path} names the missing file assets/${pathOf(name)}`)
      }
      const id = `${namespace}:${path}`
      const lower = event.replace ? undefined : this.events.get(id)
      this.events.set(id, lower ? { ...lower, sounds: [...lower.sounds, ...event.sounds] } : event)
    }
  }
}
