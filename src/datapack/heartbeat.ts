import { itemUses } from './items.js'
import type { Pack } from './pack.js'
import { catchUpAll } from './playback/absence.js'
import { leftObjective, noticeJoin } from './players/presence.js'
import { triggersOf } from './players/triggers.js'
import { watchRiders } from './rides/serving.js'
import { watchZones } from './zones.js'

/** Ticks between two chores. All six are done within a second. */
const CHORE_TICKS = 3

/** What must be done now and then. They take turns, so that no tick pays for more than one. */
function addChores(pack: Pack): void {
  const { define, schedule } = pack
  const chores = [
    ...triggersOf(pack).map(({ name, objective, rest }) => ({
      path: `chore/unlock_${name}`,
      header: 'A use that leaves a trigger at rest locks it unseen.',
      line: `scoreboard players enable @a[scores={${objective}=${rest}}] ${objective}`,
    })),
    {
      path: 'chore/missed_steps',
      header: 'Frees anyone whose step was missed, as in a tick that ran out of commands.',
      line: catchUpAll(pack),
    },
  ]
  chores.forEach(({ path, header, line }, index) => {
    const next = chores[(index + 1) % chores.length]?.path ?? path
    define(path, `As the server. ${header}`, [schedule(next, CHORE_TICKS), line])
  })
  define('chore/start', 'At load. Starts the round of chores afresh.', [
    ...chores.map(({ path }) => `schedule clear ${pack.id(path)}`),
    ...chores.slice(0, 1).map(({ path }) => schedule(path, CHORE_TICKS)),
  ])
}

/** What runs without being called. */
export function addHeartbeat(pack: Pack): void {
  const { INSTALLED, call, define, own, score } = pack
  const signals = [
    ...triggersOf(pack).map(({ name, objective, rest }) => ({ objective, rest, path: `trigger/${name}` })),
    ...itemUses(pack).map((use) => ({ ...use, rest: 0 })),
  ]
  const atRest = [`${leftObjective(pack)}=0`, ...signals.map(({ objective, rest }) => `${objective}=${rest}`)]

  define(
    'tick',
    'As the server, each tick. The pack counts its own ticks, since the worlds of a server may not agree.',
    `
    execute if ${INSTALLED} as @a unless entity @s[scores={${atRest.join(',')}}] at @s run ${call('players/attend')}
    ${watchZones(pack)}
    scoreboard players add ${score('clock')} 1
    execute as @a if score ${own('due')} = ${score('clock')} at @s run ${call('play/due')}
    ${watchRiders(pack)}`,
  )

  define('players/attend', 'As and at a player who has joined, or used a trigger or an item.', [
    noticeJoin(pack),
    ...signals.map(
      ({ objective, rest, path }) => `execute unless score @s ${objective} matches ${rest} run ${call(path)}`,
    ),
  ])

  addChores(pack)
}
