import { snbt } from '../../minecraft/snbt.js'
import { LIMITS } from '../../soundspec/parse.js'
import { TICK_MS } from '../../soundspec/time.js'
import { END_STEP } from '../data/steps.js'
import { fault } from '../messages.js'
import type { Pack } from '../pack.js'
import { closeWait } from './elements.js'
import { END_MARK, FAULT_STATES, numberOf, range } from './grammar.js'

/** Typed soundspecs that are kept parsed. */
const CACHE_SIZE = 64

/** #ms starts here, so that dividing it by a tick rounds half up. */
const HALF_TICK = TICK_MS / 2

function addLoops(pack: Pack): void {
  const { TABLES, SCAN, call, define, score } = pack
  const state = (numbers: string): string => `score ${score('state')} matches ${numbers}`
  const read = `
    $execute store result score ${score('state')} store result ${SCAN}.state int 1 run data get ${TABLES} grammar[$(state)]."$(char)"
    data modify ${SCAN}.rest set string ${SCAN}.rest 1
    data modify ${SCAN}.char set string ${SCAN}.rest 1 2`

  define('parse/gap', 'Reads state and char. Goes on to the first character of the next element.', [
    read,
    `execute if ${state(range('gap'))} run ${call('parse/gap')} with ${SCAN}`,
  ])
  define('parse/word', 'Reads state and char. Goes on to the end of the element, or to a decimal point.', [
    read,
    `execute if ${state(range('inside'))} run ${call('parse/word')} with ${SCAN}`,
  ])

  define(
    'parse/point',
    'Notes where a delay would be split, and reads on.',
    `
    data modify ${SCAN}.whole set from ${SCAN}.word
    data modify ${SCAN}.fraction set string ${SCAN}.rest 1
    execute store result ${SCAN}.point int -1 run data get ${SCAN}.rest
    ${call('parse/word')} with ${SCAN}`,
  )

  define(
    'parse/element',
    'Reads the remaining elements. The text "rest" starts with the character read last.',
    `
    ${call('parse/gap')} with ${SCAN}
    execute unless ${state(range('inside', 'point'))} run return 0
    data modify ${SCAN}.word set from ${SCAN}.rest
    execute if ${state(range('inside'))} run ${call('parse/word')} with ${SCAN}
    execute if ${state(range('point'))} run ${call('parse/point')}
    execute store result ${SCAN}.end int -1 run data get ${SCAN}.rest
    execute if ${state(range('nameEnd'))} run ${call('parse/name')} with ${SCAN}
    execute if ${state(range('wholeEnd', 'fractionEnd'))} run ${call('parse/delay')} with ${SCAN}
    scoreboard players add ${score('elements')} 1
    execute if ${state(range('nameEnd', 'fractionEnd'))} if score ${score('elements')} matches ..${LIMITS.elements} if score ${score('ms')} matches ..${LIMITS.ms + HALF_TICK} run ${call('parse/element')}`,
  )
}

/** Turns the text of a typed soundspec into the same record that the build makes of a named one. */
export function addScanner(pack: Pack): void {
  const { TABLES, STATE, WORK, SCAN, SPEC, call, define, score } = pack
  const frame = (text: string): string => `;${text};${END_MARK}`
  const refuse = FAULT_STATES.map(
    (state) => `execute if score ${score('state')} matches ${numberOf(state)} run return run ${fault(pack, state)}`,
  )

  define(
    'parse/spec',
    'As the caller. Makes work:call.spec of work:call.key.text, or tells why not and fails.',
    `
    execute store result score ${score('length')} run data get ${WORK} call.key.text
    execute if score ${score('length')} matches ${LIMITS.characters + 1}.. run return run ${fault(pack, 'too-long')}
    data modify ${SCAN} set value {state:${numberOf('gap')},rest:""}
    ${call('parse/frame')} with ${WORK} call.key
    # A quote or a backslash does not come through a macro whole.
    execute store result score ${score('size')} run data get ${SCAN}.rest
    scoreboard players add ${score('length')} ${frame('').length}
    execute unless score ${score('size')} = ${score('length')} run return run ${fault(pack, 'character')}
    data modify ${SCAN}.char set string ${SCAN}.rest 1 2
    data modify ${SPEC} set from ${TABLES} blank
    execute store result score ${score('last_line')} run scoreboard players set ${score('ms')} ${HALF_TICK}
    execute store result score ${score('elements')} run scoreboard players set ${score('placed')} 0
    ${call('parse/element')}
    execute store result score ${score('size')} run data get ${SCAN}.rest
    execute if score ${score('state')} matches ${numberOf('finish')} if score ${score('size')} matches 1 run return run ${call('parse/finish')}
    ${refuse.join('\n')}
    execute if score ${score('elements')} matches ${LIMITS.elements + 1}.. run return run ${fault(pack, 'too-many')}
    execute if score ${score('ms')} matches ${LIMITS.ms + HALF_TICK + 1}.. run return run ${fault(pack, 'duration')}
    return run ${fault(pack, 'character')}`,
  )

  define('parse/frame', 'Reads text.', `$data modify ${SCAN}.rest set value "${frame('$(text)')}"`)

  define(
    'parse/finish',
    'Ends the round, and keeps the spec among the last ones seen.',
    `
    execute if data ${SCAN}.join run ${call('join/finish')}
    scoreboard players operation ${score('ms')} > ${score('last_line')}
    ${closeWait(pack)}
    data modify ${SPEC}.round append value ${snbt(END_STEP)}
    execute store result ${SPEC}.ticks int 1 run scoreboard players get ${score('placed')}
    data modify ${SPEC}.text set from ${WORK} call.key.text
    data modify ${STATE} cache append from ${SPEC}
    execute if data ${STATE} cache[${CACHE_SIZE}] run data remove ${STATE} cache[0]
    return 1`,
  )

  addLoops(pack)
}
