import type { Report } from '../../diagnostics/report.js'
import type { Spot } from '../../diagnostics/source.js'
import { shortName } from '../../minecraft/ids.js'
import { vanillaSoundEvents } from '../../minecraft/vanilla.js'
import { BUILT_IN_EVENTS } from '../../soundspec/names.js'
import { resolveName, spellingsOf } from '../../soundspec/resolve.js'
import type { Project, ProjectSound } from '../model.js'
import type { Definition } from './definitions.js'
import { renamedHint, slipRemedy } from './slips.js'

/** A name for which the project has no audio, so that only the game itself can make it sound. */
export interface Unbacked {
  name: string
  spot: Spot
  /** As a spec has it. Absent when a sounds file describes the sound. */
  typed?: string
  /** Stands alone where a named spec could stand too. */
  mayBeSpec?: boolean
}

export function isUnbacked({ name, event, clips, external }: ProjectSound): boolean {
  return event === name && clips.length === 0 && !external
}

export function unbackedOf({ name, spot, audio, properties }: Definition, sound: ProjectSound): Unbacked[] {
  const { nodes } = properties
  const isFaulty = (['external', 'run', 'length'] as const).some(
    (property) => nodes[property] && properties[property] === undefined,
  )
  const hasSource = audio.length > 0 || nodes.file || nodes.event
  return isUnbacked(sound) && !isFaulty && !hasSource ? [{ name, spot }] : []
}

/** The game's list is slow to load, and each of its events that makes a sound has a dot. */
export async function vanillaEventsFor(names: readonly string[]): Promise<Set<string>> {
  const isNeeded = names.some((name) => name.startsWith('minecraft:') && name.includes('.'))
  return new Set(isNeeded ? await vanillaSoundEvents() : [])
}

function supplyRemedy({ name, typed }: Unbacked): string {
  const short = shortName(name)
  const add =
    name === short ? 'Give it a file or an event' : `Add sounds/${short.replaceAll('.', '/')}.ogg or give it an event`
  const rest = typed === undefined ? ' For text alone, give it length: read.' : ''
  return `${add}. If another resource pack has it, give it external: true.${rest}`
}

export async function warnOfSilence(
  names: readonly Unbacked[],
  { catalog, specs }: Project,
  report: Report,
): Promise<void> {
  const doubtful = names.filter(({ name }) => !BUILT_IN_EVENTS.has(name))
  const vanilla = await vanillaEventsFor(doubtful.map(({ name }) => name))
  const silent = doubtful.filter(({ name }) => !vanilla.has(name))
  if (silent.length === 0) return
  const audible = [...catalog.sounds.values()].filter((sound) => !isUnbacked(sound) || vanilla.has(sound.name))
  const audibleNames = new Set([...audible.map(({ name }) => name), ...vanilla, ...BUILT_IN_EVENTS.keys()])
  const known = { specs, isAudible: (name: string) => audibleNames.has(resolveName(name, catalog).sound.name) }
  const spellings = audible.flatMap((sound) => spellingsOf(sound, catalog))
  const candidates = [...spellings.filter((name) => !name.startsWith('minecraft:')), ...[...vanilla].map(shortName)]
  const specNames = [...specs.keys()]
  const byLastPart = new Map(audible.map(({ name }) => [name.replace(/.*[.:]/, ''), shortName(name)]))
  const hintFor = ({ name, mayBeSpec }: Unbacked): string => {
    const short = shortName(name)
    const elsewhere = byLastPart.get(name.replace(/.*[.:]/, ''))
    return (
      report.didYouMean(short, candidates) ||
      (elsewhere ? `Did you mean ${elsewhere}? ` : '') ||
      (mayBeSpec ? report.didYouMean(short, specNames) : '')
    )
  }
  for (const each of silent) {
    const short = shortName(each.name)
    report.warning(
      each.spot,
      `The sound ${short} will be silent: it has no audio here, and Minecraft has no sound of that name.`,
      slipRemedy({ short, typed: each.typed }, known) ?? hintFor(each) + renamedHint(short) + supplyRemedy(each),
    )
  }
}
