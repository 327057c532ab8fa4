import { snbt } from '../../minecraft/snbt.js'
import type { Ride } from '../../project/model.js'
import { receive } from '../calls/entries.js'
import { needPlayer } from '../calls/targets.js'
import { AXES } from '../data/record.js'
import { storeList } from '../data/tables.js'
import { type Component, fault, macroText, message, tell } from '../messages.js'
import type { Pack } from '../pack.js'
import { noticeJoin } from '../players/presence.js'
import { eachAxis, ON_CART, serveRiders, TASK } from './motion.js'
import { stopLines } from './stop-tree.js'

const ENDING_WORDS = ['stop', 'end', 'cancel']

function hasAuto({ project }: Pack): boolean {
  return project.rides.some((ride) => ride.auto)
}

/** The line for the tick function. Without an automatic ride there is none: `ride/watch` runs while someone has a task. */
export function watchRiders(pack: Pack): string {
  return hasAuto(pack) ? serveRiders(pack, '@a') : ''
}

function onMoveLines(pack: Pack, { name, onMove }: Ride): string[] {
  const { STATE, WORK, RIDE, call, define } = pack
  if (!onMove) return []
  define(
    `ride/on_move/${name}`,
    'As a rider, at their cart, in a new block; reads id.',
    `
    data modify ${RIDE} args set value {}
    $data modify ${RIDE} args set from ${STATE} riders.p$(id){text:"${name}"}.args
    function ${onMove}`,
  )
  return [
    pack.storeId(),
    `execute if ${call('ride/new_block')} run ${call(`ride/on_move/${name}`)} with ${WORK} listener`,
  ]
}

function addTest(pack: Pack): void {
  const { RIDE, call, define, objective } = pack
  const block = (end: string): Component[] =>
    AXES.flatMap((axis) => [
      { text: ' ' },
      { score: { name: `#${end}_block_${axis}`, objective: objective('var') } },
    ]).slice(1)
  const line = tell(
    '@s',
    message(pack, 'ride-test', { from: block('from'), to: block('to'), block: macroText('block') }),
  )
  define(
    'ride/task/test',
    'As a rider, at their cart.',
    `execute if ${call('ride/new_block')} run ${call('ride/report')} with ${RIDE}`,
  )
  define('ride/report', 'As a rider; reads block.', [line, 'return 1'])
}

function addServing(pack: Pack): void {
  const { TABLES, STATE, WORK, project, call, define, own, score } = pack
  const automatic = project.rides.filter((ride) => ride.auto)

  define('ride/serve', 'As a rider, at their cart, which has moved.', [
    hasAuto(pack) ? `execute unless score ${own('cart.quiet')} matches 1 run ${call('ride/automatic')}` : '',
    `execute unless score ${own('task')} matches 1.. run return 0`,
    `execute if score ${own('task')} matches ${TASK.waiting} run ${call('ride/begin')}`,
    pack.storeId(),
    `${call('ride/task')} with ${WORK} listener`,
  ])
  define(
    'ride/begin',
    'As a rider whose task starts here, with no way behind it.',
    `
    scoreboard players set ${own('task')} ${TASK.running}
    scoreboard players set ${score('jumped')} 1
    ${eachAxis((axis) => `execute store result score ${score(`min_${axis}`)} run scoreboard players operation ${score(`max_${axis}`)} = ${score(`to_${axis}`)}`)}`,
  )
  define('ride/task', 'As a rider; reads id.', `$${call('ride/named_task')} with ${STATE} riders.p$(id)`)
  define(
    'ride/named_task',
    'As a rider; reads text. The ride may have left the config.',
    `
    $execute if data ${TABLES} rides[{text:"$(text)"}] run ${call('ride/task/$(text)')}`,
  )

  if (hasAuto(pack)) {
    define('ride/automatic', 'As a rider, at their cart. All automatic rides.', [
      ...stopLines(
        pack,
        'ride/automatic',
        automatic.flatMap((ride) => ride.stops),
      ),
      ...automatic.flatMap((ride) => onMoveLines(pack, ride)),
    ])
  }
  for (const { name } of automatic) define(`ride/task/${name}`, 'It has run already, as an automatic ride.', 'return 0')
  for (const ride of project.rides.filter(({ auto }) => !auto)) {
    const lines = [...stopLines(pack, `ride/stops/${ride.name}`, ride.stops), ...onMoveLines(pack, ride)]
    define(`ride/task/${ride.name}`, 'As a rider, at their cart.', lines)
  }
  addTest(pack)
}

