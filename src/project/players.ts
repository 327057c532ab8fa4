import { quoted } from '../diagnostics/report.js'
import { fileSpot } from '../diagnostics/source.js'
import type { Folder } from './files/read.js'
import { foundFile, isClutter, listFolder, reportHiddenExtension, sortedByPath } from './files/walk.js'
import type { PlayerFile } from './model.js'
import { PLAYER_NAME } from './shapes/names.js'
import { boolean } from './shapes/scalars.js'
import { section } from './shapes/section.js'
import { described } from './shapes/shape.js'
import type { TreeReader } from './tree/reader.js'

export const SETTING_FIELDS = {
  sound: described('Whether sounds are played, until the player chooses otherwise.', boolean),
  text: described('Whether texts and subtitles are shown, until the player chooses otherwise.', boolean),
}

export const PLAYER = section(SETTING_FIELDS, { tolerant: true })

export async function readPlayers(folder: Folder, top: string | undefined, trees: TreeReader): Promise<PlayerFile[]> {
  if (top === undefined) return []
  const { report } = folder
  // The names of Bedrock players start with a dot, so such a file is no clutter here.
  const names = listFolder(folder, top).filter(({ name }) => !isClutter(name.replace(/^\.(?=[a-z0-9])/i, '')))
  const paths = new Map<string, string>()
  const players: PlayerFile[] = []
  for (const file of sortedByPath(names.map(({ name }) => foundFile(top, name)))) {
    reportHiddenExtension(folder, file, trees.extensions)
    if (!trees.extensions.includes(file.extension)) continue
    const { path, stem: name } = file
    if (!PLAYER_NAME.test(name)) {
      const remedy = 'Name the file after the player, as in Bob.yml: at most 16 letters, digits and _, and not a UUID.'
      report.warning(
        fileSpot(path),
        `This file is skipped, because ${quoted(name)} is not a player's name.`,
        `${remedy} Or delete it.`,
      )
      continue
    }
    const other = paths.get(name.toLowerCase())
    paths.set(name.toLowerCase(), path)
    if (other !== undefined) {
      report.error(
        fileSpot(path),
        `${other} and ${path} are for the same player.`,
        'Remove one of them.',
        fileSpot(other),
      )
    }
    const tree = await trees.read(path)
    const { sound, text } = (tree && PLAYER.read(tree, "a player's file", { report })) ?? {}
    players.push({ name, ...(sound !== undefined && { sound }), ...(text !== undefined && { text }) })
  }
  return players
}
