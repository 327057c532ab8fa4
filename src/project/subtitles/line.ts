import type { Spot } from '../../diagnostics/source.js'
import type { TextSource } from '../files/read.js'

/** A subtitle as its file has it, with any markup. */
export interface Line {
  spot: Spot
  startMs: number
  /** Absent on the last line of a format without end times. */
  endMs?: number
  text: string
}

/** A line of the file itself, without surrounding spaces. */
export interface Row extends Spot {
  text: string
}

export function rowsOf(source: TextSource): Row[] {
  let offset = 0
  return source.text.split('\n').map((text) => {
    const row = { source, offset, text: text.trim() }
    offset += text.length + 1
    return row
  })
}
