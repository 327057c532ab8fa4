import { crc32 } from 'node:zlib'
import type { Spot } from '../../diagnostics/source.js'
import { CATEGORIES } from '../../minecraft/ids.js'
import { MODES, type NamedSpec, type PlayOptions } from '../model.js'
import { type Named, named } from '../shapes/collections.js'
import { functionId, functionName, position } from '../shapes/names.js'
import { boolean, isBoolean, number, oneOf } from '../shapes/scalars.js'
import { section } from '../shapes/section.js'
import { targets } from '../shapes/selector.js'
import { described, either, type Shape, type ValueOf } from '../shapes/shape.js'
import { styledText } from '../shapes/text.js'
import type { Node } from '../tree/node.js'
import { type Links, LOCATION, SPEC } from './links.js'

const MAX_SCORE = 2 ** 31 - 1

const DETAILS = section(
  {
    spec: described('The soundspec: sound names and delays in seconds, with ; between them.', SPEC),
    label: described("Shown in the players' menu. Default: the name.", styledText),
    menu: described('With false, players can neither see nor start it. Default: true.', boolean),
    number: described(
      'What players give to /trigger. Default: a number made from the name.',
      number({ min: 2, max: MAX_SCORE, whole: true }),
    ),
    targets: described(
      'Who hears it when its function is called: a selector or a name. Default: the executing player.',
      targets,
    ),
    'on-end': described('A function or #tag to run as each online listener when the spec ends by itself.', functionId),
    category: described('The volume slider that it obeys. Default: that of sounds.category.', oneOf(CATEGORIES)),
    volume: described('As in /playsound. Default: 1.', number({ min: 0, max: 1_000_000 })),
    pitch: described('As in /playsound. It does not change the waits. Default: 1.', number({ min: 0, max: 2 })),
    min_volume: described('The volume for listeners who are out of range. Default: 0.', number({ min: 0, max: 1 })),
    pos: described('Where it sounds: three coordinates in quotes, in which ~ is the listener.', position),
    at: described("Where it sounds: a named location, or here for the caller's position.", LOCATION),
    mode: described('What happens when the listener already has something playing. Default: overlap.', oneOf(MODES)),
    loop: described(
      'true to repeat until it is stopped, or the number of rounds.',
      either(isBoolean, boolean, number({ min: 1, max: MAX_SCORE, whole: true, hint: ', or true' })),
    ),
  },
  { required: ['spec'] },
)

type Details = ValueOf<typeof DETAILS>

const SHORT_FORM: Shape<Details> = {
  schema: SPEC.schema,
  read: (node, key, reading) => ({ spec: SPEC.read(node, key, reading), nodes: { spec: node }, spot: node }),
}

export const SPECS = named(
  'spec',
  functionName,
  either((node) => node.kind === 'map', DETAILS, SHORT_FORM),
)

function optionsOf(details: Details, links: Links): PlayOptions {
  const { category, volume, pitch, min_volume: minVolume, pos, at, mode, loop, nodes } = details
  links.checkCategory(category, nodes.category)
  if (at && at.value !== 'here') links.location(at)
  if (nodes.pos && nodes.at) {
    links.report.error(nodes.at, 'pos and at both say where the spec sounds.', 'Keep one of the two.', nodes.pos)
  }
  const rounds = loop === false || loop === 1 ? undefined : loop
  const options = { category, volume, pitch, minVolume, pos, at: at?.value, mode, loop: rounds }
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))
}

/** It stays the same when other specs come and go. */
function defaultNumber(name: string): number {
  return (crc32(name) % 2_000_000_000) + 2
}

function namedSpec(name: string, details: Details | undefined, links: Links): NamedSpec {
  const options = details ? optionsOf(details, links) : {}
  // A faulty spec still has its name, so that those who use it are not reported too.
  const spec = links.spec(details?.spec ?? { value: '', node: { kind: 'empty', source: { path: '' } } }, new Map())
  if (options.loop && details?.spec) links.checkLoop(spec, details.nodes.loop as Node)
  return {
    ...spec,
    options,
    name,
    label: details?.label || name,
    menu: details?.menu ?? true,
    number: details?.number ?? defaultNumber(name),
    ...(details?.targets !== undefined && { targets: details.targets }),
    ...(details?.['on-end'] !== undefined && { onEnd: details['on-end'] }),
  }
}

/** Adds the named specs to `links`, which has the locations already. */
export function addSpecs(written: readonly Named<Details>[], links: Links): void {
  const byNumber = new Map<number, Named<Details>>()
  const spotOf = ({ value, spot }: Named<Details>): Spot => value?.nodes.number ?? spot
  for (const entry of written) {
    const spec = namedSpec(entry.name, entry.value, links)
    const other = byNumber.get(spec.number)
    if (other) {
      const cause = `The specs ${other.name} and ${spec.name} both have the number ${spec.number}.`
      links.report.error(spotOf(entry), cause, 'Give one of them another with number:.', spotOf(other))
    }
    byNumber.set(spec.number, entry)
    links.specs.set(spec.name, spec)
  }
}
