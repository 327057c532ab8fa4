import type { Source } from '../engine/source.js'
import { fitsNbt } from '../nbt/tag.js'
import type { Player } from '../world/player.js'
import { type Component, FLAGS, type Style } from './component.js'
import { resolve } from './resolve.js'

const MAX_NESTING = 100

export type Run = { text: string; color?: string } & { [flag in (typeof FLAGS)[number]]?: true }

export interface Clickable {
  text: string
  command: string
}

/** A component as a player sees it. */
export interface Shown {
  text: string
  runs: Run[]
  clicks: Clickable[]
}

function addRun(runs: Run[], text: string, style: Style): void {
  const run: Run = style.color ? { text, color: style.color } : { text }
  for (const flag of FLAGS) if (style[flag]) run[flag] = true
  const last = runs.at(-1)
  if (last && last.color === run.color && FLAGS.every((flag) => last[flag] === run[flag])) last.text += text
  else runs.push(run)
}

export function render(root: Component, source: Source, viewer: Player, base: Style = {}): Shown {
  const shown: Shown = { text: '', runs: [], clicks: [] }
  let lastClick: Style['click']

  function write(text: string, style: Style): void {
    if (text.includes('§')) throw new Error(`A literal § reached ${viewer.name}: ${text}`)
    if (!fitsNbt(text)) throw new Error('A text of over 65,535 bytes cannot be sent')
    shown.text += text
    addRun(shown.runs, text, style)
    const open = style.click === lastClick ? shown.clicks.at(-1) : undefined
    if (style.click?.command !== undefined) {
      if (open) open.text += text
      else shown.clicks.push({ text, command: style.click.command })
    }
    lastClick = style.click
  }

  function visit({ content, style: own, hover, extra }: Component, inherited: Style, depth: number): void {
    if (depth > MAX_NESTING) throw new Error('A text component is nested too deeply to be resolved')
    const style = { ...inherited, ...own }
    if (hover) render(hover, source, viewer)
    if (content.kind !== 'text') for (const part of resolve(content, source, viewer)) visit(part, style, depth + 1)
    else if (content.text) write(content.text, style)
    for (const child of extra) visit(child, style, depth + 1)
  }

  visit(root, base, 0)
  return shown
}
