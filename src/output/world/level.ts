import { join } from 'node:path'
import fs from 'fs-extra'

/** What a world's `level.dat` says of it. */
export interface Level {
  /** As the game's list of worlds shows it. */
  name?: string
  /** The version that last saved it: `1.21.4`, `26.1-snapshot-6`. */
  version?: string
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined
}

/** A missing or damaged file says nothing. */
export async function readLevel(world: string): Promise<Level> {
  const { default: nbt } = await import('prismarine-nbt')
  try {
    const { parsed } = await nbt.parse(await fs.readFile(join(world, 'level.dat')), 'big')
    const data = nbt.simplify(parsed).Data
    return { name: textOf(data.LevelName), version: textOf(data.Version?.Name) }
  } catch {
    return {}
  }
}
