/** A pack format as [major, minor]. */
export type Format = readonly [number, number]

const RELEASES: [names: string[], data: Format, resources: Format][] = [
  [
    ['1.21', '1.21.1'],
    [48, 0],
    [34, 0],
  ],
  [
    ['1.21.2', '1.21.3'],
    [57, 0],
    [42, 0],
  ],
  [['1.21.4'], [61, 0], [46, 0]],
  [['1.21.5'], [71, 0], [55, 0]],
  [['1.21.6'], [80, 0], [63, 0]],
  [
    ['1.21.7', '1.21.8'],
    [81, 0],
    [64, 0],
  ],
  [
    ['1.21.9', '1.21.10'],
    [88, 0],
    [69, 0],
  ],
  [['1.21.11'], [94, 1], [75, 0]],
  [
    ['26.1', '26.1.1', '26.1.2'],
    [101, 1],
    [84, 0],
  ],
  [['26.2'], [107, 1], [88, 0]],
  [['26.3'], [121, 0], [97, 1]],
]

/** Each behaviour that differs between releases, with the data format that brought it. */
const SINCE = {
  itemModel: 57,
  modelDataLists: 61,
  /** The new SNBT grammar, mixed lists, and text components as SNBT. */
  modernSnbt: 71,
  soundStaysInDimension: 71,
  uiCategory: 80,
  refusesScheduledMacro: 81,
  minorFormats: 88,
  quotesNbtText: 101,
  scheduleClearTakesId: 121,
}

export type Version = { name: string; data: Format; resources: Format } & Record<keyof typeof SINCE, boolean>

export const VERSIONS = RELEASES.flatMap(([names]) => names)

export function versionOf(name: string): Version {
  const release = RELEASES.find(([names]) => names.includes(name))
  if (!release) throw new Error(`Unknown Minecraft version ${name}`)
  const [, data, resources] = release
  const features = Object.entries(SINCE).map(([feature, format]) => [feature, data[0] >= format])
  return { name, data, resources, ...Object.fromEntries(features) }
}
