import type { Reader } from '../syntax/reader.js'
import { Num, type NumberKind, type Tag } from './tag.js'

const INTEGERS: Record<string, [kind: NumberKind, bits: number]> = {
  b: ['byte', 8],
  s: ['short', 16],
  i: ['int', 32],
  l: ['long', 64],
}
const OLD_DECIMAL = /^[-+]?(?:(?:\d+\.?|\d*\.\d+)(?:e[-+]?\d+)?[fd]|(?:\d+\.|\d*\.\d+)(?:e[-+]?\d+)?)$/i
const OLD_INTEGER = /^([-+]?(?:0|[1-9]\d*))([bsl]?)$/i

const DIGITS = String.raw`\d(?:[\d_]*\d)?`
const EXPONENT = `e[-+]?${DIGITS}`
const DECIMAL = new RegExp(
  String.raw`[-+]?(?:(?:${DIGITS}\.(?:${DIGITS})?|\.${DIGITS})(?:${EXPONENT})?[fd]?|${DIGITS}(?:${EXPONENT}[fd]?|[fd]))`,
  'iy',
)
const NUMERAL = new RegExp(String.raw`0x[\da-f](?:[\da-f_]*[\da-f])?|0b[01](?:[01_]*[01])?|${DIGITS}`, 'iy')
const SUFFIX = /[us]?[bsil]/iy
const SPACED_NUMBER = /[-+.\d][\w.+-]*\s+[.bsilfdeu]|[-+.]\s+\d|[-+]?\d+\.\s+\d/iy
const ESCAPES = new Map(
  Object.entries({ b: '\b', f: '\f', n: '\n', r: '\r', s: ' ', t: '\t', '\\': '\\', '"': '"', "'": "'" }),
)
const CODE_POINT = /x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}/y

function decimal(text: string): Num {
  const value = Number.parseFloat(text.replaceAll('_', ''))
  return /f$/i.test(text) ? new Num('float', Math.fround(value)) : new Num('double', value)
}

/** Nothing when the value is out of its type's range. */
function integer(reader: Reader, value: bigint, suffix: string, unsigned = false): Num | undefined {
  const [kind, bits] = INTEGERS[suffix.toLowerCase() || 'i'] as [NumberKind, number]
  if ((unsigned ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value)) !== value) return undefined
  const number = Number(BigInt.asIntN(bits, value))
  if (!Number.isSafeInteger(number)) reader.doubt('a long beyond 53 bits')
  return new Num(kind, number)
}

function booleanOrString(word: string): Tag {
  return /^(true|false)$/i.test(word) ? new Num('byte', word.length === 4 ? 1 : 0) : word
}

/** Up to 1.21.4, whatever is not a number in range is a string. */
export function readOldLiteral(reader: Reader): Tag {
  if (reader.atQuote()) return reader.quoted()
  const word = reader.unquoted() || reader.reject('Expected a value')
  if (OLD_DECIMAL.test(word)) return decimal(word)
  const [, digits, suffix = ''] = OLD_INTEGER.exec(word) ?? []
  return (digits && integer(reader, BigInt(digits), suffix)) || booleanOrString(word)
}

export function readModernEscape(reader: Reader): string {
  const simple = ESCAPES.get(reader.peek())
  if (simple) {
    reader.at++
    return simple
  }
  if (reader.take('N{')) reader.unmodelled('a named character escape')
  const code = Number.parseInt(reader.match(CODE_POINT).slice(1), 16)
  return code <= 0x10ffff ? String.fromCodePoint(code) : reader.reject('Invalid escape sequence')
}

function readModernNumber(reader: Reader): Num {
  if (reader.match(SPACED_NUMBER)) reader.unmodelled('a space inside a number')
  const text = reader.match(DECIMAL)
  if (text) {
    const number = decimal(text)
    return Number.isFinite(number.value) ? number : reader.reject('Non-finite numbers are not allowed')
  }
  const negative = !reader.take('+') && reader.take('-')
  const numeral = reader.match(NUMERAL).replaceAll('_', '') || reader.reject('Expected a number')
  if (/^0\d/.test(numeral)) reader.reject('Decimal numbers cannot start with 0')
  const suffix = reader.match(SUFFIX)
  const unsigned = suffix.length === 2 ? /^u/i.test(suffix) : /^0[xb]/i.test(numeral)
  const value = negative ? -BigInt(numeral) : BigInt(numeral)
  return integer(reader, value, suffix.slice(-1), unsigned) ?? reader.reject('Number out of range')
}

/** From 1.21.5, whatever begins like a number must be one. */
export function readModernLiteral(reader: Reader): Tag {
  if (reader.atQuote()) return reader.quoted(readModernEscape)
  if (/[\d.+-]/.test(reader.peek())) return readModernNumber(reader)
  const word = reader.unquoted() || reader.reject('Expected a value')
  if (reader.peek() === '(' && (word === 'bool' || word === 'uuid')) reader.unmodelled(`${word}()`)
  return booleanOrString(word)
}
