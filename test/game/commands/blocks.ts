import type { Action } from '../engine/command.js'
import { readBlockPosition } from '../syntax/coordinates.js'
import { Unmodelled } from '../syntax/errors.js'
import { readIdOrTag, readRegistered } from '../syntax/ids.js'
import type { Reader } from '../syntax/reader.js'
import type { Block } from '../world/blocks.js'
import type { Condition } from './conditions.js'

function readStates(reader: Reader): Block['states'] {
  const states = new Map<string, string>()
  if (reader.take('[')) {
    reader.entries(']', () => {
      const name = reader.string()
      reader.blanks().expect('=')
      const value = reader.blanks().string()
      if (!name || !value || states.has(name)) reader.reject(`Invalid block state '${name}'`)
      states.set(name, value)
    })
  }
  if (reader.peek() === '{') reader.unmodelled('block entity data')
  return Object.fromEntries([...states].sort())
}

export function readBlock(reader: Reader): Block {
  return { id: readRegistered(reader, 'block'), states: readStates(reader) }
}

export function setblock(reader: Reader): Action {
  const place = readBlockPosition(reader.next())
  const block = readBlock(reader.next())
  if (reader.more()) reader.literal(['replace'], ['destroy', 'keep', 'strict'])
  return ({ world, dimension, pos }) => {
    const old = world.blocks.get(dimension, place(pos))
    if (!old || JSON.stringify(old) === JSON.stringify(block)) return undefined
    world.blocks.set(dimension, place(pos), block)
    return 1
  }
}

export function readBlockCondition(reader: Reader): Condition {
  const place = readBlockPosition(reader)
  const isTag = reader.next().peek() === '#'
  const id = isTag ? readIdOrTag(reader) : readRegistered(reader, 'block')
  if (isTag) reader.references.push({ kind: 'block tag', id })
  const states = Object.entries(readStates(reader))
  return ({ world, dimension, pos }) => {
    const block = world.blocks.get(dimension, place(pos))
    if (!block) return undefined
    if (isTag ? !world.content.blockTags.get(id)?.has(block.id) : block.id !== id) return 0
    if (states.some(([name]) => !Object.hasOwn(block.states, name))) {
      throw new Unmodelled(`Not modelled: the default states of ${block.id}`)
    }
    return Number(states.every(([name, value]) => block.states[name] === value))
  }
}
