import picocolors from 'picocolors'
import type { Diagnostic, Place } from './diagnostic.js'

type Colors = ReturnType<typeof picocolors.createColors>

/** Characters of a source line that are shown, and how many of them come before the fault when it must be cut. */
const EXCERPT = { width: 110, lead: 60 }

const WIDE = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}]/u

/** Users' text must not move the cursor or recolour the terminal. */
function printable(text: string): string {
  return text.replace(/[\t\n]/g, ' ').replace(/\p{Cc}/gu, '\uFFFD')
}

function placeName({ path, line, column }: Place): string {
  return printable([path, line, column].filter((part) => part !== undefined).join(':'))
}

function blanksUnder(text: string): string {
  return [...text.replace(/\p{M}/gu, '')].map((character) => (WIDE.test(character) ? '  ' : ' ')).join('')
}

function excerpt({ line, column = 1, source }: Place, colors: Colors): string[] {
  if (source === undefined) return []
  const start = source.length > EXCERPT.width ? Math.max(0, column - 1 - EXCERPT.lead) : 0
  const end = start + EXCERPT.width
  const cut = start > 0 ? '...' : ''
  const shown = cut + printable(source.slice(start, end)) + (end < source.length ? '...' : '')
  const number = String(line ?? '')
  const margin = ' '.repeat(number.length)
  return [
    `  ${colors.dim(`${number} |`)} ${shown}`,
    `  ${colors.dim(`${margin} |`)} ${blanksUnder(cut + source.slice(start, column - 1))}${colors.bold('^')}`,
  ]
}

function formatOne({ severity, place, cause, remedy, related = [] }: Diagnostic, colors: Colors): string {
  const label = (severity === 'error' ? colors.red : colors.yellow)(severity)
  return [
    `${colors.bold(placeName(place))}: ${label}: ${printable(cause)}`,
    ...excerpt(place, colors),
    ...related.flatMap((other) => [`  See also ${placeName(other)}`, ...excerpt(other, colors)]),
    `  ${colors.cyan(printable(remedy))}`,
  ].join('\n')
}

/** Each diagnostic as `path:line:column`, the cause, the source line and the remedy. No line break at the end. */
export function formatDiagnostics(diagnostics: readonly Diagnostic[], options: { color?: boolean } = {}): string {
  const colors = picocolors.createColors(options.color ?? false)
  return diagnostics.map((diagnostic) => formatOne(diagnostic, colors)).join('\n\n')
}
