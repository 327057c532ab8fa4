import { snbt } from '../../minecraft/snbt.js'
import type { Stop } from '../../project/model.js'
import { AXES, type Axis, recordPath } from '../data/record.js'
import { CONSTANTS, type Pack } from '../pack.js'
import { eachAxis } from './motion.js'

/** Parts that a group of stops is split into. Three costs the fewest lines to find one. */
const BRANCHES = 3

function scaled(blocks: number): number {
  return Math.floor(blocks * CONSTANTS.ride_scale)
}

function extent(stops: readonly Stop[], axis: Axis): { low: number; high: number } {
  return {
    low: stops.reduce((low, { at, radius }) => Math.min(low, scaled(at[axis]) - scaled(radius) - 1), Infinity),
    high: stops.reduce((high, { at, radius }) => Math.max(high, scaled(at[axis]) + scaled(radius) + 1), -Infinity),
  }
}

/** The `execute` conditions that the cart's way comes into the box around some stops. */
function touches({ score }: Pack, stops: readonly Stop[]): string {
  return AXES.map((axis) => {
    const { low, high } = extent(stops, axis)
    return `if score ${score(`max_${axis}`)} matches ${low}.. if score ${score(`min_${axis}`)} matches ..${high}`
  }).join(' ')
}

function split(stops: readonly Stop[]): Stop[][] {
  if (stops.length <= BRANCHES + 1) return stops.map((stop) => [stop])
  const width = (axis: Axis): number => extent(stops, axis).high - extent(stops, axis).low
  const longest = AXES.reduce((best, axis) => (width(axis) > width(best) ? axis : best))
  const sorted = stops.toSorted((a, b) => a.at[longest] - b.at[longest])
  const edge = (part: number): number => Math.round((part * sorted.length) / BRANCHES)
  return Array.from({ length: BRANCHES }, (_, part) => sorted.slice(edge(part), edge(part + 1)))
}

function passStop({ call }: Pack, { at, radius, play }: Stop): string {
  const reach = Math.ceil((radius * CONSTANTS.ride_scale) ** 2)
  return `${call('ride/stop')} ${snbt({ x: scaled(at.x), y: scaled(at.y), z: scaled(at.z), reach, spec: recordPath(play) })}`
}

function treeLines(pack: Pack, path: string, stops: readonly Stop[], condition = ''): string[] {
  return split(stops).map((part, index) => {
    const [only] = part
    const branch = `${path}${index}`
    if (part.length > 1)
      pack.define(branch, 'As a rider. Narrows down the stops near them.', treeLines(pack, branch, part))
    const command = only && part.length === 1 ? passStop(pack, only) : pack.call(branch)
    return `execute ${condition}${touches(pack, part)} run ${command}`
  })
}

/** Lines that play the stops which the cart has reached. They search a tree of boxes, kept in the folder `path`. */
export function stopLines(pack: Pack, path: string, stops: readonly Stop[]): string[] {
  return [...new Set(stops.map((stop) => stop.at.dimension))].flatMap((dimension, index) => {
    const here = stops.filter((stop) => stop.at.dimension === dimension)
    return treeLines(pack, `${path}/${index}_`, here, `if dimension ${dimension} `)
  })
}

/** A stop plays when the cart was outside its sphere, and its way since then touches it. So nothing is remembered. */
export function addStopTest(pack: Pack): void {
  const { TABLES, SPEC, call, define, score } = pack
  const operate = (target: string, operation: string, source: string): string =>
    `scoreboard players operation ${score(target)} ${operation} ${score(source)}`
  /** Leaves the dot product of two vectors in the x of the first. */
  const dot = (a: string, b: string): string => `
    ${eachAxis((axis) => operate(`${a}_${axis}`, '*=', `${b}_${axis}`))}
    ${operate(`${a}_x`, '+=', `${a}_y`)}
    ${operate(`${a}_x`, '+=', `${a}_z`)}`

  define(
    'ride/stop',
    'As a rider near a stop; reads x, y, z, spec, and reach, the square of the radius.',
    `
    ${eachAxis((axis) => `$execute store result score ${score(`before_${axis}`)} run scoreboard players set ${score(`after_${axis}`)} $(${axis})`)}
    ${eachAxis((axis) => `execute store result score ${score(`along_${axis}`)} run ${operate(`before_${axis}`, '-=', `from_${axis}`)}`)}
    ${dot('before', 'before')}
    $execute if score ${score('jumped')} matches 0 if score ${score('before_x')} matches ..$(reach) run return 0
    ${eachAxis((axis) => operate(`after_${axis}`, '-=', `to_${axis}`))}
    ${dot('after', 'after')}
    $execute if score ${score('jumped')} matches 0 unless score ${score('after_x')} matches ..$(reach) run ${call('ride/nearest')}
    $execute unless score ${score('after_x')} matches ..$(reach) run return 0
    $data modify ${SPEC} set from ${TABLES} $(spec)
    execute at @s run ${call('call/to_listener')}`,
  )

  define(
    'ride/nearest',
    'If the way passed the stop, sets #after_x to the square of the least distance to it.',
    `
    ${dot('along', 'move')}
    execute if score ${score('along_x')} matches ..0 run return 0
    ${eachAxis((axis) => operate(`way_${axis}`, '=', `move_${axis}`))}
    ${dot('way', 'way')}
    execute if score ${score('along_x')} >= ${score('way_x')} run return 0
    # At the share t of the way it is before - t * (2 * along - t * way). This order keeps every product within a score.
    ${operate('share', '=', 'along_x')}
    ${operate('share', '*=', 'fraction_scale')}
    ${operate('share', '/=', 'way_x')}
    ${operate('way_x', '*=', 'share')}
    ${operate('way_x', '/=', 'fraction_scale')}
    ${operate('along_x', '+=', 'along_x')}
    ${operate('along_x', '-=', 'way_x')}
    ${operate('along_x', '*=', 'share')}
    ${operate('along_x', '/=', 'fraction_scale')}
    execute store result score ${score('after_x')} run ${operate('before_x', '-=', 'along_x')}`,
  )
}
