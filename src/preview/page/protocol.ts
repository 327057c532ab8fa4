import type { Diagnostic } from '../../diagnostics/diagnostic.js'
import type { NamedSpec } from '../../project/model.js'
import type { Sound } from '../../soundspec/sound.js'

export interface PageSound extends Sound {
  /** One id for each variant that we ship, longest first. An id changes when the audio does. */
  clipIds: string[]
  caption?: string
  external: boolean
}

/** `/project.json`: the last project that had no error. */
export interface Snapshot {
  name: string
  namespace: string
  searchPath: readonly string[]
  eventNamespace: string
  sounds: PageSound[]
  specs: Omit<NamedSpec, 'timeline'>[]
  /** The game's own sound events. */
  vanilla: string[]
}

/** A message of `/events`. */
export interface Status {
  /** Changes when the snapshot does. Absent until the project has once been without an error. */
  revision?: string
  /** Whether the folder is being read. */
  loading: boolean
  /** Of the audio conversions, while loading. */
  progress?: { done: number; total: number }
  errors: number
  warnings: number
  /** The first of them, errors before warnings. */
  diagnostics: Diagnostic[]
}
