import type { Action } from '../engine/command.js'
import { type Find, readEntities } from '../selectors/selector.js'
import { Unmodelled } from '../syntax/errors.js'
import type { Reader } from '../syntax/reader.js'
import type { Entity } from '../world/entity.js'

const MAX_TAGS = 1024

export function tag(reader: Reader): Action {
  const find = readEntities(reader.next())
  const operation = reader.next().literal(['add', 'remove', 'list'])
  if (operation === 'list') {
    return (source) => {
      const entities = find(source)
      return entities.length > 0 ? new Set(entities.flatMap((entity) => [...entity.tags])).size : undefined
    }
  }
  const name = reader.next().word()
  const change = ({ tags }: Entity) =>
    operation === 'remove' ? tags.delete(name) : tags.size < MAX_TAGS && !tags.has(name) && tags.add(name)
  return (source) => find(source).filter(change).length || undefined
}

export function kill(reader: Reader): Action {
  const find: Find<Entity> = reader.more() ? readEntities(reader) : ({ entity }) => (entity ? [entity] : [])
  return (source) => {
    const entities = find(source)
    for (const entity of entities) {
      if (entity.type !== 'minecraft:marker') throw new Unmodelled(`Not modelled: killing ${entity.name}`)
      if (source.world.entities.delete(entity)) source.world.scoreboard.forget(entity.holder)
    }
    return entities.length || undefined
  }
}
