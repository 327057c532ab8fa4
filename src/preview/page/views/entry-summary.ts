import type { Entry } from '../logic/entries.js'
import { type AudioSource, audioSourceOf, type PageProject } from '../logic/project.js'
import { formatMs } from '../logic/ruler.js'
import { el } from './dom.js'
import { styledText } from './styled-text.js'

const BADGES: Record<Exclude<AudioSource, 'shipped'>, string> = {
  vanilla: 'vanilla',
  external: 'other pack',
  none: 'no audio',
  silent: 'silent',
}

/** Says so when a sound will not be heard in the preview. */
export function sourceBadge(source: AudioSource): HTMLElement | undefined {
  return source === 'shipped' ? undefined : el('span', `badge ${source}`, BADGES[source])
}

/** The name, text and length of a sound or a named spec, for a row of a list. */
export function entrySummary({ spelling, sound, description, lengthMs }: Entry, project: PageProject): HTMLElement {
  const summary = el(
    'div',
    'entry',
    el('span', sound ? 'name' : 'name named', spelling),
    el('span', 'description', styledText(description)),
    el('span', 'facts', sound && sourceBadge(audioSourceOf(sound, project)), lengthMs > 0 && formatMs(lengthMs)),
  )
  summary.title = sound?.name ?? `The named spec ${spelling}`
  return summary
}
