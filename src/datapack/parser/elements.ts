import { LIMITS } from '../../soundspec/parse.js'
import type { Pack } from '../pack.js'
import { range } from './grammar.js'

/** Stands for every delay that is too long, so that no score overflows. */
const TOO_MANY_SECONDS = LIMITS.ms / 1000 + 1

/** Lines that give the last step its wait, up to #ms. #placed is the tick of that step, and then of the next. */
export function closeWait({ SPEC, score }: Pack): string {
  return `
    scoreboard players operation ${score('wait')} = ${score('ms')}
    scoreboard players operation ${score('wait')} /= ${score('ms_per_tick')}
    execute store result ${SPEC}.round[-1].wait int 1 run scoreboard players operation ${score('wait')} -= ${score('placed')}
    scoreboard players operation ${score('placed')} += ${score('wait')}`
}

function addDelays(pack: Pack): void {
  const { SCAN, call, define, score } = pack
  const addLength = `scoreboard players operation ${score('ms')} += ${score('length')}`

  define(
    'parse/delay',
    'Reads end. Adds the delay just read to #ms.',
    `
    $data modify ${SCAN}.word set string ${SCAN}.word 0 $(end)
    execute if score ${score('state')} matches ${range('fractionEnd')} run ${call('parse/fraction')} with ${SCAN}
    scoreboard players set ${score('length')} ${TOO_MANY_SECONDS}
    ${call('parse/number')} with ${SCAN}
    execute if score ${score('length')} matches ${TOO_MANY_SECONDS}.. run scoreboard players set ${score('length')} ${TOO_MANY_SECONDS}
    scoreboard players operation ${score('length')} *= ${score('thousand')}
    ${addLength}`,
  )

  define(
    'parse/fraction',
    'Reads point and end. Adds the part after the point, rounded half up, and leaves the rest.',
    `
    $data modify ${SCAN}.word set string ${SCAN}.fraction 0 $(end)
    ${call('parse/pad')} with ${SCAN}
    data modify ${SCAN}.word set string ${SCAN}.word 0 4
    ${call('parse/number')} with ${SCAN}
    scoreboard players add ${score('length')} 5
    scoreboard players operation ${score('length')} /= ${score('ten')}
    ${addLength}
    $data modify ${SCAN}.word set string ${SCAN}.whole 0 $(point)`,
  )

  define('parse/pad', 'Reads word.', `$data modify ${SCAN}.word set value "$(word)0000"`)
  define(
    'parse/number',
    'Reads word. Does not run if it is too large for a score.',
    `
    $scoreboard players set ${score('length')} 0$(word)`,
  )
}

function addSounds(pack: Pack): void {
  const { TABLES, SCAN, SPEC, call, define, score } = pack

  define(
    'parse/name',
    'Reads end. Cuts out the name just read.',
    `
    $data modify ${SCAN}.word set string ${SCAN}.word 0 $(end)
    ${call('parse/resolve')} with ${SCAN}`,
  )

  define(
    'parse/resolve',
    'Reads word. A name that nothing defines gives the index 0.',
    `
    $execute store result ${SCAN}.index int 1 run data get ${TABLES} names."$(word)"
    ${call('parse/sound')} with ${SCAN}`,
  )

  define(
    'parse/sound',
    'Reads index and word. Adds the steps of that sound at #ms, and its length to #ms.',
    `
    $data modify ${SCAN}.sound set from ${TABLES} sounds[$(index)]
    $execute if data ${SCAN}{index:0} run data modify ${SCAN}.sound.steps[0].event set value "$(word)"
    execute if data ${SCAN}.sound.last_line run ${call('parse/subtitles')}
    execute if data ${SCAN}.sound.join run ${call('join/add')}
    ${closeWait(pack)}
    data modify ${SPEC}.round append from ${SCAN}.sound.steps[]
    data modify ${SPEC}.lingers set from ${SCAN}.sound.lingers
    execute store result score ${score('length')} run data get ${SCAN}.sound.ms
    scoreboard players operation ${score('ms')} += ${score('length')}`,
  )

  define(
    'parse/subtitles',
    'Notes how far into its tick the sound starts, and when its last line does.',
    `
    execute store result score ${score('length')} run data get ${SCAN}.sound.last_line
    scoreboard players operation ${score('length')} += ${score('ms')}
    scoreboard players operation ${score('last_line')} > ${score('length')}
    scoreboard players operation ${score('length')} = ${score('ms')}
    execute store result ${SCAN}.sound.steps[1].phase int 1 run scoreboard players operation ${score('length')} %= ${score('ms_per_tick')}`,
  )
}

/** What each element of a typed soundspec adds to its round. */
export function addElements(pack: Pack): void {
  addDelays(pack)
  addSounds(pack)
}
