import { componentJson, escapeFor, type Nbt } from '../../minecraft/snbt.js'
import { FORMATS, parseStyled, type Style } from '../../minecraft/text.js'
import { LIMITS } from '../../soundspec/parse.js'
import type { Sound } from '../../soundspec/sound.js'
import type { Pack } from '../pack.js'

const STYLE_KEYS = ['color', ...FORMATS] as const
const EMPTY = componentJson({ text: '' })
const PIECES = Array.from({ length: LIMITS.elements }, (_, index) => `p${index + 1}`)

/** A style as members of a JSON object. With `resets` it also blanks those that an earlier piece left. */
function styleMembers(style: Style, resets: boolean): Record<string, string | undefined> {
  const member = (key: keyof Style): string | undefined =>
    style[key] ? `"${key}":${JSON.stringify(style[key])},` : resets ? '' : undefined
  return Object.fromEntries(STYLE_KEYS.map((key) => [key, member(key)]))
}

/**
 * What the game needs to join a sound's text to others. Only a macro can join strings, and each time it undoes one
 * level of escapes. A piece passes through two, whatever the number of pieces, so it is escaped twice.
 */
export function joinEntry({ text, appendNext }: Sound): Nbt | undefined {
  if (text === undefined) return undefined
  const { head, tail, open, resets } = parseStyled(text)
  const escaped = (json: string): string => escapeFor("'", escapeFor("'", json))
  return {
    piece: {
      head: escaped(head.map(componentJson).join(',') || EMPTY),
      tail: escaped(tail.map((run) => `,${componentJson(run)}`).join('')),
    },
    // Present exactly when the next text is to be joined.
    open: appendNext ? styleMembers(open, resets) : undefined,
  }
}

/** What a join starts from. */
export const BLANK_JOIN: Nbt = {
  ...styleMembers({}, true),
  pieces: Object.fromEntries(PIECES.map((piece) => [piece, ''])),
}

/** `appendNext` in typed soundspecs. */
export function addJoining(pack: Pack): void {
  const { TABLES, SCAN, SPEC, call, define, score } = pack
  const JOIN = `${SCAN}.join`
  const macros = (names: readonly string[]): string => names.map((name) => `$(${name})`).join('')

  define(
    'join/add',
    'For a sound with text: makes it a piece of a joined line, if it starts one or one is open.',
    `
    execute unless data ${JOIN} unless data ${SCAN}.sound.join.open run return 0
    execute if data ${JOIN} run data modify ${SCAN}.sound.steps[0].shows set value ""
    execute unless data ${JOIN} run ${call('join/begin')}
    data modify ${JOIN} merge from ${SCAN}.sound.join.piece
    execute store result ${JOIN}.count int 1 run scoreboard players add ${score('pieces')} 1
    ${call('join/piece')} with ${JOIN}
    execute unless data ${SCAN}.sound.join.open run return run ${call('join/finish')}
    data modify ${JOIN} merge from ${SCAN}.sound.join.open`,
  )

  define(
    'join/begin',
    'Opens a joined line, to be sent by the step that comes next.',
    `
    data modify ${JOIN} set from ${TABLES} join
    execute store result ${JOIN}.step int 1 run data get ${SPEC}.round
    scoreboard players set ${score('pieces')} 0`,
  )

  define(
    'join/piece',
    'Reads count, head, tail and the open style, which only the head takes on.',
    `
    $data modify ${JOIN}.pieces.p$(count) set value ',{${macros(STYLE_KEYS)}"text":"","extra":[$(head)]}$(tail)'`,
  )

  define(
    'join/finish',
    'Gives the joined line to its step.',
    `
    ${call('join/all')} with ${JOIN}.pieces
    ${call('join/store')} with ${JOIN}
    data remove ${JOIN}`,
  )

  define(
    'join/all',
    'Reads every piece.',
    `
    $data modify ${JOIN}.text set value '{"text":"","extra":[${EMPTY}${macros(PIECES)}]}'`,
  )

  define('join/store', 'Reads step.', `$data modify ${SPEC}.round[$(step)].text set from ${JOIN}.text`)
}
