import { parseId } from '../syntax/ids.js'
import type { PackFile } from './files.js'

interface Entry {
  /** An id, or another tag with its `#`. */
  id: string
  required: boolean
  file: string
}

function toEntry(value: unknown, file: string): Entry {
  const { id: text, required = true } = (typeof value === 'string' ? { id: value } : (value ?? {})) as Partial<Entry>
  const id = typeof text === 'string' && parseId(text.replace(/^#/, ''))
  if (!id || typeof required !== 'boolean') throw new Error(`${file}: invalid entry ${JSON.stringify(value)}`)
  return { id: text.startsWith('#') ? `#${id}` : id, required, file }
}

/** The tags of one kind, merged over packs. */
export class Tags {
  private readonly entries = new Map<string, Entry[]>()

  add(tag: string, file: PackFile): void {
    const { values, replace = false } = (file.json() ?? {}) as { values?: unknown; replace?: unknown }
    if (!Array.isArray(values) || typeof replace !== 'boolean') throw new Error(`${file.name}: not a tag file`)
    const kept = replace ? [] : (this.entries.get(tag) ?? [])
    this.entries.set(tag, [...kept, ...values.map((value) => toEntry(value, file.name))])
  }

  /** Each tag's members, in order and without repeats. */
  resolve(exists: (id: string) => boolean): Map<string, Set<string>> {
    const members = (tag: string, within: string[]): string[] =>
      (this.entries.get(tag) ?? []).flatMap(({ id, required, file }) => {
        if (within.includes(id)) throw new Error(`${file}: ${id} contains itself`)
        if (this.entries.has(id)) return members(id, [...within, id])
        if (exists(id)) return [id]
        if (required) throw new Error(`${file}: the required entry ${id} is missing`)
        return []
      })
    return new Map([...this.entries.keys()].map((tag) => [tag, new Set(members(tag, [tag]))]))
  }
}
