import { isId } from '../minecraft/ids.js'
import { foldName } from './names.js'
import { isDelay, secondsToMs } from './time.js'

/** The same at build time and in the game. */
export const LIMITS = { characters: 2048, elements: 256, ms: 24 * 60 * 60 * 1000 } as const

/** A stretch of a soundspec, in UTF-16 units; the end is not included. */
export interface Span {
  start: number
  end: number
}

export interface SpecFault extends Span {
  cause: string
  remedy: string
}

export type Element = Span & ({ kind: 'delay'; ms: number } | { kind: 'sound'; name: string })

export interface ParsedSpec {
  elements: Element[]
  faults: SpecFault[]
}

function readElement(written: string, span: Span): Element | SpecFault {
  if (isDelay(written)) return { ...span, kind: 'delay', ms: secondsToMs(written) }
  if (written.startsWith('-') && isDelay(written.slice(1))) {
    return { ...span, cause: `The delay ${written} is negative.`, remedy: 'Write 0 or more seconds.' }
  }
  if (written.includes(',') && isDelay(written.replace(',', '.'))) {
    const remedy = `Write it with a point: ${written.replace(',', '.')}`
    return { ...span, cause: `The delay ${written} has a comma.`, remedy }
  }
  const name = foldName(written)
  if (isId(name)) return { ...span, kind: 'sound', name }
  const illegal = /[^a-z0-9_./:-]/u.exec(name)?.[0]
  return {
    ...span,
    cause: illegal
      ? `The name "${written}" has the character "${illegal}", which Minecraft does not allow in a sound name.`
      : `The name "${written}" is not of the form name or namespace:name.`,
    remedy: 'Use a-z, 0-9 and _ . - / in a name, and put ; between the elements.',
  }
}

/** Splits a soundspec into delays and folded names. A faulty element is reported and left out. */
export function parseSpec(spec: string): ParsedSpec {
  const parsed: ParsedSpec = { elements: [], faults: [] }
  const remedy = 'Split it into several specs, and play them with the mode queue.'
  if (spec.length > LIMITS.characters) {
    const cause = `The soundspec has ${spec.length} characters, and the limit is ${LIMITS.characters}.`
    return { elements: [], faults: [{ start: LIMITS.characters, end: spec.length, cause, remedy }] }
  }
  for (const match of spec.matchAll(/[^;\s](?:[^;]*[^;\s])?/g)) {
    const element = readElement(match[0], { start: match.index, end: match.index + match[0].length })
    if ('cause' in element) parsed.faults.push(element)
    else parsed.elements.push(element)
  }
  const surplus = parsed.elements[LIMITS.elements]
  if (surplus) {
    const cause = `The soundspec has ${parsed.elements.length} elements, and the limit is ${LIMITS.elements}.`
    parsed.faults.push({ start: surplus.start, end: spec.length, cause, remedy })
  }
  return parsed
}
