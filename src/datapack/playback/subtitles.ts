import { TICK_MS } from '../../soundspec/time.js'
import { REFRESH_MS } from '../data/track.js'
import type { Pack } from '../pack.js'
import { isOn } from '../players/settings.js'
import { advance, goOn, onTime, show } from './cues.js'
import { MAX_PLAYBACKS, playbacks } from './list.js'

/** A title outlasts its refresh by a second, and does not fade, so that sending it again does not flicker. */
const TITLE_TIMES = `0 ${REFRESH_MS / TICK_MS + 20} 0`

/** A sound's subtitles are a playback of their own, so they cost a parse nothing and may outlast their sound. */
export function addSubtitles(pack: Pack): void {
  const { WORK, call, define, own, score } = pack
  const LIST = playbacks(pack)
  const ticksToNext = `
    $scoreboard players set ${score('line')} $(next)
    $scoreboard players add ${score('line')} $(phase)
    scoreboard players operation ${score('line')} /= ${score('ms_per_tick')}`
  const act = `$execute ${onTime(pack)} run ${call('subtitle/$(action)')} with ${LIST}[0].steps[1]`

  define(
    'step/subtitles',
    'As the listener; reads a step. Starts the track of the sound that has just begun.',
    `
    $data modify ${WORK} track set value {id:$(id),state:"subtitles",timing:{id:$(id),phase:$(phase)}}
    $data modify ${WORK} track.owner set from ${LIST}[0].owner
    $data modify ${WORK} track.steps set from ${LIST}[0].steps[1].track
    ${ticksToNext}
    execute store result ${WORK} track.timing.start int 1 run scoreboard players get ${own('due')}
    execute store result ${WORK} track.due int 1 run scoreboard players operation ${score('line')} += ${own('due')}
    ${advance(pack)}
    $execute unless data ${LIST}[${MAX_PLAYBACKS - 1}] run ${call('subtitle/place')}
    ${goOn(pack)}`,
  )

  define(
    'subtitle/place',
    'As the listener. Puts work:track before everything else that is due at #line.',
    `
    data modify ${WORK} moving set from ${WORK} track
    data modify ${WORK} moving.steps[] merge from ${WORK} moving.timing
    execute store result score ${score('due')} run scoreboard players remove ${score('line')} 1
    ${call('list/add')} with ${WORK} moving`,
  )

  define(
    'step/line',
    'As the listener; reads a step of a subtitle track.',
    `
    ${act}
    $data remove ${LIST}[0].steps[0]
    ${ticksToNext}
    $execute store result score ${own('due')} store result ${LIST}[0].due int 1 run scoreboard players add ${score('line')} $(start)
    $execute if data ${LIST}[1] run ${call('list/reorder')} {id:$(id)}
    ${goOn(pack)}`,
  )

  define(
    'step/last_line',
    'As the listener; reads the last step of a subtitle track.',
    `
    ${act}
    $data remove ${LIST}[0]
    $${call('list/settle')} {id:$(id)}
    ${goOn(pack)}`,
  )

  const header = 'As the listener; reads a step of a subtitle track.'
  define('subtitle/chat', header, show(pack, 'chat'))
  for (const display of ['actionbar', 'title'] as const) {
    define(
      `subtitle/${display}`,
      header,
      `
      execute ${isOn(pack, 'text', false)} run return 0
      ${display === 'title' ? `title @s times ${TITLE_TIMES}` : ''}
      ${show(pack, display)}
      $data modify ${LIST}[0].showing set value "${display}"`,
    )
  }
  define(
    'subtitle/clear',
    header,
    `
    $execute if data ${LIST}[0].showing run ${call('subtitle/hide')} with ${LIST}[0]
    $data remove ${LIST}[0].showing`,
  )
  define('subtitle/hide', 'As the listener; reads showing.', `$${call('subtitle/hide_$(showing)')}`)
  define('subtitle/hide_actionbar', 'As the listener.', 'title @s actionbar {"text":""}')
  define('subtitle/hide_title', 'As the listener. Also gives titles their usual fading back.', 'title @s reset')
}
