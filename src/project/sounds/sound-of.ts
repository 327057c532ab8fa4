import type { Clip } from '../../audio/clip.js'
import type { Report } from '../../diagnostics/report.js'
import { BLOCKS_PER_VOLUME } from '../../minecraft/pack-link.js'
import { plainText } from '../../minecraft/text.js'
import { defaultEvent } from '../../soundspec/names.js'
import type { ProjectSound } from '../model.js'
import { type Definition, shippedEvent } from './definitions.js'

const STREAMED_ABOVE_MS = 15_000

/** A second, and 60 ms for each character that a player sees. */
export function readingMs(text: string): number {
  const visible = plainText(text)
    .normalize()
    .replace(/\p{Cc}/gu, '')
  return 1000 + 60 * [...visible].length
}

/** Where a text's last code starts, if that code could go on in a text that is joined to it. */
function unfinishedCode(text: string): number | undefined {
  for (const { 0: code, index } of text.matchAll(/§x(?:§[0-9a-f]){6}|§x(?:§[0-9a-f]){0,5}§?$|§.?/gisu)) {
    if (code === '§' || (/^§x/i.test(code) && code.length < 14 && index + code.length === text.length)) return index
  }
  return undefined
}

function textOf({ properties, spot }: Definition, report: Report): string | undefined {
  const { text, appendNext, nodes } = properties
  const end = text && appendNext ? unfinishedCode(text) : undefined
  if (end !== undefined) {
    const cause = 'The text ends in the middle of a § code, and has appendNext. The unfinished code is left out.'
    report.warning(nodes.text ?? spot, cause, 'Finish the code in this text, or move all of it to the next.')
  }
  return text?.slice(0, end) || undefined
}

function eventOf({ name, audio, properties }: Definition, eventNamespace: string): string | undefined {
  if (properties.event !== undefined) return properties.event
  if (audio.length > 0) return shippedEvent(name, eventNamespace)
  const isMute = !properties.external && (properties.run !== undefined || properties.length === 'read')
  return isMute ? undefined : defaultEvent(name)
}

/** The finished sound, still without subtitles. */
export function soundOf(definition: Definition, clips: Clip[], eventNamespace: string, report: Report): ProjectSound {
  const { name, own, properties } = definition
  const { length, caption, run, positional, range = BLOCKS_PER_VOLUME } = properties
  const audioMs = clips.length > 0 ? clips.reduce((longest, clip) => Math.max(longest, clip.lengthMs), 0) : undefined
  const text = textOf(definition, report)
  const event = eventOf(definition, eventNamespace)
  if (own.nodes.range && !positional) {
    report.warning(own.nodes.range, 'range does nothing, since the sound is not positional.', 'Add positional: true.')
  }
  // As a default, `read` is for the sounds that have something to read.
  const readMs = (): number | undefined =>
    text !== undefined || own.length === 'read' ? readingMs(text ?? '') : undefined
  return {
    name,
    ...(event !== undefined && { event }),
    lengthMs: (length === 'read' ? readMs() : length) ?? audioMs ?? 0,
    ...(audioMs !== undefined && { audioMs }),
    ...(text !== undefined && { text }),
    appendNext: properties.appendNext ?? false,
    display: properties.display ?? 'chat',
    ...(positional && { range }),
    ...(run !== undefined && { run }),
    subtitles: [],
    clips,
    ...(caption && { caption }),
    stream: properties.stream ?? (audioMs ?? 0) > STREAMED_ABOVE_MS,
    // Giving a sound its own name as its event says the same.
    external: properties.external || properties.event === name,
  }
}
