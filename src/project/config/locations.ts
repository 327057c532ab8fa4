import { quoted } from '../../diagnostics/report.js'
import { isId, VANILLA_DIMENSIONS, withNamespace } from '../../minecraft/ids.js'
import { type Named, named } from '../shapes/collections.js'
import { idFault, simpleName } from '../shapes/names.js'
import { number, word } from '../shapes/scalars.js'
import { section } from '../shapes/section.js'
import { described, scalar, type ValueOf } from '../shapes/shape.js'
import type { Links } from './links.js'

const [OVERWORLD, NETHER, END] = VANILLA_DIMENSIONS

const BUKKIT_WORLDS = { world: OVERWORLD, world_nether: NETHER, world_the_end: END }

/** The game's own three need no namespace. Any other dimension comes from a datapack, and has that pack's. */
function asDimension(text: string): string | undefined {
  const id = withNamespace(text)
  const isCustom = !id.startsWith('minecraft:') && !idFault(id)
  return isCustom || VANILLA_DIMENSIONS.some((vanilla) => vanilla === id) ? id : undefined
}

const dimension = scalar(
  'a dimension',
  { type: 'string', examples: VANILLA_DIMENSIONS },
  (text, refuse, { report }) => {
    const hint = report.didYouMean(withNamespace(text), VANILLA_DIMENSIONS)
    const remedy = `${hint}Write overworld, the_nether, the_end, or the id of a datapack's dimension, as in mymap:moon.`
    // Servers give their extra worlds ids in the game's own namespace, so one that is spelled out here is believed.
    return (
      asDimension(text) ??
      (text.includes(':') && isId(text) ? text : refuse(`${quoted(text)} is not a dimension.`, remedy))
    )
  },
)

export const WORLDS = named('world', word, dimension)

const coordinate = number({ min: -30_000_000, max: 30_000_000 })
const angle = number({ min: -1e9, max: 1e9 })

const PLACE = section(
  {
    world: described('A dimension, or a name under worlds. Default: the overworld.', word),
    x: described('The X coordinate.', coordinate),
    y: described('The Y coordinate.', coordinate),
    z: described('The Z coordinate.', coordinate),
    yaw: described('Allowed because Bukkit saves it. It has no effect.', angle),
    pitch: described('Allowed because Bukkit saves it. It has no effect.', angle),
    '==': described("The mark of Bukkit's saved form. It has no effect.", word),
  },
  { required: ['x', 'y', 'z'] },
)

export const LOCATIONS = named('location', simpleName, PLACE)

type Place = ValueOf<typeof PLACE>

function worldKey(name: string): string {
  return name.toLowerCase().replace(/^[0-9a-f-]{36}$/, (uuid) => uuid.replaceAll('-', ''))
}

function dimensionOf(place: Place, worlds: ReadonlyMap<string, string | undefined>, links: Links): string | undefined {
  const { world, nodes, spot } = place
  if (world === undefined) return OVERWORLD
  if (worlds.has(worldKey(world))) return worlds.get(worldKey(world))
  const id = asDimension(world.toLowerCase())
  if (id || !links.whole.config) return id
  const hint = links.report.didYouMean(world, [...worlds.keys(), 'overworld', 'the_nether', 'the_end'])
  const remedy = `${hint}Say which dimension it is by adding to the config: worlds: {${quoted(world)}: ${OVERWORLD}}`
  return links.report.error(
    nodes.world ?? spot,
    `The world ${quoted(world)} is neither a dimension nor under worlds.`,
    remedy,
  )
}

export function addLocations(places: readonly Named<Place>[], ownWorlds: readonly Named<string>[], links: Links): void {
  const worlds = new Map<string, string | undefined>(Object.entries(BUKKIT_WORLDS))
  for (const { name, value } of ownWorlds) worlds.set(worldKey(name), value)
  for (const { name, spot, value: place } of places) {
    if (name === 'here')
      links.report.error(spot, "The name here is taken: at: here is the caller's position.", 'Choose another.')
    const dimension = place && dimensionOf(place, worlds, links)
    const { x = 0, y = 0, z = 0 } = place ?? {}
    links.locations.set(name, dimension === undefined ? undefined : { dimension, x, y, z })
  }
}
