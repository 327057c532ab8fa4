import { type PlayerFile, SETTINGS, type Setting } from '../../project/model.js'
import type { Pack } from '../pack.js'

/**
 * What a world stores of a setting. No score means the default. These numbers and the objectives' names are a stored
 * format: worlds hold them, so they never change.
 */
const STORED = { fileOff: -1, chosenOff: 0, chosenOn: 1, fileOn: 2 } as const

const CHOSEN = `${STORED.chosenOff}..${STORED.chosenOn}`

export function settingObjective({ objective }: Pack, setting: Setting): string {
  return objective(`setting.${setting}`)
}

/** The `execute` condition that a setting is on, or that it is off. */
export function isOn(pack: Pack, setting: Setting, on = true, holder = '@s'): string {
  const byDefault = pack.project.playerDefaults[setting]
  const otherwise = byDefault ? `..${STORED.chosenOff}` : `${STORED.chosenOn}..`
  return `${on === byDefault ? 'unless' : 'if'} score ${holder} ${settingObjective(pack, setting)} matches ${otherwise}`
}

/** The command that brings a score holder's settings in line with their file. */
export function syncFile({ call }: Pack, holder: string): string {
  return `${call('settings/sync')} {holder:"${holder}"}`
}

const FILE_VALUES = [undefined, false, true] as const

/** All that a player's file says, as one number above 0. Also a stored format. */
function fileCode({ sound, text }: Omit<PlayerFile, 'name'>): number {
  return 1 + 3 * FILE_VALUES.indexOf(sound) + FILE_VALUES.indexOf(text)
}

/** `players/*.yml`. A file is applied when its player joins, at each load, and before a function sets their setting. */
export function addPlayerFiles(pack: Pack): void {
  const { project, define, objective, score } = pack
  const file = `$(holder) ${objective('file')}`
  const applied = `$(holder) ${objective('applied')}`
  const stored = (setting: Setting): string => `$(holder) ${settingObjective(pack, setting)}`
  const possibleFiles = FILE_VALUES.flatMap((sound) => FILE_VALUES.map((text) => ({ sound, text })))
  const noneFromFile = SETTINGS.flatMap((setting) =>
    [STORED.fileOff, STORED.fileOn].map((value) => `unless score ${stored(setting)} matches ${value}`),
  )
  const apply = (setting: Setting): string[] => [
    `# A choice of ${setting} stands unless the file has changed.`,
    `$execute store success score ${score('stands')} if score ${stored(setting)} matches ${CHOSEN}`,
    `$execute if score ${score('stands')} matches 0 run scoreboard players reset ${stored(setting)}`,
    `$execute unless score ${file} = ${applied} run scoreboard players set ${score('stands')} 0`,
    ...possibleFiles
      .filter((possible) => possible[setting] !== undefined)
      .map((possible) => {
        const value = possible[setting] ? STORED.fileOn : STORED.fileOff
        return `$execute if score ${score('stands')} matches 0 if score ${file} matches ${fileCode(possible)} run scoreboard players set ${stored(setting)} ${value}`
      }),
  ]

  define('settings/files', 'At load: notes what each file under players/ says.', [
    `scoreboard players reset * ${objective('file')}`,
    ...project.players.map(
      (player) => `scoreboard players set ${player.name} ${objective('file')} ${fileCode(player)}`,
    ),
  ])

  define('settings/sync', 'Reads holder. Applies their file, or takes back what a file that is gone gave them.', [
    `$execute unless score ${file} matches 1.. unless score ${applied} matches 1.. ${noneFromFile.join(' ')} run return 0`,
    ...SETTINGS.flatMap(apply),
    `$scoreboard players reset ${applied}`,
    `$execute if score ${file} matches 1.. run scoreboard players operation ${applied} = ${file}`,
  ])
}
