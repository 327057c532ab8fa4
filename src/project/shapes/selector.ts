import { listed, quoted, type Report } from '../../diagnostics/report.js'
import { PLAYER_NAME } from './names.js'
import { type Shape, scalar } from './shape.js'

type Fault = [cause: string, remedy: string]

interface Option {
  /** Matches a value, after any `!`, in which each quoted text has become `""`. */
  fits: (value: string) => boolean
  example: string
  /** `negated`: may come again only with `!`. Absent: comes once, and takes no `!`. */
  repeats?: 'freely' | 'negated'
}

const LONGEST = 2_000
const QUOTED = /"(?:[^"\\]|\\["\\])*"|'(?:[^'\\]|\\['\\])*'/g
const WORD = '[\\w.+-]'
const ID = '([a-z0-9_.-]+:)?[a-z0-9_./-]+'
const DECIMAL = '-?(?:\\d+(?:\\.\\d+)?|\\.\\d+)'
const WHOLE = '-?\\d{1,10}'

const matches = (pattern: string) => (value: string) => new RegExp(`^(?:${pattern})$`).test(value)

function isRange(value: string, number: string, min: number, ordered = true): boolean {
  const ends = value.split('..')
  const given = ends.filter((end) => end !== '')
  if (ends.length > 2 || given.length === 0 || !given.every(matches(number))) return false
  const [low = 0, high = low] = given.map(Number)
  return Math.min(low, high) >= min && Math.max(low, high) < 2 ** 31 && (!ordered || low <= high)
}

function isScores(value: string): boolean {
  const entries = /^\{(.*)\}$/.exec(value)?.[1]?.split(',')
  const isEntry = (entry: string): boolean =>
    isRange(new RegExp(`^ *${WORD}+ *= *(\\S+) *$`).exec(entry)?.[1] ?? '', WHOLE, -(2 ** 31))
  return entries !== undefined && (entries.join() === '' || entries.every(isEntry))
}

/** Whether a value folds up to nothing but `""` when its innermost groups are replaced by that, again and again. */
function foldsUp(value: string, group: string): boolean {
  const folded = value.replace(new RegExp(group, 'g'), '""')
  return folded === value ? value === '""' : foldsUp(folded, group)
}

const commas = (item: string): string => ` *(?:${item} *(?:, *${item} *)*)?`
const ATOM = `(?:""|${WORD}+)`
const NBT_GROUP = `\\{${commas(`${ATOM} *: *${ATOM}`)}\\}|\\[(?:[BIL];)?${commas(ATOM)}\\]`
const ADVANCEMENT_GROUP = `\\{${commas('[\\w.:/+-]+ *= *(?:true|false|"")')}\\}`

const coordinate: Option = { fits: matches(`${DECIMAL}|-?\\d+\\.`), example: '10.5' }
const rotation: Option = { fits: (value) => isRange(value, DECIMAL, -Infinity, false), example: '-45..45' }

const OPTIONS = new Map<string, Option>([
  ...['x', 'y', 'z', 'dx', 'dy', 'dz'].map((name) => [name, coordinate] as const),
  ['x_rotation', rotation],
  ['y_rotation', rotation],
  ['distance', { fits: (value) => isRange(value, DECIMAL, 0), example: '..30' }],
  ['level', { fits: (value) => isRange(value, WHOLE, 0), example: '5..' }],
  ['limit', { fits: matches('[1-9]\\d{0,8}'), example: '1' }],
  ['sort', { fits: matches('nearest|furthest|random|arbitrary'), example: 'nearest' }],
  ['scores', { fits: isScores, example: '{points=1..}' }],
  [
    'advancements',
    { fits: (value) => value[0] === '{' && foldsUp(value, ADVANCEMENT_GROUP), example: '{story/root=true}' },
  ],
  ['tag', { fits: matches(`${WORD}*`), example: 'rider', repeats: 'freely' }],
  ['predicate', { fits: matches(ID), example: 'mymap:sneaking', repeats: 'freely' }],
  [
    'nbt',
    { fits: (value) => value[0] === '{' && foldsUp(value, NBT_GROUP), example: '{OnGround:1b}', repeats: 'freely' },
  ],
  ['team', { fits: matches(`${WORD}*`), example: 'red', repeats: 'negated' }],
  ['name', { fits: matches(ATOM), example: 'Bob', repeats: 'negated' }],
  ['gamemode', { fits: matches('survival|creative|adventure|spectator'), example: 'adventure', repeats: 'negated' }],
  ['type', { fits: matches('(minecraft:)?player'), example: 'player' }],
])

/** Options that a kind of selector has already settled. */
const SETTLED: Record<string, string[]> = { a: ['type'], p: ['type'], r: ['type'], s: ['limit', 'sort'] }

function splitOptions(text: string): string[] {
  const options = ['']
  let depth = 0
  for (const character of text) {
    depth += Number('{['.includes(character)) - Number('}]'.includes(character))
    if (character === ',' && depth === 0) options.push('')
    else options[options.length - 1] += character
  }
  return text.trim() === '' ? [] : options
}

function optionsFault(kind: string, written: readonly string[], report: Report): Fault | undefined {
  const seen = new Map<string, 'plain' | 'negated'>()
  for (const each of written) {
    const [, name, not, value = ''] = /^(\w+) *= *(!?) *(.*)$/.exec(each.trim()) ?? []
    if (name === undefined)
      return ['has an option that is not of the form name=value', 'Put one comma between options.']
    const option = OPTIONS.get(name)
    const names = [...OPTIONS.keys()]
    if (!option)
      return [`has the unknown option ${name}`, `${report.didYouMean(name, names)}There are ${listed(names, 'and')}.`]
    if (SETTLED[kind]?.includes(name))
      return [`has the option ${name}, which @${kind} does not take`, 'Remove that option.']
    if (!option.fits(value) || (not && !option.repeats)) {
      return [`has a wrong value for ${name}`, `Write it as in ${name}=${option.example}.`]
    }
    if (seen.has(name) && option.repeats !== 'freely' && !(not && seen.get(name) === 'negated')) {
      return [`has the option ${name} twice`, 'Keep one of the two.']
    }
    seen.set(name, not ? 'negated' : 'plain')
  }
  return undefined
}

function selectorFault(text: string, report: Report): Fault | undefined {
  if (/[\p{Cc}\u2028\u2029]/u.test(text)) return ['has a line break or an invisible character', 'Write it on one line.']
  if (text.length > LONGEST) return [`is longer than ${LONGEST} characters`, 'Give the players a tag, and select that.']
  const [, kind, options = ''] = /^@([aprsen])(?:\[(.*)\])?$/.exec(text.replace(QUOTED, '""')) ?? []
  if (kind !== undefined) return optionsFault(kind, splitOptions(options), report)
  return ['is neither a selector nor a player name', 'Write it as in "@a", "@a[distance=..30]" or Bob.']
}

/** Checked as the game checks it, since the game drops a whole function for one selector that it cannot read. */
export const targets: Shape<string> = scalar(
  'a selector or a player name',
  { type: 'string' },
  (text, refuse, { report }) => {
    const fault = PLAYER_NAME.test(text) ? undefined : selectorFault(text, report)
    return fault ? refuse(`The target ${quoted(text)} ${fault[0]}.`, fault[1]) : text
  },
)
