import type { Report } from '../../diagnostics/report.js'
import { fileSpot, type Spot } from '../../diagnostics/source.js'
import { shortName } from '../../minecraft/ids.js'
import type { FoundFile } from '../files/walk.js'
import { AudioFiles } from './audio-files.js'
import type { Properties } from './properties.js'
import type { Statement } from './statements.js'

/** All that the files of a project say about one sound. */
export interface Definition {
  name: string
  spot: Spot
  /** Without the defaults. */
  own: Properties
  /** With them. */
  properties: Properties
  audio: FoundFile[]
  /** Defined only by a file that another sound has as its `file`. */
  incidental?: boolean
}

/** The event of audio that we ship. */
export function shippedEvent(name: string, eventNamespace: string): string {
  return name.replace(/^minecraft:/, `${eventNamespace}:`)
}

function comparable(value: unknown): unknown {
  return Array.isArray(value) ? value.map((file) => file.value).join('\n') : value
}

/** The later statement wins. */
function apply({ name, own }: Definition, { property, node, value }: Statement, report: Report): void {
  if (property === undefined) return
  const before = own[property]
  if (before !== undefined && value !== undefined && comparable(before) !== comparable(value)) {
    const cause = `The sound ${shortName(name)} has two different values for ${property}. This one is used.`
    report.warning(node, cause, 'Remove one of the two.', own.nodes[property])
  }
  own.nodes[property] = node
  Object.assign(own, { [property]: value })
}

function claimAll(files: Properties['file'], audioFiles: AudioFiles): FoundFile[] {
  return (files ?? []).flatMap(({ value, node }) => audioFiles.claim(value, node) ?? [])
}

/** Gives a definition its defaults and its audio. A default never replaces the sound's own audio or event. */
function complete(
  definition: Definition,
  named: FoundFile | undefined,
  defaults: Properties,
  audioFiles: AudioFiles,
): void {
  const { own } = definition
  const hasSource = named || own.nodes.file || own.nodes.event
  const inherited = hasSource ? { ...defaults, file: undefined, event: undefined } : defaults
  definition.properties = { ...inherited, ...own, nodes: { ...defaults.nodes, ...own.nodes } }
  const { file } = definition.properties
  definition.audio = named && !file?.length ? [named] : claimAll(file, audioFiles)
}

/** Joins statements and audio files into sounds, in the order of their names. */
export function define(
  statements: readonly Statement[],
  files: readonly FoundFile[],
  { defaults, eventNamespace }: { defaults: Properties; eventNamespace: string },
  report: Report,
): Definition[] {
  const audioFiles = new AudioFiles(files, report)
  const withFile = statements.filter(({ property }) => property === 'file')
  for (const { value } of [...withFile, { value: defaults.file }]) claimAll(value as Properties['file'], audioFiles)
  const namedFiles = audioFiles.sounds()

  const definitions = new Map<string, Definition>()
  const definitionOf = (name: string, spot: Spot): Definition => {
    const own = { nodes: {} }
    const definition = definitions.get(name) ?? { name, spot, own, properties: own, audio: [] }
    definitions.set(name, definition)
    return definition
  }
  // The event of shipped audio is a second name of its sound.
  const shipped = [...namedFiles.keys(), ...withFile.map(({ name }) => name)]
  const byEvent = new Map(
    shipped.filter((name) => name.startsWith('minecraft:')).map((name) => [shippedEvent(name, eventNamespace), name]),
  )
  for (const statement of statements) {
    apply(definitionOf(byEvent.get(statement.name) ?? statement.name, statement.spot), statement, report)
  }
  for (const [name, file] of namedFiles) {
    const twin = byEvent.get(name) ?? name
    if (twin === name) definitionOf(name, fileSpot(file.path))
    else
      report.error(
        fileSpot(file.path),
        `Its event ${name} is also that of the sound ${shortName(twin)}.`,
        'Rename one of them.',
      )
  }

  for (const definition of definitions.values()) {
    const named = namedFiles.get(definition.name)
    complete(definition, named, defaults, audioFiles)
    const { name, spot, own, audio } = definition
    definition.incidental = named?.path === spot.source.path && audioFiles.isClaimed(named)
    if (own.nodes.event && audio[0]) {
      const cause = `The sound ${shortName(name)} has both an event and audio, and can play only one.`
      report.error(own.nodes.event, cause, 'Remove event, or give the audio another name.', fileSpot(audio[0].path))
    }
    if (named && own.nodes.file && audio[0] && !audio.includes(named) && !audioFiles.isClaimed(named)) {
      const cause = `This file is left out, because the sound ${shortName(name)} has another as its file.`
      report.warning(fileSpot(named.path), cause, 'Rename or delete it, or add it to that list.', own.nodes.file)
    }
  }
  return [...definitions.keys()].sort().map((name) => definitions.get(name) as Definition)
}
