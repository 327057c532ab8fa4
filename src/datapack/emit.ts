import { type Overlay, packMeta } from '../minecraft/mcmeta.js'
import { emitWithSandstone } from '../minecraft/sandstone.js'
import { versionsIn } from '../minecraft/versions.js'
import { type FunctionSource, linesOf, type Pack } from './pack.js'

/** A function's text from one data format on. */
interface Variant {
  source: FunctionSource
  format: number
  lines: string[]
}

/** The text for the oldest version, and for each later one where it changes. */
function variantsOf(source: FunctionSource, pack: Pack): Variant[] {
  const { body } = source
  const { minecraft } = pack.project.pack
  return (typeof body === 'function' ? versionsIn(minecraft) : [minecraft.min])
    .map((version) => ({ source, format: version.data, lines: linesOf(body, version) }))
    .filter((variant, index, all) => variant.lines.join('\n') !== all[index - 1]?.lines.join('\n'))
}

/** Turns the finished pack into files. What differs between versions goes into overlays. */
export async function emit(pack: Pack): Promise<Map<string, string>> {
  const { namespace, description, minecraft } = pack.project.pack
  const variants = pack.functions.flatMap((source) => variantsOf(source, pack))
  const emitted = await emitWithSandstone('datapack', namespace, (sandstone) => {
    // Sandstone's own objective would be shared with every other pack, and nothing here uses it.
    sandstone.objectives.clear()
    for (const { source, format, lines } of variants) {
      // Sandstone has no overlays, so their functions pass through it under overlay/<format>/.
      const folder = format === minecraft.min.data ? '' : `overlay/${format}/`
      sandstone.MCFunction(`${namespace}:${folder}${source.path}`, () => {
        sandstone.commands.comment(source.header)
        for (const line of lines) sandstone.commands.raw(line)
      })
    }
    for (const [path, blocks] of pack.blockTags) {
      const values = blocks.map((id) => ({ id, required: false }))
      sandstone.Tag('block', pack.id(path), values as never)
    }
    sandstone.loadTags.load.push(pack.id('load'))
    sandstone.Tag('function', 'minecraft:tick', [pack.id('tick')])
  })

  const files = new Map<string, string>()
  for (const [path, content] of emitted) {
    files.set(path.replace(/^(data\/[^/]+\/function\/)overlay\/(\d+)\//, 'since_$2/$1'), `${content}\n`)
  }
  const overlays = [...new Set(variants.map((variant) => variant.format))]
    .filter((format) => format !== minecraft.min.data)
    .sort((a, b) => a - b)
    .map((min): Overlay => ({ directory: `since_${min}`, min, max: minecraft.max.data }))
  const meta = packMeta('data', { id: namespace, description, minecraft }, overlays)
  return files.set('pack.mcmeta', `${JSON.stringify(meta, null, 2)}\n`)
}
