import type { MessageKey } from '../../project/messages.js'
import { SETTINGS, type Setting } from '../../project/model.js'
import { receive } from '../calls/entries.js'
import { asEachTarget } from '../calls/targets.js'
import { type Fillings, fault, macroText, message, tell } from '../messages.js'
import type { Pack } from '../pack.js'
import { noticeJoin } from './presence.js'
import { isOn, settingObjective, syncFile } from './settings.js'

/** Any #value but 0 and 1 only asks. */
const VALUES = { on: 1, off: 0, get: -1, '?': -1 } as const

/** Lines that store #value as a holder's choice, if it is one, and leave their setting in #setting. */
function choose(pack: Pack, setting: Setting, holder: string): string[] {
  const { score } = pack
  return [
    `execute if score ${score('value')} matches 0..1 run scoreboard players operation ${holder} ${settingObjective(pack, setting)} = ${score('value')}`,
    `execute store success score ${score('setting')} ${isOn(pack, setting, true, holder)}`,
  ]
}

/** Lines that tell #setting. */
function report(pack: Pack, key: MessageKey, targets: string, fillings: Fillings = {}): string[] {
  return (['off', 'on'] as const).map((state) => {
    const text = message(pack, key, { ...fillings, state: pack.project.messages[state] })
    return tell(targets, text, `if score ${pack.score('setting')} matches ${VALUES[state]}`)
  })
}

function addSwitch(pack: Pack, setting: Setting): void {
  const { ns, WORK, IF_INSTALLED, call, define, publish, score } = pack
  const callerTag = `${ns}.caller`
  const caller = `@a[tag=${callerTag}]`
  const values = Object.entries(VALUES).map(([word, value]) => ({
    given: `data ${WORK} call.key{text:"${word}"}`,
    value,
  }))
  const startsWith = (character: string): string => `data ${WORK} call{initial:${character}}`

  publish(
    setting,
    `Reads value and player. Sets or gets their ${setting} setting, tells the caller, and returns it.`,
    `
    ${IF_INSTALLED}
    ${receive(pack, { 'key.text': '"$(value)"', target: "'$(player)'" })}
    execute ${values.map(({ given }) => `unless ${given}`).join(' ')} run return run ${fault(pack, 'value')}
    ${values.map(({ given, value }) => `execute if ${given} run scoreboard players set ${score('value')} ${value}`).join('\n')}
    scoreboard players set ${score('setting')} -1
    tag @s add ${callerTag}
    execute store result score ${score('parsed')} run ${call(`settings/${setting}/each`)} with ${WORK} call
    data modify ${WORK} call.initial set string ${WORK} call.target 0 1
    execute if score ${score('parsed')} matches 1 if score ${score('setting')} matches -1 ${['"@"', `'"'`, `"'"`].map((character) => `unless ${startsWith(character)}`).join(' ')} run ${call(`settings/${setting}/offline`)} with ${WORK} call
    tag @s remove ${callerTag}
    execute if score ${score('parsed')} matches 0 run return run ${fault(pack, 'target')}
    execute if score ${score('setting')} matches -1 run return run ${fault(pack, 'nobody')}
    data remove ${WORK} call
    return run scoreboard players get ${score('setting')}`,
  )

  define(`settings/${setting}/each`, 'Reads target.', asEachTarget(call(`settings/${setting}/online`)))

  define(`settings/${setting}/online`, 'As a player whose setting is asked for or set to #value. Tells the caller.', [
    noticeJoin(pack),
    `execute if entity @s[tag=${callerTag}] run return run ${call(`settings/${setting}/own`)}`,
    ...choose(pack, setting, '@s'),
    ...report(pack, `${setting}-status-of`, caller, { player: [{ selector: '@s' }] }),
  ])

  define(`settings/${setting}/own`, 'As a player who asks for their own setting, or sets it to #value.', [
    ...choose(pack, setting, '@s'),
    ...report(pack, `${setting}-status`, '@s'),
  ])

  define(`settings/${setting}/offline`, 'Reads target, the name of a player who is offline. Scores are kept by name.', [
    ...[syncFile(pack, '$(target)'), ...choose(pack, setting, '$(target)')].map((line) => `$${line}`),
    ...report(pack, `${setting}-status-of`, caller, { player: macroText('target') }),
  ])
}

/** The functions `sound` and `text`. */
export function addSwitches(pack: Pack): void {
  for (const setting of SETTINGS) addSwitch(pack, setting)
}
