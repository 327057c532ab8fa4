import type { Version } from '../versions.js'
import { openPack, type Pack } from './files.js'

/** The English translations of the resource packs; later packs win. */
export function loadLanguage(packs: Pack[], version: Version): Map<string, string> {
  const language = new Map<string, string>()
  for (const pack of packs) {
    for (const [path, file] of openPack(pack, 'resources', version)) {
      if (!/^[^/]+\/lang\/en_us\.json$/.test(path)) continue
      for (const [key, value] of Object.entries(file.json() as object)) {
        if (typeof value !== 'string') throw new Error(`${file.name}: ${key} is not a string`)
        // The client turns number formats into %s as it loads the file.
        language.set(key, value.replace(/%(\d+\$)?[\d.]*[df]/g, '%$1s'))
      }
    }
  }
  return language
}
