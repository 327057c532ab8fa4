import { type Compound, Num, type Tag } from '../nbt/tag.js'
import type { Reader } from '../syntax/reader.js'

/** Takes typed fields out of a compound, and notices those that nobody took. */
export class Fields {
  private readonly left: Compound

  constructor(
    readonly reader: Reader,
    tag: Tag,
  ) {
    this.left = tag instanceof Map ? new Map(tag) : reader.reject('Expected an object')
  }

  has(key: string): boolean {
    return this.left.has(key)
  }

  tag(key: string): Tag {
    const tag = this.left.get(key) ?? this.reader.reject(`Missing key '${key}'`)
    this.left.delete(key)
    return tag
  }

  string(key: string): string {
    const tag = this.tag(key)
    return typeof tag === 'string' ? tag : this.reader.reject(`'${key}' must be a string`)
  }

  list(key: string): Tag[] {
    const tag = this.tag(key)
    return Array.isArray(tag) ? tag : this.reader.reject(`'${key}' must be a list`)
  }

  flag(key: string): boolean {
    const tag = this.tag(key)
    if (!(tag instanceof Num)) return this.reader.reject(`'${key}' must be true or false`)
    if (tag.kind !== 'byte') this.reader.doubt(`a number for '${key}'`)
    return tag.value !== 0
  }

  /** The game ignores unknown keys, which hides mistakes. */
  finish(): void {
    for (const key of this.left.keys()) this.reader.doubt(`the key '${key}' in ${this.reader.version.name}`)
  }
}
