/** A spot in a project. Audio files and folders have a path alone. */
export interface Place {
  /** Relative to the project folder, with forward slashes. */
  path: string
  /** From 1. */
  line?: number
  /** From 1. */
  column?: number
  /** The text of that line. */
  source?: string
}

/** A fault in a project, in words for someone who does not program. */
export interface Diagnostic {
  severity: 'error' | 'warning'
  place: Place
  cause: string
  remedy: string
  /** Other places that take part, such as the first of two definitions. */
  related?: Place[]
}
