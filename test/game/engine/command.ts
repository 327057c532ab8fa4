import type { Compound } from '../nbt/tag.js'
import type { Reference } from '../syntax/reader.js'
import type { Source } from './source.js'

/** Gives the command's result, or nothing when it fails. */
export type Action = (source: Source) => number | undefined

/** A part of `execute` that turns a context into any number of them. Gives nothing on an error. */
export type Modifier = (source: Source) => Source[] | undefined

export type Stage =
  /** Once a line has passed a stage that `forks`, an error drops one context instead of the line. */
  | { kind: 'modify'; modify: Modifier; forks: boolean }
  | { kind: 'if function'; id: string; wanted: boolean }
  | { kind: 'return run' }

export interface Call {
  kind: 'call'
  /** A function, or a tag with its `#`. */
  id: string
  /** Gives nothing when the source is not one compound. */
  readArguments?: (source: Source) => Compound | undefined
}

export type Ending = { kind: 'action'; run: Action } | { kind: 'return'; result: number | undefined } | Call

export interface Command {
  text: string
  stages: Stage[]
  ending: Ending
  references: Reference[]
  /** Whether it came from a macro line. */
  expanded: boolean
}
