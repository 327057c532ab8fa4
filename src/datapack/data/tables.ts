import { type Nbt, snbt } from '../../minecraft/snbt.js'
import type { NamedSpec, Spec } from '../../project/model.js'
import { BUILT_IN_EVENTS } from '../../soundspec/names.js'
import { resolveName, spellingsOf } from '../../soundspec/resolve.js'
import type { Catalog, Sound } from '../../soundspec/sound.js'
import type { Pack } from '../pack.js'
import { grammarTable } from '../parser/grammar.js'
import { BLANK_JOIN, joinEntry } from '../parser/join.js'
import { atLocation, blankRecord, inlineKey, inlineSpecs, recordOf, type SpecRecord } from './record.js'
import { lingers, stepsOf } from './steps.js'
import { trackOf } from './track.js'

/** Characters in a line of data: few lines for the command budget, and none too long for an editor. */
const LINE_SIZE = 30_000

function batches(items: readonly string[]): string[] {
  const lines: string[][] = []
  let size = Number.POSITIVE_INFINITY
  for (const item of items) {
    if (size + item.length > LINE_SIZE) {
      lines.push([])
      size = 0
    }
    lines.at(-1)?.push(item)
    size += item.length + 1
  }
  return lines.map((line) => line.join(','))
}

/** The commands that put a list of any length into the tables. */
export function storeList({ TABLES, WORK }: Pack, path: string, items: readonly Nbt[]): string[] {
  const [first = '', ...rest] = batches(items.map(snbt))
  return [
    `data modify ${TABLES} ${path} set value [${first}]`,
    ...rest.flatMap((batch) => [
      `data modify ${WORK} batch set value [${batch}]`,
      `data modify ${TABLES} ${path} append from ${WORK} batch[]`,
    ]),
  ]
}

/** Every sound that a name can lead to. The first stands for all that nothing defines. */
function allSounds(catalog: Catalog): Sound[] {
  const builtIn = [...BUILT_IN_EVENTS.keys()].filter((name) => !catalog.sounds.has(name))
  const undefinedSound = (name: string): Sound => resolveName(name, { ...catalog, sounds: new Map() }).sound
  return [undefinedSound('undefined'), ...catalog.sounds.values(), ...builtIn.map(undefinedSound)]
}

function soundLines(pack: Pack, sounds: readonly Sound[]): string[] {
  const { TABLES, project } = pack
  const anyJoin = sounds.some((sound) => sound.appendNext && sound.text !== undefined)
  const entries = sounds.map((sound) => ({
    ms: sound.lengthMs,
    steps: stepsOf(sound, sound.text),
    lingers: lingers(sound) || undefined,
    last_line: sound.subtitles.at(-1)?.startMs,
    join: anyJoin ? joinEntry(sound) : undefined,
  }))
  const names = sounds.flatMap((sound, index) =>
    index === 0 ? [] : spellingsOf(sound, project.catalog).map((spelling) => `${snbt(spelling)}:${index}`),
  )
  return [
    '# Every way to write a sound, with its place in the list below.',
    `data modify ${TABLES} names set value {}`,
    ...batches(names).map((batch) => `data modify ${TABLES} names merge value {${batch}}`),
    ...storeList(pack, 'sounds', entries),
    ...sounds.flatMap((sound, index) =>
      sound.subtitles.length > 0 ? storeList(pack, `sounds[${index}].steps[1].track`, trackOf(sound)) : [],
    ),
  ]
}

function specLines(pack: Pack, sounds: readonly Sound[]): string[] {
  const { TABLES, project } = pack
  const places = new Map(sounds.map((sound, index) => [sound.name, index]))
  const named = (spec: NamedSpec): [Spec, SpecRecord] => [
    spec,
    { number: spec.menu ? spec.number : undefined, ...recordOf(spec, project) },
  ]
  const inline = (spec: Spec): [Spec, SpecRecord] => [spec, { inline: inlineKey(spec), ...recordOf(spec, project) }]
  const specs = [...[...project.specs.values()].map(named), ...inlineSpecs(project).map(inline)]
  const later: string[] = []
  const records = specs.map(([spec, record], index) => {
    const isLong = snbt(record.round).length > LINE_SIZE
    if (isLong) later.push(...storeList(pack, `specs[${index}].round`, record.round))
    const narrated = spec.timeline.sounds.filter(({ sound }) => sound.subtitles.length > 0)
    record.round.forEach((step, at) => {
      if (!('kind' in step) || step.kind !== 'subtitles') return
      const source = `sounds[${places.get(narrated.shift()?.sound.name ?? '')}].steps[1].track`
      later.push(`data modify ${TABLES} specs[${index}].round[${at}].track set from ${TABLES} ${source}`)
    })
    return isLong ? { ...record, round: undefined } : record
  })
  return [...storeList(pack, 'specs', records), ...later]
}

export function addTables(pack: Pack): void {
  const { TABLES, project, define } = pack
  const sounds = allSounds(project.catalog)
  const locations = [...project.locations].map(([name, location]) => ({ name, where: atLocation(location) }))
  define(
    'tables/sounds',
    'At load: stores the sounds that typed soundspecs are resolved against.',
    soundLines(pack, sounds),
  )
  define('tables/specs', 'At load, after the sounds: stores the specs and locations of the config.', [
    ...specLines(pack, sounds),
    ...storeList(pack, 'locations', locations),
  ])
  define('tables/parser', 'At load: stores what the parser needs.', [
    '# For each state of the parser, the state that each character leads to.',
    ...storeList(pack, 'grammar', grammarTable()),
    '# What a joined line and a typed soundspec start from.',
    `data modify ${TABLES} join set value ${snbt(BLANK_JOIN)}`,
    `data modify ${TABLES} blank set value ${snbt({ ...blankRecord(project), round: [{ wait: 0 }] })}`,
  ])
}
