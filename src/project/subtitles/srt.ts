import type { Report } from '../../diagnostics/report.js'
import { secondsToMs } from '../../soundspec/time.js'
import type { TextSource } from '../files/read.js'
import { type Line, type Row, rowsOf } from './line.js'

const TIME = String.raw`(?:(\d{1,3}):(?=\d+:))?(\d{1,3}):([0-5]?\d)(?:[,.:](\d{1,9}))?`
const TIMING = new RegExp(String.raw`^${TIME} *--?> *${TIME}(?:\s|$)`)

/** Meant as a timing, whether or not it is a right one. */
const TIMING_LIKE = /^-?\d+:\d[\d\s:,.]*[-–—>→]+[\s-]*\d+:\d|^-?\d+:\d.{0,30}-->/

const EXAMPLE = 'Write the times as in 00:00:01,500 --> 00:00:04,000 on a line of their own, with the text under them.'

function toMs([hours = '0', minutes = '0', seconds = '0', fraction = '']: readonly (string | undefined)[]): number {
  return (Number(hours) * 60 + Number(minutes)) * 60_000 + secondsToMs(`${seconds}.${fraction}`)
}

function readTiming(row: Row, report: Report): Line | undefined {
  const match = TIMING.exec(row.text)
  if (!match) return report.error(row, 'These times cannot be read.', EXAMPLE)
  const line = { spot: row, startMs: toMs(match.slice(1, 5)), endMs: toMs(match.slice(5, 9)), text: '' }
  return line.endMs >= line.startMs
    ? line
    : report.error(row, 'The line ends before it starts.', 'Correct one of the times.')
}

/** Reads SubRip and WebVTT, which differ only in what both may leave out. Libraries for them stop at a fault, or skip it unseen. */
export function parseSrt(source: TextSource, report: Report): Line[] {
  const rows = rowsOf(source)
  const isVtt = /^\s*WEBVTT/.test(source.text) || /\.vtt$/i.test(source.path)
  const lines: Line[] = []
  let open: Line | undefined
  let skipping = false
  rows.forEach((row, index) => {
    const startsBlock = !rows[index - 1]?.text
    const timingFollows = TIMING_LIKE.test(rows[index + 1]?.text ?? '')
    if (row.text === '') skipping = false
    else if (TIMING_LIKE.test(row.text) || (isVtt && row.text.includes('-->') && !skipping && startsBlock)) {
      open = readTiming(row, report)
      skipping = !open
      if (open) lines.push(open)
    } else if (skipping || (timingFollows && (/^\d+$/.test(row.text) || (isVtt && startsBlock)))) return
    else if (isVtt && startsBlock && /^(WEBVTT|NOTE|STYLE|REGION)(\s|$)/.test(row.text)) skipping = true
    else if (open && !(startsBlock && /^\d+$/.test(row.text) && open.text)) open.text += (open.text && '\n') + row.text
    else {
      report.error(row, 'This text has no times.', EXAMPLE)
      skipping = true
    }
  })
  return lines
}
