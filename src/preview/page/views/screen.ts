import { TICK_MS } from '../../../soundspec/time.js'
import type { Cue } from '../../../soundspec/timeline.js'
import { textEnd } from '../logic/schedule.js'
import { byId, el } from './dom.js'
import { keepScrambling, styledText } from './styled-text.js'

const CHAT_LINES = 100
const FADE_TICKS = 20

/** The player's screen: chat, the action bar and the title. */
export class Screen {
  private readonly places = { chat: byId('chat'), actionbar: byId('actionbar'), title: byId('title') }

  constructor() {
    keepScrambling(byId('screen'))
  }

  show(cue: Cue, now: number): void {
    if (cue.text === undefined) return
    const line = el('p', '', styledText(cue.text))
    const place = this.places[cue.display ?? 'chat']
    if (place === this.places.chat) {
      place.append(line)
      if (place.childElementCount > CHAT_LINES) place.firstElementChild?.remove()
      place.scrollTop = place.scrollHeight
      return
    }
    const leftMs = (textEnd(cue) - now) * TICK_MS
    place.replaceChildren(...(leftMs > 0 ? [line] : []))
    window.setTimeout(() => line.remove(), leftMs)
    // A subtitle line stays whole until its end.
    if (cue.until !== undefined) return
    const duration = FADE_TICKS * TICK_MS
    line.animate({ opacity: [1, 0] }, { delay: leftMs - duration, duration, fill: 'forwards' })
  }

  clear(): void {
    for (const place of Object.values(this.places)) place.replaceChildren()
  }
}
