import type { Action, Call } from '../engine/command.js'
import { readCompound } from '../nbt/snbt.js'
import { readId, readIdOrTag } from '../syntax/ids.js'
import { readTime } from '../syntax/numbers.js'
import type { Reader, Reference } from '../syntax/reader.js'
import { onlyTag, readDataSource } from './data.js'

export function readFunctionId(reader: Reader, kind?: Reference['kind']): string {
  const id = readIdOrTag(reader)
  reader.references.push({ id, kind: kind ?? (reader.done ? 'call' : 'call with arguments') })
  return id
}

export function readCall(reader: Reader): Call {
  const id = readFunctionId(reader.next())
  if (!reader.more()) return { kind: 'call', id }
  if (!reader.take('with ')) {
    const inline = readCompound(reader)
    return { kind: 'call', id, readArguments: () => inline }
  }
  const select = readDataSource(reader)
  return {
    kind: 'call',
    id,
    readArguments(source) {
      const tag = onlyTag(select(source))
      return tag instanceof Map ? tag : undefined
    },
  }
}

export function schedule(reader: Reader): Action {
  if (reader.next().literal(['function', 'clear']) === 'clear') {
    const name = reader.version.scheduleClearTakesId ? readId(reader.next()) : reader.next().match(/.*/sy)
    return ({ world }) => world.schedule.clear(name) || undefined
  }
  const id = readFunctionId(reader.next(), 'call')
  const ticks = readTime(reader.next())
  const append = reader.more() && reader.literal(['append', 'replace']) === 'append'
  return ({ world }) => {
    if (!id.startsWith('#')) {
      const fn = world.content.callable.get(id)?.[0]
      if (!fn || (fn.isMacro && world.version.refusesScheduledMacro)) return undefined
    }
    if (ticks === 0) return undefined
    if (!append) world.schedule.clear(id)
    return world.schedule.add(id, ticks) % 0x7fff_ffff
  }
}

/** The game waits for the packs, so the caller's later lines already call the new functions. */
export function reload(): Action {
  return ({ world }) => {
    world.reload()
    return 0
  }
}
