import { COLORS, FORMATS, type Run, toRuns } from '../../../minecraft/text.js'
import { el } from './dom.js'

const SCRAMBLE_MS = 70

function runElement(run: Run): HTMLElement {
  const span = el('span', FORMATS.filter((format) => run[format]).join(' '), run.text)
  if (run.color) span.style.setProperty('--ink', COLORS[run.color] ?? run.color)
  return span
}

/** Text with § codes, as the game draws it. */
export function styledText(text: string): HTMLElement {
  return el('span', 'styled', ...toRuns(text).map(runElement))
}

/** Keeps `§k` text inside an element changing, as it does in the game. */
export function keepScrambling(within: HTMLElement): void {
  const calm = window.matchMedia('(prefers-reduced-motion: reduce)')
  const anyLetter = () => String.fromCharCode(33 + Math.floor(Math.random() * 94))
  window.setInterval(() => {
    if (calm.matches) return
    for (const span of within.querySelectorAll('.obfuscated')) {
      span.textContent = (span.textContent ?? '').replace(/\S/gu, anyLetter)
    }
  }, SCRAMBLE_MS)
}
