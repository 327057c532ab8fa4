import type { Reader } from '../syntax/reader.js'
import { readModernEscape, readModernLiteral, readOldLiteral } from './literals.js'
import { type Compound, Num, NumArray, type NumberKind, type Tag, typeOf } from './tag.js'

const ARRAY_PREFIX = /[BIL];/y
const ARRAY_KINDS: Record<string, NumberKind> = { 'B;': 'byte', 'I;': 'int', 'L;': 'long' }

export function readTag(reader: Reader): Tag {
  const first = reader.blanks().peek()
  if (first === '{') return readCompound(reader)
  if (reader.take('[')) return readList(reader)
  return reader.version.modernSnbt ? readModernLiteral(reader) : readOldLiteral(reader)
}

export function readCompound(reader: Reader): Compound {
  const compound: Compound = new Map()
  reader.blanks().expect('{')
  reader.entries('}', () => {
    const key = reader.version.modernSnbt && reader.atQuote() ? reader.quoted(readModernEscape) : reader.string()
    if (!key) reader.reject('Expected a key')
    reader.blanks().expect(':')
    compound.set(key, readTag(reader))
  })
  return compound
}

function readList(reader: Reader): Tag {
  const kind = ARRAY_KINDS[reader.match(ARRAY_PREFIX)]
  const items: Tag[] = []
  reader.entries(']', () => items.push(readTag(reader)))
  const type = kind ?? (items[0] === undefined ? '' : typeOf(items[0]))
  if (items.some((item) => typeOf(item) !== type)) {
    if (!reader.version.modernSnbt) reader.reject(`Cannot insert another type into a list of ${type}`)
    if (kind) reader.doubt('an array with elements of another type')
  }
  return kind
    ? new NumArray(
        kind,
        items.filter((item) => item instanceof Num).map((item) => item.value),
      )
    : items
}
