import { packMeta } from '../minecraft/mcmeta.js'
import { emitWithSandstone } from '../minecraft/sandstone.js'
import type { Project } from '../project/model.js'

/** The text files of the datapack, `pack.mcmeta` included, by their path in the pack. */
export async function buildDatapack(project: Project): Promise<Map<string, string>> {
  const { namespace, description, minecraft } = project.pack
  const files = await emitWithSandstone('datapack', namespace, (pack) => pack.objectives.clear())
  return files.set('pack.mcmeta', JSON.stringify(packMeta('data', { id: namespace, description, minecraft })))
}
