import type { Vec } from '../syntax/coordinates.js'

export interface Block {
  id: string
  /** Empty for a block whose states are not modelled. */
  states: Record<string, string>
}

const AIR: Block = { id: 'minecraft:air', states: {} }

export class Blocks {
  private readonly placed = new Map<string, Block>()

  /** Nothing outside the dimension's bounds, where block commands fail. */
  get(dimension: string, [x, y, z]: Vec): Block | undefined {
    const [bottom, top] = dimension === 'minecraft:overworld' ? [-64, 320] : [0, 256]
    if (y < bottom || y >= top || Math.abs(x) >= 30_000_000 || Math.abs(z) >= 30_000_000) return undefined
    return this.placed.get(`${dimension} ${x},${y},${z}`) ?? AIR
  }

  set(dimension: string, pos: Vec, block: Block): void {
    this.placed.set(`${dimension} ${pos}`, block)
  }
}
