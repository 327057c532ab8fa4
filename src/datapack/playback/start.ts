import type { Pack } from '../pack.js'
import { noticeJoin } from '../players/presence.js'
import { MAX_SPECS, NEVER, playbacks, startNextTick } from './list.js'

/** Starts the spec in `work:call.spec` for one listener. */
export function addStart(pack: Pack): void {
  const { WORK, SPEC, call, define, own, score } = pack
  const LIST = playbacks(pack)
  const mode = (name: string): string => `data ${WORK} moving.options{mode:"${name}"}`
  const playing = (count: number): string => `score ${score('playing')} matches ${count}..`
  const accept = `
    scoreboard players add ${score('accepted')} 1
    ${startNextTick(pack)}`
  const layOut = `
    data modify ${WORK} moving.steps set from ${WORK} moving.round
    data modify ${WORK} moving.steps[] merge from ${WORK} moving.delivery
    execute store result ${WORK} moving.start int 1 run scoreboard players get ${score('start')}
    execute store result score ${score('due')} run data get ${WORK} moving.round[0].wait
    execute store result ${WORK} moving.due int 1 run scoreboard players operation ${score('due')} += ${score('start')}`

  define(
    'play/start',
    'As a listener. Gives them a copy of work:call.spec and adds 1 to #accepted, or notes why not.',
    `
    ${noticeJoin(pack)}
    data modify ${WORK} moving set from ${SPEC}
    execute store result ${WORK} moving.id int 1 store result ${WORK} moving.delivery.id int 1 run scoreboard players get ${own('id')}
    execute if score ${own('due')} matches 1.. run return run ${call('play/beside')} with ${WORK} moving
    ${accept}
    ${layOut}
    ${call('list/prepend')} with ${WORK} moving`,
  )

  define(
    'play/beside',
    'As a listener who has playbacks already; reads id. Applies the mode and the limit to work:moving.',
    `
    execute if ${mode('interrupt')} run ${call('stop/all')}
    $execute store result score ${score('playing')} if data ${LIST}[{counted:true}]
    execute if ${playing(1)} if ${mode('skip')} run return run data modify ${WORK} call.skipped set value true
    execute if ${playing(MAX_SPECS)} run return run data modify ${WORK} call.full set value true
    ${accept}
    execute if ${playing(1)} if ${mode('queue')} run return run ${call('play/queue')} with ${WORK} moving
    ${layOut}
    ${call('list/add')} with ${WORK} moving`,
  )

  define(
    'play/queue',
    'As the listener; reads id. Puts work:moving at the end of their list, to wait.',
    `
    data modify ${WORK} moving merge value {state:"queued",due:${NEVER}}
    execute store result ${WORK} moving.start int 1 run scoreboard players get ${score('start')}
    $data modify ${LIST} append from ${WORK} moving`,
  )

  define(
    'play/round',
    'As the listener. Starts a round of work:moving at #start.',
    `
    ${layOut}
    ${call('list/add')} with ${WORK} moving`,
  )
}
