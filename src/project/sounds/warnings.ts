import type { Report } from '../../diagnostics/report.js'
import type { Spot } from '../../diagnostics/source.js'
import { vanillaSoundEvents } from '../../minecraft/vanilla.js'
import { BUILT_IN_EVENTS } from '../../soundspec/names.js'
import { spellingsOf } from '../../soundspec/resolve.js'
import type { Catalog } from '../../soundspec/sound.js'
import { isDelay } from '../../soundspec/time.js'
import type { Project, ProjectSound } from '../model.js'
import type { Definition } from './definitions.js'
import { shortName } from './short-name.js'

/** A name for which the project has no audio, so that only the game itself can make it sound. */
export interface Unbacked {
  name: string
  spot: Spot
  /** Described in a sounds file, rather than only used in a spec. */
  defined: boolean
  /** Stands alone where a named spec could stand too. */
  mayBeSpec?: boolean
}

export function unbackedOf({ name, spot, audio, properties }: Definition, sound: ProjectSound): Unbacked[] {
  const { nodes } = properties
  const isFaulty = (['external', 'run', 'length'] as const).some(
    (property) => nodes[property] && properties[property] === undefined,
  )
  const isBacked = audio.length > 0 || nodes.file || nodes.event || sound.external
  return isBacked || isFaulty || sound.event === undefined ? [] : [{ name, spot, defined: true }]
}

function spellings(sounds: readonly ProjectSound[], catalog: Catalog): string[] {
  return sounds.flatMap((sound) => spellingsOf(sound, catalog)).filter((spelling) => !spelling.startsWith('minecraft:'))
}

export async function warnOfSilence(
  names: readonly Unbacked[],
  { catalog, specs }: Project,
  report: Report,
): Promise<void> {
  const doubtful = names.filter(({ name }) => !BUILT_IN_EVENTS.has(name))
  if (doubtful.length === 0) return
  // The game's list is slow to load, and each of its events that makes a sound has a dot.
  const needsList = doubtful.some(({ name }) => name.startsWith('minecraft:') && name.includes('.'))
  const vanilla = new Set(needsList ? await vanillaSoundEvents() : [])
  const silent = doubtful.filter(({ name }) => !vanilla.has(name))
  if (silent.length === 0) return
  const silentNames = new Set(silent.map(({ name }) => name))
  const audible = [...catalog.sounds.values()].filter(({ name }) => !silentNames.has(name))
  const candidates = [...spellings(audible, catalog), ...[...vanilla].map(shortName)]
  const specNames = [...specs.keys()]
  const byLastPart = new Map(audible.map(({ name }) => [name.replace(/.*[.:]/, ''), shortName(name)]))
  for (const { name, spot, defined, mayBeSpec } of silent) {
    const short = shortName(name)
    const elsewhere = byLastPart.get(name.replace(/.*[.:]/, ''))
    const hint =
      report.didYouMean(short, candidates) ||
      (elsewhere ? `Did you mean ${elsewhere}? ` : '') ||
      (mayBeSpec ? report.didYouMean(short, specNames) : '')
    const add =
      name === short ? 'Give it a file or an event' : `Add sounds/${short.replaceAll('.', '/')}.ogg or give it an event`
    const rest = defined ? ' For text alone, give it length: read.' : ''
    report.warning(
      spot,
      `The sound ${short} will be silent: it has no audio here, and Minecraft has no sound of that name.`,
      `${hint}${add}. If another resource pack has it, give it external: true.${rest}`,
    )
  }
}

export function warnOfDelayName(
  { spot, incidental }: Definition,
  sound: ProjectSound,
  catalog: Catalog,
  report: Report,
): void {
  if (incidental || !/[.:]\d+\.?$/.test(sound.name)) return
  const all = spellingsOf(sound, catalog)
  const delay = all.find(isDelay)
  if (delay === undefined) return
  const [usable] = all.filter((spelling) => !isDelay(spelling)).sort((a, b) => a.length - b.length)
  const cause = `In a soundspec a bare ${delay} is a delay, and not the sound ${shortName(sound.name)}.`
  report.warning(spot, cause, `Write ${usable} to play it, or give it a name with a letter in it.`)
}
