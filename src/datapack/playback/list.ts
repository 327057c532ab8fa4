import type { Pack } from '../pack.js'

/** Specs playing or queued for one listener. */
export const MAX_SPECS = 32

/** Specs and subtitle tracks together. */
export const MAX_PLAYBACKS = 2 * MAX_SPECS

/** The `due` of a queued playback, which keeps it at the end of the list. */
export const NEVER = 2 ** 31 - 1

/** In a macro line with the argument `id`: that listener's playbacks, in the order in which they are due. */
export function playbacks({ STATE }: Pack): string {
  return `${STATE} listeners.p$(id)`
}

/** Lines that set #start to the next tick of the clock: the first that is sure to reach every listener. */
export function startNextTick({ score }: Pack): string {
  return `
    scoreboard players operation ${score('start')} = ${score('clock')}
    scoreboard players add ${score('start')} 1`
}

/** The first index of `low` to `high` to look at. Short lists and the 32 specs of a full one take the fewest looks. */
function pivot(low: number, high: number): number {
  if (low < 2) return low
  return Math.floor((low + (low <= MAX_SPECS ? Math.min(high, MAX_SPECS + 1) : high)) / 2)
}

/** A binary search, written out so that each halving costs two lines. It returns a place from `low` to `high`. */
function addSearch(pack: Pack, low: number, high: number): void {
  const { WORK, call, define, score } = pack
  const lines: string[] = []
  for (let top = high; top > low; top = pivot(low, top)) {
    const index = pivot(low, top)
    if (index + 1 < top) addSearch(pack, index + 1, top)
    const later = index + 1 < top ? `run ${call(`list/search/${index + 1}`)}` : top
    lines.push(
      `execute store result score ${score('other')} run data get ${WORK} dues[${index}]`,
      `execute if score ${score('other')} matches 1.. if score ${score('other')} <= ${score('due')} run return ${later}`,
    )
  }
  define(`list/search/${low}`, `Returns the place, from ${low} to ${high}, at which #due goes among work:dues.`, [
    ...lines,
    `return ${low}`,
  ])
}

/** Keeps a listener's playbacks in order, and their score `due` at that of the first. */
export function addList(pack: Pack): void {
  const { WORK, call, define, own, score } = pack
  const LIST = playbacks(pack)
  const readDue = `$execute store result score ${own('due')} run data get ${LIST}[0].due`

  define(
    'list/take',
    'As the listener; reads id and index. Moves that playback out of their list, to work:moving.',
    `
    $data modify ${WORK} moving set from ${LIST}[$(index)]
    $data remove ${LIST}[$(index)]`,
  )

  const readOther = (index: number): string =>
    `$execute store result score ${score('other')} run data get ${LIST}[${index}].due`
  const search = `
    data modify ${WORK} dues set value []
    $data modify ${WORK} dues append from ${LIST}[].due
    execute store result ${WORK} moving.index int 1 run ${call('list/search/1')}
    ${call('list/insert')} with ${WORK} moving`

  define(
    'list/add',
    'As the listener; reads id. Puts work:moving after every playback that is due by #due: mostly first or last.',
    `
    $execute unless data ${LIST}[0] run return run ${call('list/prepend')} with ${WORK} moving
    ${readOther(0)}
    execute if score ${score('other')} > ${score('due')} run return run ${call('list/prepend')} with ${WORK} moving
    ${readOther(-1)}
    $execute if score ${score('other')} <= ${score('due')} run return run data modify ${LIST} append from ${WORK} moving
    ${search}`,
  )

  define(
    'list/prepend',
    'As the listener; reads id and due. Makes work:moving their first playback.',
    `
    $data modify ${LIST} prepend from ${WORK} moving
    $scoreboard players set ${own('due')} $(due)`,
  )

  define(
    'list/insert',
    'As the listener; reads id and index. Inserts work:moving there.',
    `
    $data modify ${LIST} insert $(index) from ${WORK} moving
    ${readDue}`,
  )

  addSearch(pack, 1, MAX_PLAYBACKS)

  define(
    'list/reorder',
    'As the listener; reads id. Moves the first of several playbacks, whose next step is now known, to its place.',
    `
    scoreboard players operation ${score('due')} = ${own('due')}
    # Within a tick subtitles go first, so that a line which ends is gone when the next sound's text comes.
    $execute unless data ${LIST}[0].counted run scoreboard players remove ${score('due')} 1
    ${readOther(1)}
    execute if score ${score('other')} > ${score('due')} run return 0
    $data modify ${WORK} moving set from ${LIST}[0]
    $data remove ${LIST}[0]
    ${search}`,
  )

  define(
    'list/settle',
    'As the listener, after a playback left their list; reads id. A queued spec may start at #start.',
    `
    $execute unless data ${LIST}[{state:"playing"}] if data ${LIST}[{state:"queued"}] run ${call('list/promote')} {id:$(id)}
    # With nothing left this gives 0, a tick that never comes.
    ${readDue}
    $execute unless data ${LIST}[0] run data remove ${LIST}`,
  )

  define(
    'list/promote',
    'As the listener; reads id. Starts their first queued spec at #start, and never before it was asked for.',
    `
    $data modify ${WORK} queued set value {id:$(id)}
    $execute store result ${WORK} queued.index int 1 if data ${LIST}[{state:"subtitles"}]
    ${call('list/take')} with ${WORK} queued
    data modify ${WORK} moving.state set value "playing"
    execute store result score ${score('asked')} run data get ${WORK} moving.start
    scoreboard players operation ${score('start')} > ${score('asked')}
    ${call('play/round')}`,
  )
}
