import type { Clip } from '../audio/clip.js'
import type { Category, UsableItem } from '../minecraft/ids.js'
import type { VersionRange } from '../minecraft/versions.js'
import type { Catalog, Sound } from '../soundspec/sound.js'
import type { Timeline } from '../soundspec/timeline.js'
import type { Messages } from './messages.js'

/**
 * A project folder, read and validated. Every text has § codes (`color-char` is already applied), every id has its
 * namespace, and every list and map has an order that does not depend on the machine.
 */
export interface Project {
  /** Absolute. */
  folder: string
  pack: PackSettings
  catalog: Catalog<ProjectSound>
  /** The default /playsound category. */
  category: Category
  playerDefaults: Settings
  players: PlayerFile[]
  permissions: Record<Permission, 'everyone' | 'tagged'>
  messages: Messages
  /** By name, in the order of the config. */
  specs: Map<string, NamedSpec>
  locations: Map<string, Location>
  rides: Ride[]
  items: Item[]
  zones: Zone[]
}

export interface PackSettings {
  name: string
  namespace: string
  description: string
  minecraft: VersionRange
  /** Absolute path of a folder or zip. */
  baseResources?: string
  /** The bytes of `pack.png`. */
  icon?: Uint8Array
  /** `saveOptions.world` of `sandstone.config.ts`. */
  world?: string
}

export interface ProjectSound extends Sound {
  /** The audio that we ship: none, one, or several variants. */
  clips: Clip[]
  caption?: string
  stream: boolean
  external: boolean
}

export const SETTINGS = ['sound', 'text'] as const

export type Setting = (typeof SETTINGS)[number]

export type Settings = Record<Setting, boolean>

export interface PlayerFile extends Partial<Settings> {
  /** As the file spells it. It matches `[A-Za-z0-9_.+-]{1,16}`. */
  name: string
}

export type Permission = 'command' | 'play' | Setting

export const MODES = ['overlap', 'queue', 'interrupt', 'skip'] as const

export type Mode = (typeof MODES)[number]

export interface PlayOptions {
  category?: Category
  volume?: number
  pitch?: number
  minVolume?: number
  /** Three coordinates as /playsound takes them, with single spaces. Never together with `at`. */
  pos?: string
  /** `here`, or a key of `Project.locations`. */
  at?: string
  mode?: Mode
  /** `true`: until stopped. Else the number of rounds, 2 or more. Absent: once. */
  loop?: true | number
}

/** Something to play: a named spec, or a soundspec written where a stop, an item or a zone asks for one. */
export interface Spec {
  /** The soundspec. */
  source: string
  timeline: Timeline
  options: PlayOptions
  /** Present on a named spec. */
  name?: string
  /** A function or `#tag`. */
  onEnd?: string
}

export interface NamedSpec extends Spec {
  /** Folded, and fit to be the end of a function's path and a file name on Windows. */
  name: string
  /** Default: the name. */
  label: string
  menu: boolean
  number: number
  /** A selector or a player's name. */
  targets?: string
}

/** Each coordinate is within 30,000,000 of zero. */
export interface Location {
  dimension: string
  x: number
  y: number
  z: number
}

/** Larger radii would overflow the game's 32-bit scores. */
export const MAX_STOP_RADIUS = 256

export interface Stop {
  at: Location
  /** Above 0, and at most `MAX_STOP_RADIUS`. */
  radius: number
  play: Spec
}

/** The words that end a ride task. */
export const ENDING_TASKS = ['stop', 'end', 'cancel']

/** No ride may have one of these names. */
export const BUILT_IN_TASKS = [...ENDING_TASKS, 'test']

export interface Ride {
  /** Like the name of a named spec. */
  name: string
  auto: boolean
  stops: Stop[]
  /** A function or `#tag`. */
  onMove?: string
}

/** Data that every version can hold: no null, no control character in a text, and each list of one kind of value. */
export type ItemData = boolean | number | string | ItemData[] | { [key: string]: ItemData }

export interface Item {
  /** The key under `items`. Like the name of a named spec. */
  id: string
  item: UsableItem
  name?: string
  lore: string[]
  /** Default: true. */
  glow: boolean
  /** An id is an `item_model`; a whole number is `custom_model_data`. */
  model?: string | number
  /** Never has the pack's namespace as a key: the item's own mark goes there. */
  data: Record<string, ItemData>
  play?: Spec
}

/** Both corners of a box are in one dimension. */
export type Area = { shape: 'sphere'; at: Location; radius: number } | { shape: 'box'; from: Location; to: Location }

export interface Zone {
  /** Matches `[a-z0-9_.-]+`. */
  name: string
  area: Area
  enter?: Spec
  /** Lasts one tick or more. */
  while?: Spec
  leave?: Spec
  once: boolean
  /** Never together with `once`. */
  cooldownTicks?: number
}
