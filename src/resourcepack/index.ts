import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { packMeta } from '../minecraft/mcmeta.js'
import type { Project } from '../project/model.js'
import { emitSoundIndex } from './emit.js'
import { fileOf, jsonFile, type PackFile } from './pack-file.js'
import { soundEvents } from './sound-events.js'

/** The files of the resource pack. They are not to be used when a diagnostic is an error. */
export async function buildResourcePack(
  project: Project,
): Promise<{ files: Map<string, PackFile>; diagnostics: Diagnostic[] }> {
  const { namespace, description, minecraft, icon } = project.pack
  const { audio, ...index } = soundEvents(project, [])
  const files = new Map<string, PackFile>(audio)
  for (const [path, text] of await emitSoundIndex(namespace, index)) files.set(path, fileOf(`${text}\n`))
  if (icon) files.set('pack.png', fileOf(icon))
  files.set('pack.mcmeta', jsonFile(packMeta('resource', { id: namespace, description, minecraft })))
  return { files, diagnostics: [] }
}
