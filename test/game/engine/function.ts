import { parseCommand } from '../commands/index.js'
import { toMacroText } from '../nbt/print.js'
import type { Compound } from '../nbt/tag.js'
import { Rejected, Unmodelled } from '../syntax/errors.js'
import type { Version } from '../versions.js'
import type { World } from '../world/world.js'
import type { Command } from './command.js'

const MAX_LINE = 2_000_000
const CACHE_SIZE = 20_000

/** A macro line: literal text at the even places of `parts`, and argument names at the odd ones. */
interface Template {
  text: string
  parts: string[]
  cache: Map<string, Command | Error>
}

export interface McFunction {
  id: string
  file: string
  lines: (Command | Template)[]
  lineNumbers: number[]
  isMacro: boolean
}

/** Java's trim, which leaves a byte order mark and a no-break space alone. */
function trim(line: string): string {
  let [start, end] = [0, line.length]
  while (start < end && line.charCodeAt(start) <= 32) start++
  while (start < end && line.charCodeAt(end - 1) <= 32) end--
  return line.slice(start, end)
}

function parseTemplate(text: string): Template {
  const parts = text.slice(1).split(/\$\(([\p{L}\p{Nd}_]+)\)/u)
  if (parts.some((part) => part.includes('$('))) throw new Rejected('Invalid macro variable')
  if (parts.length === 1) throw new Rejected('No variables in macro')
  return { text, parts, cache: new Map() }
}

export function parseFunction(id: string, file: string, source: string, version: Version): McFunction {
  const fn: McFunction = { id, file, lines: [], lineNumbers: [], isMacro: false }
  const rows = source
    .replace(/(\r\n|\r|\n)$/, '')
    .split(/\r\n|\r|\n/)
    .map(trim)
  for (let i = 0; i < rows.length; i++) {
    const number = i + 1
    let text = rows[i] as string
    try {
      while (text.endsWith('\\')) {
        if (++i === rows.length) throw new Rejected('Line continuation at end of file')
        text = text.slice(0, -1) + rows[i]
      }
      if (text.length > MAX_LINE) throw new Rejected('Command too long')
      if (!text || text.startsWith('#')) continue
      fn.isMacro ||= text.startsWith('$')
      fn.lines.push(text.startsWith('$') ? parseTemplate(text) : parseCommand(text, version))
      fn.lineNumbers.push(number)
    } catch (cause) {
      throw new Error(`${file}:${number}: ${(cause as Error).message}\n  ${text.slice(0, 500)}`, { cause })
    }
  }
  return fn
}

function parseExpanded(text: string, world: World): Command | Error {
  try {
    if (text.length > MAX_LINE) throw new Rejected('Command too long')
    const command = parseCommand(text, world.version, true)
    const unknown = command.references.find(({ kind, id }) => kind === 'block tag' && !world.content.blockTags.has(id))
    if (!unknown) return command
    return new (unknown.id.startsWith('#minecraft:') ? Unmodelled : Rejected)(`Unknown block tag ${unknown.id}`)
  } catch (error) {
    if (error instanceof Rejected || error instanceof Unmodelled) return error
    throw error
  }
}

/** The commands of one call, or nothing when an argument is missing or a line does not parse. */
export function instantiate(fn: McFunction, args: Compound | undefined, world: World): Command[] | undefined {
  if (!fn.isMacro) return fn.lines as Command[]
  const fail = (line: string, reason: string) => void world.macroFailures.push({ function: fn.id, line, reason })
  const commands: Command[] = []
  let unmodelled: Error | undefined
  for (const line of fn.lines) {
    if (!('parts' in line)) {
      commands.push(line)
      continue
    }
    let text = line.parts[0] as string
    for (let i = 1; i < line.parts.length; i += 2) {
      const value = args?.get(line.parts[i] as string)
      if (value === undefined) return fail(line.text, `Missing argument ${line.parts[i]}`)
      text += toMacroText(value, world.version) + line.parts[i + 1]
    }
    let parsed = line.cache.get(text)
    if (!parsed) {
      if (line.cache.size >= CACHE_SIZE) line.cache.clear()
      parsed = parseExpanded(text, world)
      line.cache.set(text, parsed)
    }
    if (parsed instanceof Rejected) return fail(text, parsed.message)
    if (parsed instanceof Error) unmodelled ??= new Unmodelled(`${fn.file}: ${parsed.message}\n  ${text}`)
    else commands.push(parsed)
  }
  if (unmodelled) throw unmodelled
  return commands
}
