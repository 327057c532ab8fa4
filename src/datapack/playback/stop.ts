import { snbt } from '../../minecraft/snbt.js'
import { needPlayer } from '../calls/targets.js'
import type { Pack } from '../pack.js'
import { noticeJoin } from '../players/presence.js'
import { playbacks, startNextTick } from './list.js'

/** The command that stops those playbacks of the executing player whose owner has these fields. */
export function stopOwned({ call }: Pack, owner: Record<string, string>): string {
  return `${call('stop/matching')} ${snbt({ filter: { owner } })}`
}

/** Silences the clips of a playback that are still sounding, and no others. */
function addSilencing(pack: Pack): void {
  const { WORK, call, define, score } = pack
  const STOPPED = `${WORK} stop.list[0]`

  define(
    'stop/silence',
    'As the listener. Silences the first of work:stop.list.',
    `
    execute store result score ${score('began')} run data get ${STOPPED}.due
    # Rounded down, so 0 means that clips play slower, and outlast their length. The args of playsoundspec may say so too.
    execute store result score ${score('pitch')} run data get ${STOPPED}.options.pitch
    execute if data ${STOPPED}.options.verbatim run scoreboard players set ${score('pitch')} 0
    execute unless data ${STOPPED}.lingers if score ${score('pitch')} matches 1.. run return run ${call('stop/last_clip')}
    # Earlier clips may be sounding too: go back through the steps done, and on into the round before.
    execute store result score ${score('index')} run data get ${STOPPED}.round
    execute store result score ${score('left')} run data get ${STOPPED}.steps
    scoreboard players operation ${score('index')} -= ${score('left')}
    scoreboard players set ${score('first')} 1
    execute if data ${STOPPED}.repeated run scoreboard players operation ${score('first')} -= ${score('left')}
    ${call('stop/walk')}`,
  )

  define(
    'stop/last_clip',
    'As the listener.',
    `
    execute if data ${STOPPED}.steps[0].event run ${call('stop/clip')} with ${STOPPED}.steps[0]`,
  )

  define(
    'stop/walk',
    'As the listener. Looks at the step #index of the round, and those before it down to #first.',
    `
    execute store result ${WORK} stop.index int 1 run scoreboard players get ${score('index')}
    ${call('stop/pick')} with ${WORK} stop
    data modify ${WORK} stop.step.category set from ${STOPPED}.delivery.category
    execute if data ${WORK} stop.step.event run ${call('stop/clip')} with ${WORK} stop.step
    execute store result score ${score('wait')} run data get ${WORK} stop.step.wait
    scoreboard players operation ${score('began')} -= ${score('wait')}
    scoreboard players remove ${score('index')} 1
    execute if score ${score('index')} >= ${score('first')} run ${call('stop/walk')}`,
  )

  define('stop/pick', 'Reads index.', `$data modify ${WORK} stop.step set from ${STOPPED}.round[$(index)]`)

  define(
    'stop/clip',
    'As the listener; reads a step, which was followed by one at #began.',
    `
    $scoreboard players set ${score('ends')} $(rings)
    # The game plays nothing slower than at half speed.
    $execute if score ${score('pitch')} matches 0 run scoreboard players add ${score('ends')} $(rings)
    $scoreboard players remove ${score('ends')} $(wait)
    scoreboard players operation ${score('ends')} += ${score('began')}
    $execute if score ${score('ends')} > ${score('clock')} run stopsound @s $(category) $(event)`,
  )
}

export function addStop(pack: Pack): void {
  const { WORK, INSTALLED, IF_INSTALLED, project, call, define, publish, own } = pack
  const LIST = playbacks(pack)
  const forPlayer = [IF_INSTALLED, needPlayer(pack), noticeJoin(pack)].join('\n')

  publish('stop', 'As a player: ends all that they have playing or queued.', [forPlayer, call('stop/all'), 'return 1'])
  for (const name of project.specs.keys()) {
    publish(`stop/${name}`, `As a player: ends ${name} for them.`, [forPlayer, stopOwned(pack, { name }), 'return 1'])
  }

  publish(
    'is_playing',
    'As a player: returns 1 if they have a spec playing or queued, else 0.',
    `
    execute unless ${INSTALLED} run return 0
    execute unless entity @s[type=minecraft:player] run return 0
    ${noticeJoin(pack)}
    ${pack.storeId()}
    return run ${call('play/any')} with ${WORK} listener`,
  )

  define('play/any', 'Reads id.', [`$execute if data ${LIST}[{counted:true}] run return 1`, 'return 0'])

  define(
    'stop/all',
    'As the listener.',
    `execute if score ${own('due')} matches 1.. run ${call('stop/matching')} {filter:""}`,
  )

  define(
    'stop/matching',
    'As the listener; reads filter, which picks from their playbacks.',
    `
    $data modify ${WORK} stop set value {filter:'$(filter)',list:[]}
    ${pack.storeId('stop')}
    ${call('stop/remove')} with ${WORK} stop
    data remove ${WORK} stop`,
  )

  define(
    'stop/remove',
    'As the listener; reads id and filter.',
    `
    $data modify ${WORK} stop.list append from ${LIST}[$(filter)]
    $data remove ${LIST}[$(filter)]
    execute if data ${WORK} stop.list[0] run ${call('stop/each')}
    ${startNextTick(pack)}
    ${call('list/settle')} with ${WORK} stop`,
  )

  define(
    'stop/each',
    'As the listener. Takes what the playbacks in work:stop.list left on screen or in the air.',
    `
    execute if data ${WORK} stop.list[0].showing run ${call('subtitle/hide')} with ${WORK} stop.list[0]
    execute if data ${WORK} stop.list[0].counted if data ${WORK} stop.list[0].steps run ${call('stop/silence')}
    data remove ${WORK} stop.list[0]
    execute if data ${WORK} stop.list[0] run ${call('stop/each')}`,
  )

  addSilencing(pack)
}
