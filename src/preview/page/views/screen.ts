import { TICK_MS } from '../../../soundspec/time.js'
import type { Cue } from '../../../soundspec/timeline.js'
import { textEnd } from '../logic/schedule.js'
import { byId, el } from './dom.js'
import { keepScrambling, styledText } from './styled-text.js'

const CHAT_LINES = 100
const FADE_TICKS = 20
/** As long as the game shows a closed caption. */
const NOTICE_TICKS = 60

/** The player's screen: chat, the action bar, the title and closed captions, plus a notice of each function run. */
export class Screen {
  private readonly places = {
    chat: byId('chat'),
    actionbar: byId('actionbar'),
    title: byId('title'),
    captions: byId('captions'),
    ran: byId('ran'),
  }

  constructor() {
    keepScrambling(byId('screen'))
  }

  /** `now` is the tick being played, which is after the cue's when playing began in the middle. */
  show(cue: Cue, now: number, caption: string | undefined): void {
    const noticeMs = (cue.tick + NOTICE_TICKS - now) * TICK_MS
    if (caption !== undefined) this.notify(this.places.captions, styledText(caption), noticeMs)
    if (cue.run !== undefined) this.notify(this.places.ran, `Runs ${cue.run}`, noticeMs)
    if (cue.text === undefined) return
    const line = el('p', '', styledText(cue.text))
    const { display = 'chat' } = cue
    if (display === 'chat') this.addToChat(line)
    else this.holdUp(this.places[display], line, cue, now)
  }

  clear(): void {
    for (const place of Object.values(this.places)) place.replaceChildren()
  }

  /** One that is up already is renewed, not repeated. */
  private notify(place: HTMLElement, content: Node | string, leftMs: number): void {
    if (leftMs <= 0) return
    const line = el('p', '', content)
    const earlier = [...place.children].find((other) => other.textContent === line.textContent)
    if (earlier) earlier.replaceWith(line)
    else place.append(line)
    window.setTimeout(() => line.remove(), leftMs)
  }

  private addToChat(line: HTMLElement): void {
    const { chat } = this.places
    chat.append(line)
    if (chat.childElementCount > CHAT_LINES) chat.firstElementChild?.remove()
    chat.scrollTop = chat.scrollHeight
  }

  private holdUp(place: HTMLElement, line: HTMLElement, cue: Cue, now: number): void {
    const leftMs = (textEnd(cue) - now) * TICK_MS
    place.replaceChildren(...(leftMs > 0 ? [line] : []))
    window.setTimeout(() => line.remove(), leftMs)
    // A subtitle line stays whole until its end.
    if (cue.until !== undefined) return
    const duration = FADE_TICKS * TICK_MS
    line.animate({ opacity: [1, 0] }, { delay: leftMs - duration, duration, fill: 'forwards' })
  }
}
