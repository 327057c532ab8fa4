import { fault } from '../messages.js'
import type { Pack } from '../pack.js'

/**
 * The body of a macro function that runs a command as each player of the argument `target`, and returns 1. A macro
 * runs only if all its lines parse, and the last line parses only if the target is a selector or a name and no more.
 */
export function asEachTarget(command: string): string {
  return `
    $execute as $(target) if entity @s[type=minecraft:player] run ${command}
    return 1
    # Never reached: it keeps any other text from being run as a target.
    $tag $(target) list`
}

/** The line that refuses a caller who is not a player. */
export function needPlayer(pack: Pack): string {
  return `execute unless entity @s[type=minecraft:player] run return run ${fault(pack, 'no-player')}`
}

/** Gives `work:call.spec` to its listeners, and ends the call. */
export function addTargets(pack: Pack): void {
  const { WORK, SPEC, call, define, score } = pack
  const here = `execute if data ${SPEC}.options{at:"here"} run ${call('place/here')}`
  const begin = [here, `scoreboard players set ${score('accepted')} 0`]
  const finish = `
    execute if score ${score('accepted')} matches 0 run return run ${call('call/refused')}
    execute if data ${WORK} call.full run ${fault(pack, 'full')}
    data remove ${WORK} call
    return run scoreboard players get ${score('accepted')}`

  define('call/to_self', 'As the caller. Plays to them, and returns 1 or fails.', [
    needPlayer(pack),
    ...begin,
    call('play/start'),
    finish,
  ])

  define('call/to_targets', 'As the caller. Plays to work:call.target, and returns to how many, or fails.', [
    ...begin,
    `execute store result score ${score('parsed')} run ${call('call/each_target')} with ${WORK} call`,
    finish,
  ])

  define('call/each_target', 'Reads target.', asEachTarget(call('play/start')))

  define(
    'call/refused',
    'As the caller, when nobody got the spec. Tells why if something is wrong, and fails.',
    `
    execute if data ${WORK} call.full run return run ${fault(pack, 'full')}
    execute if data ${WORK} call.target if score ${score('parsed')} matches 0 run return run ${fault(pack, 'target')}
    execute unless data ${WORK} call.skipped unless data ${WORK} call.optional run return run ${fault(pack, 'nobody')}
    data remove ${WORK} call
    return fail`,
  )

  define(
    'call/to_listener',
    'As and at a player whom a trigger, stop, item or zone plays to. Nobody is told of a refusal.',
    [here, call('play/start'), `data remove ${WORK} call`],
  )
}
