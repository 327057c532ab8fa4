import { join } from 'node:path'
import type { Spot } from '../../diagnostics/source.js'
import { COLORS } from '../../minecraft/text.js'
import { type Folder, readText, type TextSource } from '../files/read.js'
import { INPUT_LIMITS } from '../limits.js'
import { fileName, namespace } from '../shapes/names.js'
import { word } from '../shapes/scalars.js'
import type { Shape } from '../shapes/shape.js'
import { styledText } from '../shapes/text.js'
import { dataTree } from '../tree/data.js'

type Settings = Partial<Record<'name' | 'namespace' | 'description' | 'world', string>>

interface SandstoneConfig {
  name?: unknown
  namespace?: unknown
  description?: unknown
  packs?: { datapack?: { description?: unknown } }
  saveOptions?: { world?: unknown }
}

/** Sandstone's descriptions are text components. Their words and named colours are kept. */
function componentText(component: unknown, outer = ''): string {
  if (Array.isArray(component)) return component.map((part) => componentText(part, outer)).join('')
  if (typeof component !== 'object' || component === null) return String(component ?? '')
  const { text, color, extra } = component as Record<string, unknown>
  const index = Object.keys(COLORS).indexOf(String(color))
  const code = index < 0 ? '' : `§${index.toString(16)}`
  return code + componentText([text, extra], code || outer) + (code && (outer || '§r'))
}

function spotOfError(error: unknown, source: TextSource): Spot {
  const trace = error instanceof Error ? `${error.message}\n${error.stack}` : ''
  const [, line = '1', column = '1'] = /sandstone\.config\.ts:(\d+):(\d+)/i.exec(trace) ?? []
  const lines = source.text.split('\n').slice(0, Number(line))
  const last = lines.at(-1) ?? ''
  return {
    source,
    offset: lines.join('\n').length - last.length + Math.min(last.length, Math.max(0, Number(column) - 1)),
  }
}

async function evaluate(source: TextSource, root: string): Promise<unknown> {
  const { createJiti } = await import('jiti')
  const filename = join(root, source.path)
  // Without caches nothing is written to disk, and `watch` sees each edit.
  const jiti = createJiti(filename, { fsCache: false, moduleCache: false, interopDefault: false })
  const exports = (await jiti.evalModule(source.text, { filename, async: true, forceTranspile: true })) as {
    default?: unknown
  }
  return exports.default ?? exports
}

/** Runs `sandstone.config.ts`. What the config file gives itself is not looked at here, so it cannot be a fault. */
export async function readSandstoneConfig(
  path: string,
  given: Settings | undefined,
  folder: Folder,
): Promise<Settings> {
  const { root, report } = folder
  const source = await readText(folder, path, INPUT_LIMITS.fileBytes)
  if (!source) return {}
  const read = (key: keyof Settings, value: unknown, shape: Shape<string>): string | undefined => {
    if (value === undefined || value === null || given?.[key] !== undefined) return undefined
    const offset = Math.max(0, source.text.search(new RegExp(`\\b${key}['"]?\\s*:`)))
    return shape.read(dataTree(value, { source, offset }), key, { report })
  }
  try {
    const config = (await evaluate(source, root)) as SandstoneConfig
    if (typeof config !== 'object') throw new Error('Its default export is not an object.')
    const description = config.description ?? config.packs?.datapack?.description
    return {
      name: read('name', config.name, fileName),
      namespace: read('namespace', config.namespace, namespace),
      description: read('description', description === undefined ? undefined : componentText(description), styledText),
      world: read('world', config.saveOptions?.world, word),
    }
  } catch (error) {
    const [message] = (error instanceof Error ? error.message : String(error)).split('\n')
    const cause = `This file is a program, and running it failed: ${message?.replaceAll(root, '.').trim()}`
    const remedy = 'Mend it, or delete it and put name and namespace under pack: in config.yml.'
    return report.error(spotOfError(error, source), cause, remedy) ?? {}
  }
}
