/** Windows cannot make a file or folder with one of these names. */
const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/
const MAX_PART = 200

/** Hands out the names of audio files within one namespace: never the same twice, and none that a disk would refuse. */
export class AudioNames {
  private readonly taken: Set<string>

  /** `occupied`: paths in the pack that hold something else. */
  constructor(
    private readonly namespace: string,
    occupied: Iterable<string>,
  ) {
    this.taken = new Set(occupied)
  }

  /** `a.b.c` becomes `a/b/c`. `name` goes into sounds.json, and `path` is the file's place in the pack. */
  claim(eventPath: string): { name: string; path: string } {
    const parts = eventPath.split(/[./]/).map((part) => (part === '' || DEVICE.test(part) ? `${part}_` : part))
    const stem = parts.map((part) => part.slice(0, MAX_PART)).join('/')
    for (let count = 1; ; count++) {
      const name = count === 1 ? stem : `${stem}-${count}`
      const path = `assets/${this.namespace}/sounds/${name}.ogg`
      if (this.taken.has(path)) continue
      this.taken.add(path)
      return { name: `${this.namespace}:${name}`, path }
    }
  }
}
