import { shortName } from '../../../minecraft/ids.js'
import { plainText } from '../../../minecraft/text.js'
import { foldName } from '../../../soundspec/names.js'
import { resolveName, shortestSpelling } from '../../../soundspec/resolve.js'
import type { Sound } from '../../../soundspec/sound.js'
import { TICK_MS } from '../../../soundspec/time.js'
import type { PageProject } from './project.js'

/** Something that can be written in a spec, made ready for searching. */
export interface Entry {
  /** What to write. */
  spelling: string
  /** Absent on a named spec. */
  sound?: Sound
  /** With § codes. */
  description: string
  lengthMs: number
  /** Its names and text, folded. */
  keywords: string
}

export interface Entries {
  sounds: Entry[]
  specs: Entry[]
  /** The game's own events that the project does not define. */
  vanilla: Entry[]
}

function keywordsOf(...texts: string[]): string {
  return texts.map(foldName).join(' ')
}

export function entriesOf({ catalog, specs, vanilla }: PageProject): Entries {
  const soundEntry = (sound: Sound): Entry => {
    const spelling = shortestSpelling(sound, catalog)
    const description = sound.text ?? sound.subtitles[0]?.text ?? catalog.sounds.get(sound.name)?.caption ?? ''
    const keywords = keywordsOf(spelling, shortName(sound.name), plainText(description))
    return { spelling, sound, description, lengthMs: sound.lengthMs, keywords }
  }
  return {
    sounds: [...catalog.sounds.values()].map(soundEntry),
    specs: [...specs.values()].map(({ name, label, source, timeline }) => ({
      spelling: name,
      description: label === name ? source : label,
      lengthMs: timeline.ticks * TICK_MS,
      keywords: keywordsOf(name, plainText(label), source),
    })),
    vanilla: [...vanilla]
      .filter((event) => !catalog.sounds.has(event))
      .map((event) => soundEntry(resolveName(event, catalog).sound)),
  }
}

/** The entries that hold every word: first an exact name, then names that start so, names that hold it, the rest. */
export function search(entries: readonly Entry[], query: string): Entry[] {
  const words = query
    .trim()
    .replace(/^minecraft:/i, '')
    .split(/\s+/)
    .map(foldName)
  const whole = words.join('_')
  const ranks: Entry[][] = [[], [], [], []]
  for (const entry of entries) {
    if (!words.every((word) => entry.keywords.includes(word))) continue
    const at = entry.spelling.indexOf(whole)
    ranks[entry.spelling === whole ? 0 : at === 0 ? 1 : at > 0 ? 2 : 3]?.push(entry)
  }
  return ranks.flat()
}
