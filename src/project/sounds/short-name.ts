/** A sound's name as people write it. */
export function shortName(name: string): string {
  return name.replace(/^minecraft:/, '')
}