function addStarting(pack: Pack, watch: string): void {
  const { ns, TABLES, STATE, WORK, IF_INSTALLED, project, call, define, publish, own, score } = pack

  const countAsBoarded = `
    # Boarding wakes the automatic rides, so one who has only just sat down counts as boarded.
    execute ${ON_CART} on passengers run scoreboard players operation ${own('cart.tick')} = ${score('clock')}`

  publish(
    'ridetask',
    'As a player; reads task and args. Starts that ride task for them, or ends theirs.',
    `
    ${IF_INSTALLED}
    ${receive(pack, { 'key.text': '"$(task)"', args: '$(args)' })}
    ${needPlayer(pack)}
    ${noticeJoin(pack)}
    execute store result ${WORK} call.id int 1 run scoreboard players get ${own('id')}
    ${ENDING_WORDS.map((word) => `execute if data ${WORK} call.key{text:"${word}"} run return run ${call('ride/cancel')} with ${WORK} call`).join('\n')}
    return run ${call('ride/start')} with ${WORK} call`,
  )
  for (const task of [...project.rides.map((ride) => ride.name), 'test', ...ENDING_WORDS]) {
    const does = ENDING_WORDS.includes(task) ? 'ends their ride task' : `starts the ride task ${task} for them`
    publish(
      `ridetask/${task}`,
      `As a player: ${does}.`,
      `return run function ${ns}:ridetask ${snbt({ task, args: {} })}`,
    )
  }

  define(
    'ride/start',
    'As a player; reads key and id.',
    `
    $execute unless data ${TABLES} rides[$(key)] run return run ${fault(pack, 'task')}
    # Starting the task that is running only changes its arguments, so no stop plays twice.
    scoreboard players set ${score('since')} -1
    execute ${ON_CART} run scoreboard players operation ${score('since')} = ${score('clock')}
    scoreboard players operation ${score('since')} -= ${own('cart.tick')}
    execute unless score ${score('since')} matches 0..1 run scoreboard players set ${own('task')} ${TASK.waiting}
    $execute unless data ${STATE} riders.p$(id)$(key) run scoreboard players set ${own('task')} ${TASK.waiting}
    $data modify ${STATE} riders.p$(id) set from ${TABLES} rides[$(key)]
    $data modify ${STATE} riders.p$(id).args set from ${WORK} call.args
    scoreboard players reset ${own('cart.quiet')}
    ${watch && `${watch} append`}
    data remove ${WORK} call
    return 1`,
  )

  define(
    'ride/cancel',
    'As a player; reads id. Ends their task. With none, or an automatic one, those rest until they get out.',
    `
    $execute unless data ${STATE} riders.p$(id){auto:false} run scoreboard players set ${own('cart.quiet')} 1
    ${hasAuto(pack) ? countAsBoarded : ''}
    ${call('ride/end')}
    data remove ${WORK} call
    return 1`,
  )

  define('ride/end', 'As a player.', [
    `scoreboard players reset ${own('task')}`,
    pack.storeId(),
    `${call('ride/drop')} with ${WORK} listener`,
  ])
  define('ride/drop', 'Reads id.', `$data remove ${STATE} riders.p$(id)`)
  define('ride/forget', 'As a player who has just joined. A logout ends a ride.', [
    `scoreboard players reset ${own('cart.tick')}`,
    `execute if score ${own('task')} matches 1.. run ${call('ride/end')}`,
  ])
}

/** Ride tasks, and the rides that need none. */
export function addTasks(pack: Pack): void {
  const { project, call, define, objective, own, score } = pack
  const holders = `@a[scores={${objective('task')}=1..}]`
  const watch = hasAuto(pack) ? '' : pack.schedule('ride/watch', 1)
  const rides = [...project.rides, { name: 'test', auto: false }].map(({ name, auto }) => ({ text: name, auto }))

  define('ride/load', 'At load.', [
    ...storeList(pack, 'rides', rides),
    watch && `execute if entity ${holders} run ${watch}`,
  ])
  if (watch) {
    define(
      'ride/watch',
      'As the server, each tick while someone has a task.',
      `
      ${serveRiders(pack, holders)}
      execute as @a[scores={${objective('task')}=${TASK.running}}] unless score ${own('cart.tick')} = ${score('clock')} run ${call('ride/end')}
      execute if entity ${holders} run ${watch}`,
    )
  }
  addServing(pack)
  addStarting(pack, watch)
}
