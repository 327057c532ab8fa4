import { specOf } from '../../../project/spec-of.js'
import type { Span } from '../../../soundspec/parse.js'
import { isDelay } from '../../../soundspec/time.js'
import { type Entries, type Entry, search } from './entries.js'
import { audioSourceOf, type PageProject } from './project.js'

const MOST_COMPLETIONS = 40

/** Text to put in place of a stretch of the spec. */
export interface Edit extends Span {
  text: string
}

/** The element that the caret is in, without the spaces around it. It may be empty. */
export function elementAt(text: string, caret: number): Span {
  const from = text.slice(0, caret).lastIndexOf(';') + 1
  const [element = ''] = text.slice(from).split(';', 1)
  const start = from + element.length - element.trimStart().length
  return { start, end: start + element.trim().length }
}

/** What the element at the caret may become. A named spec is offered only where it would be the whole string. */
export function completionsAt(text: string, caret: number, entries: Entries): Entry[] {
  const { start, end } = elementAt(text, caret)
  const typed = text.slice(start, end)
  if (isDelay(typed)) return []
  const own = search(text.includes(';') ? entries.sounds : [...entries.specs, ...entries.sounds], typed)
  const vanilla = search(entries.vanilla, typed)
  const exact = vanilla[0]?.spelling === typed ? vanilla.splice(0, 1) : []
  return [...exact, ...own, ...vanilla].slice(0, MOST_COMPLETIONS)
}

/** Takes a completion. A sound at the end gets a `;`, ready for the next element and never read as a named spec. */
export function completionEdit(text: string, caret: number, { spelling, sound }: Entry): Edit {
  if (!sound) return { start: 0, end: text.length, text: spelling }
  const span = elementAt(text, caret)
  const last = !text.includes(';', span.end)
  return last ? { start: span.start, end: text.length, text: `${spelling};` } : { ...span, text: spelling }
}

/** A soundspec written so that it cannot be taken for the named spec of the same spelling. */
export function asSoundspec(source: string, project: PageProject): string {
  return specOf(source, project).name === undefined ? source : `${source};`
}

/** The spec with one more sound at its end. A named spec is written out first. */
export function withSound(text: string, spelling: string, project: PageProject): string {
  const before = specOf(text, project).source.trim().replace(/;$/, '')
  return asSoundspec(before ? `${before};${spelling}` : spelling, project)
}

export interface Piece {
  text: string
  kind: 'plain' | 'named' | 'sound' | 'silent' | 'fault'
}

/** Cuts the text of a spec into the stretches that are coloured alike. */
export function piecesOf(text: string, project: PageProject): Piece[] {
  const { name, timeline } = specOf(text, project)
  if (name !== undefined) return [{ text, kind: 'named' }]
  const kinds = new Array<Piece['kind']>(text.length).fill('plain')
  for (const { sound, start, end } of timeline.sounds) {
    kinds.fill(audioSourceOf(sound, project) === 'silent' ? 'silent' : 'sound', start, end)
  }
  for (const { start, end } of timeline.faults) kinds.fill('fault', start, end)
  const pieces: Piece[] = []
  kinds.forEach((kind, index) => {
    const last = pieces.at(-1)
    if (last?.kind === kind) last.text += text.charAt(index)
    else pieces.push({ text: text.charAt(index), kind })
  })
  return pieces
}
