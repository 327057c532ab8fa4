import { fromPlain, type Tag } from '../nbt/tag.js'
import type { Reader } from '../syntax/reader.js'

const STRING = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"/y
const OTHER = /[^"[\]{}]+/y

/** Moves past one JSON string, array or object, without judging it. */
function skipValue(reader: Reader): void {
  if (!/["[{]/.test(reader.blanks().peek())) reader.reject('Expected a JSON text component')
  let depth = 0
  do {
    if (reader.take('[') || reader.take('{')) depth++
    else if (reader.take(']') || reader.take('}')) depth--
    else if (!reader.match(STRING) && !reader.match(OTHER)) reader.reject('Unterminated JSON')
  } while (depth > 0)
}

/** Strict JSON as a tag, so that one validator serves both syntaxes of text components. */
export function readJson(reader: Reader): Tag {
  const start = reader.at
  skipValue(reader)
  const text = reader.text.slice(start, reader.at).replace(new RegExp(STRING.source, 'g'), (string) =>
    // The game's JSON reader lets these pass, though the standard does not.
    string.replace(/\\[\s\S]|[^ -\uffff]/g, (part) => {
      if (part.length === 2 && part !== "\\'") return part
      reader.doubt("a raw control character or \\' in a JSON string")
      return ' '
    }),
  )
  try {
    return fromPlain(JSON.parse(text))
  } catch (error) {
    return error instanceof SyntaxError
      ? reader.reject(`Invalid JSON: ${error.message}`)
      : reader.unmodelled('null in JSON')
  }
}
