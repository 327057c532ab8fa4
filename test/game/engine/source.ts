import type { Vec } from '../syntax/coordinates.js'
import type { Entity } from '../world/entity.js'
import type { World } from '../world/world.js'

/** Those waiting for a command's outcome. A linked list, so that thousands of them need no recursion. */
export interface Listeners {
  /** The result, or nothing for a failure. */
  hear(result: number | undefined): void
  next?: Listeners
}

/** One context of a command: who runs it, where, and what is stored from it. */
export interface Source {
  readonly world: World
  readonly entity: Entity | undefined
  readonly pos: Vec
  readonly dimension: string
  /** What `say` calls it when there is no entity. */
  readonly name: string
  readonly listeners: Listeners | undefined
}

export function tell(listeners: Listeners | undefined, result: number | undefined): void {
  for (let listener = listeners; listener; listener = listener.next) listener.hear(result)
}

export function joinListeners(first: Listeners | undefined, rest: Listeners | undefined): Listeners | undefined {
  return first ? { hear: first.hear, next: joinListeners(first.next, rest) } : rest
}
