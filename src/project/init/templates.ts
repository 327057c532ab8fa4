import { synthOgg } from '../../audio/synth.js'
import { ALL_VERSIONS } from '../../minecraft/versions.js'
import { CONFIG_VERSION, DEFAULT_CATEGORY } from '../config/config.js'
import { DEFAULT_NAMESPACE } from '../config/pack.js'

const NAMES = `
  # Goes in front of every function and trigger. Give each of your packs its own.
  namespace: ${DEFAULT_NAMESPACE}
  # name: my_map                  # the start of the names of the zips`

const EXAMPLE_SPECS = `
  welcome: chime;0.5;greeting;station.central`

const NO_SPECS = `
  # welcome: chime;0.5;greeting`

const EXAMPLE_SOUNDS = `# yaml-language-server: $schema=../schemas/sounds.schema.json
# The file sounds/station/central.ogg is the sound station.central. WAV, MP3, FLAC and Opus work too.
# A sound needs no entry here unless it has text or another property.

greeting:
  text: "§7Welcome to "   # § codes set colours and styles
  appendNext: true        # joins the next text to this one

station:
  central:
    text: "§6Central Station§7."
`

/** Apart from the example, every value in it is the default. `withNames` is false where Sandstone's config gives them. */
export function configTemplate({ withExample, withNames }: { withExample: boolean; withNames: boolean }): string {
  return `# yaml-language-server: $schema=schemas/config.schema.json
# Every key is optional. Indent with spaces, not tabs. To use a line that starts with #, delete the # and one space.
config-version: ${CONFIG_VERSION}

pack:${withNames ? NAMES : ''}
  # description: Station announcements
  # minecraft: ${ALL_VERSIONS.min.name}-${ALL_VERSIONS.max.name}
  # base-resources: ../my-pack    # a resource pack to merge into this one

sounds:
  # With [station] here, a spec can say central for station.central.
  search-path: []
  # The volume slider that the sounds obey.
  category: ${DEFAULT_CATEGORY}
  # color-char: "&"               # lets you type &6 for §6

# For players who have not chosen with /trigger ${DEFAULT_NAMESPACE}.
player-defaults:
  sound: true
  text: true

# Who may use the triggers: everyone, or tagged.
permissions:
  command: everyone
  play: everyone
  sound: everyone
  text: everyone

# A spec is sound names and delays in seconds, with ; between them.
# In the game: /function ${DEFAULT_NAMESPACE}:spec/welcome
specs:${withExample ? EXAMPLE_SPECS : NO_SPECS}
  # for_everyone_near:
  #   spec: chime;greeting
  #   targets: "@a[distance=..30]"   # so that a command block can call it

# locations:
#   platform_1: {world: overworld, x: 10.5, y: 64, z: -3.5}

# rides:
#   red_line:
#     auto: true
#     stops:
#       - {at: platform_1, radius: 3, play: welcome}

# items:
#   guide: {name: "§6Audio guide", play: welcome}

# zones:
#   hall: {at: platform_1, radius: 8, enter: welcome}
`
}

function tune(...pitches: number[]): Promise<Uint8Array> {
  return synthOgg(pitches.map((hz, index) => ({ hz, startMs: index * 250, lengthMs: 700 })))
}

export async function exampleFiles(sounds: string): Promise<[path: string, content: string | Uint8Array][]> {
  return [
    [`${sounds}/example.yml`, EXAMPLE_SOUNDS],
    [`${sounds}/chime.ogg`, await tune(659.26, 523.25, 783.99)],
    [`${sounds}/greeting.ogg`, await tune(392, 440)],
    [`${sounds}/station/central.ogg`, await tune(493.88, 523.25)],
  ]
}
