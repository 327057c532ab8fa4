import type { PackFile } from './files.js'

/** The English translations of the resource packs; later packs win. */
export function loadLanguage(packs: Map<string, PackFile>[]): Map<string, string> {
  const language = new Map<string, string>()
  for (const [path, file] of packs.flatMap((files) => [...files])) {
    if (!/^[^/]+\/lang\/en_us\.json$/.test(path)) continue
    for (const [key, value] of Object.entries(file.json() as object)) {
      if (typeof value !== 'string') throw new Error(`${file.name}: ${key} is not a string`)
      // The client turns number formats into %s as it loads the file.
      language.set(key, value.replace(/%(\d+\$)?[\d.]*[df]/g, '%$1s'))
    }
  }
  return language
}
