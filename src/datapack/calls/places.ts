import { VANILLA_DIMENSIONS } from '../../minecraft/ids.js'
import type { Project } from '../../project/model.js'
import { AT_LISTENER } from '../data/record.js'
import { fault } from '../messages.js'
import type { Pack } from '../pack.js'

/** No command gives the id of a dimension, so the pack can only test for those that it knows of. */
export function knownDimensions({ locations }: Project): string[] {
  return [...new Set([...VANILLA_DIMENSIONS, ...[...locations.values()].map((location) => location.dimension)])]
}

/** The option `at`. */
export function addPlaces(pack: Pack): void {
  const { TABLES, WORK, SPEC, project, call, define } = pack
  const HERE = `${WORK} call.here`

  define(
    'place/named',
    'Reads location. Makes the spec sound there, or fails.',
    `
    $execute unless data ${TABLES} locations[$(location)] run return run ${fault(pack, 'at')}
    $data modify ${SPEC}.delivery.where set from ${TABLES} locations[$(location)].where
    return 1`,
  )

  define('place/here', 'At the caller. Makes the spec sound there.', [
    `data modify ${HERE} set value {dimension:""}`,
    ...knownDimensions(project).map(
      (id) => `execute if dimension ${id} run data modify ${HERE}.dimension set value " if dimension ${id}"`,
    ),
    `execute summon minecraft:marker run ${call('place/measure')}`,
    `${call('place/write')} with ${HERE}`,
  ])

  define('place/measure', 'As a marker that was summoned to tell its position.', [
    ...['x', 'y', 'z'].map((axis, index) => `data modify ${HERE}.${axis} set from entity @s Pos[${index}]`),
    'kill @s',
  ])

  define(
    'place/write',
    'Reads dimension, x, y and z. They are offsets, as a whole number would mean the middle of a block.',
    `
    $data modify ${SPEC}.delivery.where set value "${AT_LISTENER}$(dimension) positioned 0.0 0.0 0.0 positioned ~$(x) ~$(y) ~$(z)"`,
  )
}
