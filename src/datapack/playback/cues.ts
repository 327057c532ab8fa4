import { DISPLAYS, type Display } from '../../soundspec/sound.js'
import { ENDLESS } from '../data/record.js'
import type { Pack } from '../pack.js'
import { isOn } from '../players/settings.js'
import { playbacks } from './list.js'

const SHOW: Record<Display, string> = {
  chat: 'tellraw @s',
  actionbar: 'title @s actionbar',
  title: 'title @s title',
}

/** Lines for a step with `id` and `text`. A subtitle that this text covers must not clear it when its own time is up. */
export function show(pack: Pack, display: Display): string {
  const run = `$execute ${isOn(pack, 'text')} run`
  const covered = `${playbacks(pack)}[{showing:"${display}"}]`
  return `
    ${display === 'chat' ? '' : `${run} data remove ${covered}.showing`}
    ${run} ${SHOW[display]} $(text)`
}

/** The condition that a step is done on its tick, and not while making up for a listener's absence. */
export function onTime({ score }: Pack): string {
  return `unless score ${score('catching_up')} = ${score('clock')}`
}

/** Lines for a step with `id` and `wait`: it becomes the one done last, and its playback waits for the next. */
export function advance(pack: Pack): string {
  const { call, own, score } = pack
  const LIST = playbacks(pack)
  return `
    $data remove ${LIST}[0].steps[0]
    $execute store result ${LIST}[0].due int 1 run scoreboard players add ${own('due')} $(wait)
    $execute if data ${LIST}[1] unless score ${own('due')} = ${score('clock')} run ${call('list/reorder')} {id:$(id)}`
}

/** The line that goes on with the next step of this tick. */
export function goOn(pack: Pack): string {
  const { call, own, score } = pack
  return `execute if score ${own('due')} = ${score('clock')} ${onTime(pack)} run ${call('play/due')}`
}

function addSoundSteps(pack: Pack): void {
  const { WORK, call, define } = pack
  const LIST = playbacks(pack)
  const playsound = (args: string): string =>
    `$execute ${isOn(pack, 'sound')} $(where) run playsound $(event) $(category) @s ${args}`
  const sounds = {
    sound: playsound('$(args)'),
    silent: '',
    far: `
      $data modify ${WORK} far set from ${LIST}[0].options
      $data modify ${WORK} far merge from ${LIST}[0].steps[1]
      ${call('far/scale')} with ${WORK} far`,
  }
  const usualFading = `$execute ${isOn(pack, 'text')} if data ${LIST}[{showing:"title"}] run title @s reset`
  for (const [kind, sound] of Object.entries(sounds)) {
    for (const display of [undefined, ...DISPLAYS]) {
      const text = display ? [display === 'title' ? usualFading : '', show(pack, display)] : []
      const header = 'As the listener; reads a step. One cue, by their settings of this moment.'
      define(`step/${kind}${display ? `_${display}` : ''}`, header, [sound, ...text, advance(pack), goOn(pack)])
    }
  }

  define(
    'far/scale',
    'As the listener; reads work:far. Raises the volume so that the server delivers the whole range.',
    `
    execute if data ${WORK} far.verbatim run return run ${call('far/verbatim')} with ${WORK} far
    $data modify ${WORK} far.volume set value $(volume)
    $execute store result ${WORK} far.volume double $(gain) run data get ${WORK} far.volume 1000
    ${call('far/play')} with ${WORK} far`,
  )
  define('far/play', 'As the listener; reads work:far.', playsound('$(pos) $(volume) $(pitch) $(min_volume)'))
  define('far/verbatim', 'As the listener; reads work:far. The args of playsoundspec stay as they are.', sounds.sound)
}

function addEnding(pack: Pack): void {
  const { WORK, call, define, own, score } = pack
  define(
    'step/end',
    'As the listener; reads id. Ends a round of their first playback.',
    `
    scoreboard players operation ${score('start')} = ${own('due')}
    $${call('list/take')} {id:$(id),index:0}
    execute unless data ${WORK} moving{rounds:1} run return run ${call('play/repeat')}
    execute ${onTime(pack)} run data modify ${WORK} ended.run set from ${WORK} moving.on_end
    $${call('list/settle')} {id:$(id)}
    execute if data ${WORK} ended.run run ${call('play/on_end')} with ${WORK} ended
    ${goOn(pack)}`,
  )

  define(
    'play/on_end',
    'As the listener; reads run.',
    `
    data remove ${WORK} ended
    $execute at @s run function $(run)`,
  )

  define(
    'play/repeat',
    'As the listener. Starts the next round of work:moving at #start.',
    `
    execute store result score ${score('rounds')} run data get ${WORK} moving.rounds
    execute unless score ${score('rounds')} matches ${ENDLESS} store result ${WORK} moving.rounds int 1 run scoreboard players remove ${score('rounds')} 1
    data modify ${WORK} moving.repeated set value true
    ${call('play/round')}
    ${goOn(pack)}`,
  )
}

/** Does the steps that fall due. */
export function addCues(pack: Pack): void {
  const { WORK, call, define, own, score } = pack
  const LIST = playbacks(pack)

  define(
    'play/due',
    'As a listener who has a step due in this tick.',
    `
    # A function that ran for another listener may have stopped this one since the tick began.
    execute if score ${own('due')} = ${score('clock')} store result ${WORK} listener.id int 1 run scoreboard players get ${own('id')}
    execute if score ${own('due')} = ${score('clock')} run ${call('play/next')} with ${WORK} listener`,
  )

  define('play/next', 'As the listener; reads id.', `$${call('play/step')} with ${LIST}[0].steps[1]`)

  define('play/step', 'As the listener; reads a step.', `$${call('step/$(kind)$(shows)')} with ${LIST}[0].steps[1]`)

  addSoundSteps(pack)

  define(
    'step/run',
    "As the listener; reads a step. The map's function runs last, so it may start and stop specs.",
    `
    $execute store success score ${score('forbidden')} if data ${LIST}[0].from_trigger
    ${advance(pack)}
    $execute if score ${score('forbidden')} matches 0 at @s run function $(run)
    ${goOn(pack)}`,
  )

  addEnding(pack)
}
