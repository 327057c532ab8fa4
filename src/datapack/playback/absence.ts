import { snbt } from '../../minecraft/snbt.js'
import { END_STEP } from '../data/steps.js'
import type { Pack } from '../pack.js'
import { advance } from './cues.js'
import { playbacks } from './list.js'

/** Missed steps that one tick may drop, for all listeners together, and stay inside the command budget. */
const SKIPS_A_TICK = 500

/** Listeners looked at for each one who joins. With more than one, abandoned playbacks cannot pile up. */
const SWEEPS_A_JOIN = 3

function isBehind({ own, score }: Pack): string {
  return `if score ${own('due')} matches 1.. if score ${own('due')} <= ${score('clock')}`
}

/** The line that frees everyone whose next step has been missed. */
export function catchUpAll(pack: Pack): string {
  return `execute as @a ${isBehind(pack)} run ${pack.call('absence/catch_up')}`
}

function addCatchingUp(pack: Pack): void {
  const { WORK, call, define, own, schedule, score } = pack
  const LIST = playbacks(pack)
  const behind = isBehind(pack)

  define(
    'absence/return',
    'As a player who has just joined; reads id. Their loops are over, and what they missed is dropped.',
    `
    $data remove ${LIST}[{owner:{loops:true}}]
    scoreboard players set ${score('start')} 0
    $${call('list/settle')} {id:$(id)}
    execute ${behind} run ${call('absence/catch_up')}`,
  )

  define('absence/check', 'As the server. Goes on where a tick had too much to drop.', catchUpAll(pack))

  define(
    'absence/catch_up',
    'As the listener. Drops the steps whose tick has passed.',
    `
    execute unless score ${score('skips_tick')} = ${score('clock')} run scoreboard players set ${score('skips')} 0
    execute store result score ${score('skips_tick')} store result score ${score('catching_up')} run scoreboard players get ${score('clock')}
    ${pack.storeId()}
    ${call('absence/loop')} with ${WORK} listener
    scoreboard players reset ${score('catching_up')}`,
  )

  define(
    'absence/loop',
    'As the listener; reads id.',
    `
    execute if score ${score('skips')} matches ${SKIPS_A_TICK}.. run return run ${schedule('absence/check', 1)}
    scoreboard players add ${score('skips')} 1
    $execute unless data ${LIST}[0].steps[1] run return run ${call('absence/discard')} {id:$(id)}
    ${call('absence/skip')} with ${WORK} listener
    execute ${behind} run ${call('absence/loop')} with ${WORK} listener`,
  )

  define(
    'absence/discard',
    'As the listener; reads id. Drops a playback that a cut-off tick left with no next step.',
    `
    $data remove ${LIST}[0]
    $${call('list/settle')} {id:$(id)}`,
  )

  define(
    'absence/skip',
    'As the listener; reads id. Drops one step, or all of a round that is over.',
    `
    # Ends and subtitles keep their books even when they are late.
    $execute unless data ${LIST}[0].counted run return run ${call('play/next')} {id:$(id)}
    $execute unless data ${LIST}[0].steps[2] run return run ${call('play/next')} {id:$(id)}
    $execute store result score ${score('ends')} run data get ${LIST}[0].start
    $execute store result score ${score('ticks')} run data get ${LIST}[0].ticks
    scoreboard players operation ${score('ends')} += ${score('ticks')}
    $execute if score ${score('ends')} <= ${score('clock')} run return run ${call('absence/skip_round')} {id:$(id)}
    $execute if data ${LIST}[0].steps[1].track run return run ${call('play/next')} {id:$(id)}
    $${call('absence/skip_step')} with ${LIST}[0].steps[1]`,
  )

  define('absence/skip_step', 'As the listener; reads a step.', advance(pack))

  define(
    'absence/skip_round',
    'As the listener; reads id. Leaves their first playback with nothing but its end, at #ends.',
    `
    $data modify ${LIST}[0].steps set value [{wait:0},${snbt(END_STEP).slice(0, -1)},id:$(id)}]
    $execute store result score ${own('due')} store result ${LIST}[0].due int 1 run scoreboard players get ${score('ends')}
    $execute if data ${LIST}[1] run ${call('list/reorder')} {id:$(id)}`,
  )
}

/** Nobody moves on the playbacks of a player who never returns, so each join clears a few of those away. */
function addSweeping(pack: Pack): void {
  const { STATE, WORK, call, define, objective, score } = pack
  const LIST = playbacks(pack)
  const keep = `run return run data modify ${STATE} roster append value {id:$(id)}`
  const sweepOne = `execute if data ${STATE} roster[0] run ${call('absence/sweep_one')} with ${STATE} roster[0]`

  define('absence/sweep', 'Looks at the next listeners of the roster.', Array<string>(SWEEPS_A_JOIN).fill(sweepOne))

  define(
    'absence/sweep_one',
    'Reads id. Forgets that listener if they are offline and all that they had is over.',
    `
    data remove ${STATE} roster[0]
    $execute if entity @a[scores={${objective('id')}=$(id)}] ${keep}
    $data remove ${STATE} riders.p$(id)
    $execute store result score ${score('ends')} run data get ${LIST}[0].due
    data modify ${WORK} lengths set value []
    $data modify ${WORK} lengths append from ${LIST}[].ticks
    execute if data ${WORK} lengths[0] run ${call('absence/add_lengths')}
    $execute if score ${score('ends')} > ${score('clock')} ${keep}
    $data remove ${LIST}`,
  )

  define(
    'absence/add_lengths',
    'Adds all of work:lengths to #ends.',
    `
    execute store result score ${score('ticks')} run data get ${WORK} lengths[0]
    scoreboard players operation ${score('ends')} += ${score('ticks')}
    data remove ${WORK} lengths[0]
    execute if data ${WORK} lengths[0] run ${call('absence/add_lengths')}`,
  )
}

/** What becomes of playbacks while their listener is offline. */
export function addAbsence(pack: Pack): void {
  addCatchingUp(pack)
  addSweeping(pack)
}
