import type { Version } from '../versions.js'
import { Rejected, Unmodelled } from './errors.js'

const WORD = /[\w.+-]*/y
const NUMBER = /[\d.-]*/y
const TOKEN = /[^ ]*/y
const BLANKS = /[^\S\u00a0\u2007\u202f\ufeff]*/y

/** Something in the packs that a line names, checked once the packs are known. */
export interface Reference {
  kind: 'call' | 'call with arguments' | 'block tag'
  id: string
}

/** A cursor over one command, with Brigadier's rules for words, numbers, quotes and spaces. */
export class Reader {
  at = 0
  readonly references: Reference[] = []
  private firstDoubt?: string

  constructor(
    readonly text: string,
    readonly version: Version,
  ) {}

  /** Reads all of `text` with `read`. */
  static whole<T>(text: string, version: Version, read: (reader: Reader) => T): T {
    const reader = new Reader(text, version)
    const value = read(reader)
    if (!reader.done) reader.reject('Trailing data')
    if (reader.firstDoubt) throw new Unmodelled(`Not modelled: ${reader.firstDoubt}`)
    return value
  }

  get done(): boolean {
    return this.at >= this.text.length
  }

  peek(ahead = 0): string {
    return this.text.charAt(this.at + ahead)
  }

  reject(reason: string): never {
    throw new Rejected(`${reason} at column ${this.at + 1}`)
  }

  unmodelled(what: string): never {
    throw new Unmodelled(`Not modelled: ${what}`)
  }

  /** Like `unmodelled`, but reading goes on, since the game may yet reject the rest of the line. */
  doubt(what: string): void {
    this.firstDoubt ??= what
  }

  take(text: string): boolean {
    if (!this.text.startsWith(text, this.at)) return false
    this.at += text.length
    return true
  }

  expect(text: string): void {
    if (!this.take(text)) this.reject(`Expected '${text}'`)
  }

  /** Consumes what a sticky pattern matches here, which may be nothing. */
  match(pattern: RegExp): string {
    const start = this.at
    pattern.lastIndex = start
    if (pattern.test(this.text)) this.at = pattern.lastIndex
    return this.text.slice(start, this.at)
  }

  blanks(): this {
    this.match(BLANKS)
    return this
  }

  /** Steps over the one space before the next argument. */
  next(): this {
    if (!this.more()) this.reject('Incomplete command')
    return this
  }

  /** Steps to the next argument, if the line has one. */
  more(): boolean {
    if (this.done) return false
    if (!this.take(' ')) this.reject('Expected whitespace to end one argument')
    if (this.done) this.reject('Trailing space')
    return true
  }

  token(): string {
    return this.match(TOKEN)
  }

  /** One of `modelled`. `others` are the remaining literals that the game has in this place. */
  literal<const T extends string>(modelled: readonly T[], others: readonly string[] = []): T {
    const token = this.token()
    if (others.includes(token)) this.unmodelled(`'${token}'`)
    return modelled.find((literal) => literal === token) ?? this.reject(`Unknown word '${token}'`)
  }

  /** The entry of `table` that the next literal names. */
  choose<T>(table: Record<string, T>, others: readonly string[] = []): T {
    return table[this.literal(Object.keys(table), others)] as T
  }

  unquoted(): string {
    return this.match(WORD)
  }

  word(): string {
    const word = this.unquoted()
    if (!word) this.doubt('an empty word')
    return word
  }

  atQuote(): boolean {
    return this.peek() === '"' || this.peek() === "'"
  }

  /** A quoted string. Unless `readEscape` says otherwise, only the backslash and the enclosing quote can be escaped. */
  quoted(readEscape?: (reader: Reader) => string): string {
    const quote = this.peek()
    let value = ''
    for (let start = ++this.at; !this.done; ) {
      const character = this.text[this.at++]
      if (character !== quote && character !== '\\') continue
      value += this.text.slice(start, this.at - 1)
      if (character === quote) return value
      if (readEscape) value += readEscape(this)
      else if (this.take(quote)) value += quote
      else if (this.take('\\')) value += '\\'
      else this.reject('Invalid escape sequence')
      start = this.at
    }
    return this.reject('Unclosed quoted string')
  }

  string(): string {
    return this.atQuote() ? this.quoted() : this.unquoted()
  }

  int(min?: number): number {
    const value = this.asInt(this.match(NUMBER))
    if (min !== undefined && value < min) this.reject(`Integer must not be less than ${min}`)
    return value
  }

  double(): number {
    return this.asDouble(this.match(NUMBER))
  }

  /** Checked as a 32-bit float, but given as it was typed, so that tests can compare it. */
  float(min = -Infinity, max = Infinity): number {
    const value = this.double()
    if (Math.fround(value) < min || Math.fround(value) > max) this.reject(`Float must be from ${min} to ${max}`)
    if (!Number.isFinite(Math.fround(value))) this.reject('Float is too large')
    return value
  }

  asInt(text: string): number {
    const value = Number(text)
    if (!/^-?\d+$/.test(text) || value !== (value | 0)) this.reject(`Invalid integer '${text}'`)
    return value | 0
  }

  asDouble(text: string): number {
    if (!/^-?(\d+\.?\d*|\.\d+)$/.test(text)) this.reject(`Invalid number '${text}'`)
    return Number(text)
  }

  /** Reads comma-separated entries up to `close`. A trailing comma is allowed. */
  entries(close: string, readEntry: () => void): void {
    while (this.blanks().peek() !== close) {
      readEntry()
      if (!this.blanks().take(',')) break
    }
    this.expect(close)
  }
}
