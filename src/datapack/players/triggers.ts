import { type Permission, SETTINGS } from '../../project/model.js'
import { message, tell } from '../messages.js'
import type { Pack } from '../pack.js'

export interface Trigger {
  /** Its function is `trigger/<name>`. */
  name: string
  objective: string
  /** Its score while it is not being used. */
  rest: number
}

/** A setting's trigger rests far from 0 and 1, so that a bare use, which adds 1, differs from `set 1` and `set 0`. */
const SETTING_REST = -1000

export function triggerObjective({ objective }: Pack, name: string): string {
  return objective(name === 'menu' ? '' : name, 'trigger')
}

/** In the order in which they are served within a tick. */
export function triggersOf(pack: Pack): Trigger[] {
  return [...SETTINGS, 'stop', 'play', 'menu'].map((name) => ({
    name,
    objective: triggerObjective(pack, name),
    rest: SETTINGS.some((setting) => setting === name) ? SETTING_REST : 0,
  }))
}

/** The `execute` condition that the player lacks a permission, if anyone can. */
export function lacks({ ns, project }: Pack, permission: Permission): string | undefined {
  return project.permissions[permission] === 'tagged' ? `unless entity @s[tag=${ns}.${permission}]` : undefined
}

function addPlay(pack: Pack): void {
  const { TABLES, WORK, SPEC, call, define, score } = pack
  define(
    'trigger/play_number',
    'As and at a player. Plays the spec with the number #value, without its functions.',
    `
    data remove ${WORK} call
    execute store result ${WORK} call.number int 1 run scoreboard players get ${score('value')}
    ${call('trigger/find')} with ${WORK} call
    ${tell('@s', message(pack, 'unknown-number'), `unless data ${SPEC}`)}
    execute unless data ${SPEC} run return run data remove ${WORK} call
    data remove ${SPEC}.on_end
    data modify ${SPEC}.from_trigger set value true
    ${call('call/to_listener')}`,
  )

  define(
    'trigger/find',
    'Reads number. A spec that is not in the menu has none in the tables.',
    `
    $data modify ${SPEC} set from ${TABLES} specs[{number:$(number)}]`,
  )
}

/** What players can do without being operators. */
export function addTriggers(pack: Pack): void {
  const { project, call, define, score } = pack
  const triggers = triggersOf(pack)
  const actions: Record<string, string[]> = {
    sound: [call('settings/sound/own')],
    text: [call('settings/text/own')],
    stop: [call('stop/all'), tell('@s', message(pack, 'stopped'))],
    play: [call('trigger/play_number')],
    menu: [call('menu/show')],
  }

  for (const { name, objective, rest } of triggers) {
    const needed = (Object.keys(project.permissions) as Permission[]).filter((key) => key === 'command' || key === name)
    const refusals = needed.flatMap((permission) => lacks(pack, permission) ?? [])
    define(`trigger/${name}`, `As and at a player who used /trigger ${objective}.`, [
      `execute unless score @s ${objective} matches ${-(2 ** 31)}.. run return run ${call('trigger/prepare')}`,
      `scoreboard players operation ${score('value')} = @s ${objective}`,
      `scoreboard players set @s ${objective} ${rest}`,
      `scoreboard players enable @s ${objective}`,
      ...refusals.map((lacking) => `execute ${lacking} run return run ${call('trigger/refuse')}`),
      ...(actions[name] ?? []),
    ])
  }

  define('trigger/refuse', 'As a player who lacks a permission.', [
    tell('@s', message(pack, 'no-permission')),
    'return fail',
  ])

  define(
    'trigger/prepare',
    'As a player. Lets them use every trigger.',
    triggers.flatMap(({ objective, rest }) => [
      `execute unless score @s ${objective} matches ${-(2 ** 31)}.. run scoreboard players set @s ${objective} ${rest}`,
      `scoreboard players enable @s ${objective}`,
    ]),
  )

  addPlay(pack)
}
