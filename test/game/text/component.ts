import { type Path, readPath } from '../nbt/path.js'
import { readTag } from '../nbt/snbt.js'
import { Num, type Tag } from '../nbt/tag.js'
import { type Find, readEntities, readHolders } from '../selectors/selector.js'
import { parseId } from '../syntax/ids.js'
import { Reader } from '../syntax/reader.js'
import type { Entity } from '../world/entity.js'
import { Fields } from './fields.js'
import { readJson } from './json.js'

export const FLAGS = ['bold', 'italic', 'underlined', 'strikethrough', 'obfuscated'] as const
const COLOR = /^(#[\da-fA-F]{6}|black|gold|yellow|white|light_purple|dark_purple|(dark_)?(blue|green|aqua|red|gray))$/
const CLICK_KEYS = new Map(
  Object.entries({ run_command: 'command', suggest_command: 'command', open_url: 'url', copy_to_clipboard: 'value' }),
)

export type Style = { color?: string; click?: { command?: string } } & { [flag in (typeof FLAGS)[number]]?: boolean }

export type Content =
  | { kind: 'text'; text: string }
  | { kind: 'translate'; key: string; fallback?: string; args: Component[] }
  /** Without `holders`, the reader's own score. */
  | { kind: 'score'; holders?: Find<string>; objective: string }
  | { kind: 'selector'; find: Find<Entity>; separator?: Component }
  | { kind: 'nbt'; storage: string; path: Path; interpret: boolean; plain: boolean; separator?: Component }

export interface Component {
  content: Content
  style: Style
  hover?: Component
  extra: Component[]
}

export function literal(text: string, style: Style = {}, extra: Component[] = []): Component {
  return { content: { kind: 'text', text }, style, extra }
}

function argumentOf(reader: Reader, tag: Tag): Component {
  if (!(tag instanceof Num)) return toComponent(reader, tag)
  if (tag.kind !== 'int') reader.doubt('a translation argument that is a number but not an int')
  return literal(`${tag.value}`)
}

function contentOf(fields: Fields): Content {
  const { reader } = fields
  const { version } = reader
  const separator = () => (fields.has('separator') ? toComponent(reader, fields.tag('separator')) : undefined)
  if (fields.has('type')) {
    const type = fields.string('type')
    if (!fields.has(type === 'translatable' ? 'translate' : type)) reader.reject(`Not a component of type '${type}'`)
  }
  if (fields.has('text')) return { kind: 'text', text: fields.string('text') }
  if (fields.has('translate')) {
    const fallback = fields.has('fallback') ? fields.string('fallback') : undefined
    const args = fields.has('with') ? fields.list('with').map((tag) => argumentOf(reader, tag)) : []
    return { kind: 'translate', key: fields.string('translate'), fallback, args }
  }
  if (fields.has('score')) {
    const score = new Fields(reader, fields.tag('score'))
    const [name, objective] = [score.string('name'), score.string('objective')]
    score.finish()
    return { kind: 'score', objective, holders: name === '*' ? undefined : Reader.whole(name, version, readHolders) }
  }
  if (fields.has('selector')) {
    return {
      kind: 'selector',
      find: Reader.whole(fields.string('selector'), version, readEntities),
      separator: separator(),
    }
  }
  if (fields.has('nbt') && fields.has('storage')) {
    const interpret = fields.has('interpret') && fields.flag('interpret')
    const plain = version.quotesNbtText && fields.has('plain') && fields.flag('plain')
    if (interpret && plain) reader.reject("'interpret' and 'plain' exclude each other")
    const storage = parseId(fields.string('storage')) ?? reader.reject('Invalid storage id')
    const path = Reader.whole(fields.string('nbt'), version, readPath)
    return { kind: 'nbt', storage, path, interpret, plain, separator: separator() }
  }
  if (['nbt', 'keybind', 'sprite', 'player'].some((key) => fields.has(key))) reader.unmodelled('this kind of component')
  return reader.reject('A component needs text, translate, score, selector or nbt')
}

function clickOf(fields: Fields): Style['click'] {
  const { reader } = fields
  const action = fields.string('action')
  const key = CLICK_KEYS.get(action) ?? reader.unmodelled(`the click action '${action}'`)
  const value = fields.string(reader.version.modernSnbt ? key : 'value')
  fields.finish()
  if (key === 'command' && /[^ -\uffff]|[§\x7f]/.test(value)) {
    if (reader.version.modernSnbt) reader.reject('Disallowed character in a click command')
    reader.doubt('a click command with characters that the client removes')
  }
  if (key === 'url' && !/^https?:\/\/[\w.~:/?#@!$&'()*+,;=-]+$/.test(value)) reader.doubt(`the address '${value}'`)
  if (action !== 'run_command') return {}
  if (!reader.version.modernSnbt && !value.startsWith('/')) reader.doubt('run_command without its slash')
  return { command: value }
}

function hoverOf(fields: Fields): Component {
  const { reader } = fields
  if (fields.string('action') !== 'show_text') reader.unmodelled('a hover action other than show_text')
  const hover = toComponent(reader, fields.tag(reader.version.modernSnbt ? 'value' : 'contents'))
  fields.finish()
  return hover
}

function toComponent(reader: Reader, tag: Tag): Component {
  if (typeof tag === 'string') return literal(tag)
  if (Array.isArray(tag)) {
    const [first, ...rest] = tag.map((item) => toComponent(reader, item))
    return first ? { ...first, extra: [...first.extra, ...rest] } : reader.reject('An empty list is not a component')
  }
  const fields = new Fields(reader, tag)
  const component: Component = { content: contentOf(fields), style: {}, extra: [] }
  const { style } = component
  if (fields.has('extra')) {
    component.extra = fields.list('extra').map((item) => toComponent(reader, item))
    if (component.extra.length === 0) reader.reject("'extra' must not be empty")
  }
  if (fields.has('color')) {
    style.color = fields.string('color')
    if (!COLOR.test(style.color)) reader.reject(`Invalid color '${style.color}'`)
  }
  for (const flag of FLAGS) if (fields.has(flag)) style[flag] = fields.flag(flag)
  const [click, hover] = reader.version.modernSnbt ? ['click_event', 'hover_event'] : ['clickEvent', 'hoverEvent']
  if (fields.has(click)) style.click = clickOf(new Fields(reader, fields.tag(click)))
  if (fields.has(hover)) component.hover = hoverOf(new Fields(reader, fields.tag(hover)))
  fields.finish()
  return component
}

/** A component as a command's argument: JSON up to 1.21.4, then SNBT. */
export function readComponent(reader: Reader): Component {
  return toComponent(reader, reader.version.modernSnbt ? readTag(reader) : readJson(reader))
}

/** A component kept in NBT: a string of JSON up to 1.21.4, then the tag itself. */
export function storedComponent(reader: Reader, tag: Tag): Component {
  if (reader.version.modernSnbt) return toComponent(reader, tag)
  if (typeof tag !== 'string') reader.reject('A stored component must be a string of JSON before 1.21.5')
  return Reader.whole(tag, reader.version, readComponent)
}
