import { quoted, type Report } from '../../diagnostics/report.js'
import type { Spot } from '../../diagnostics/source.js'
import type { Category } from '../../minecraft/ids.js'
import { ALL_VERSIONS, has, type VersionRange, versionsIn } from '../../minecraft/versions.js'
import type { Catalog } from '../../soundspec/sound.js'
import { formatCount, INPUT_LIMITS } from '../limits.js'
import type { Location, NamedSpec, Spec } from '../model.js'
import { located } from '../shapes/collections.js'
import { simpleName } from '../shapes/names.js'
import { reportKind, type Shape, scalar, type ValueOf } from '../shapes/shape.js'
import { checkTextSize } from '../shapes/text.js'
import type { Unbacked } from '../sounds/silence.js'
import { specOf } from '../spec-of.js'
import { within } from '../tree/node.js'

/** Kept as typed, so that a fault can be shown at its column. */
const specText = scalar('a soundspec', { type: ['string', 'number'] }, (_, __, { node }) => node.text)

const soundspec: Shape<string> = {
  schema: specText.schema,
  read(node, key, reading) {
    if (node.kind !== 'list') return specText.read(node, key, reading)
    const elements = node.items.flatMap((item) => (item.kind === 'text' ? item.text : []))
    const remedy = `Write it on one line, with ; between the elements: ${quoted(elements.join(';') || 'tone;1;next_stop')}`
    return reportKind(node, key, 'a soundspec', remedy, reading)
  },
}

export const SPEC = located(soundspec)

export const LOCATION = located(simpleName)

/** What one part of the config refers to in another, or in the sounds folder. */
export class Links {
  readonly specs = new Map<string, NamedSpec>()
  /** A faulty location has no value, and is not reported again where it is used. */
  readonly locations = new Map<string, Location | undefined>()
  /** The names in specs that nothing defines. */
  readonly unbacked: Unbacked[] = []

  private cues = 0

  constructor(
    readonly report: Report,
    private readonly catalog: Catalog,
    readonly minecraft: VersionRange,
    /** Whether their files could be read to the end. If not, what they might define is not reported as missing. */
    readonly whole: { config: boolean; sounds: boolean },
  ) {}

  /** A soundspec, or a named spec if `specs` has one of that name. */
  spec({ value, node }: ValueOf<typeof SPEC>, specs: ReadonlyMap<string, Spec> = this.specs): Spec {
    const { report, catalog } = this
    const spec = specOf(this.cues > INPUT_LIMITS.cues ? '' : value, { specs, catalog })
    if (spec.name !== undefined) return spec
    this.cues += spec.timeline.sounds.length
    if (this.cues > INPUT_LIMITS.cues) {
      const cause = `The specs hold more than ${formatCount(INPUT_LIMITS.cues)} sounds in all.`
      report.error({ source: node.source }, cause, 'Split the project into several, each with its own namespace.')
    }
    for (const { start, cause, remedy } of spec.timeline.faults) report.error(within(node, start), cause, remedy)
    const mayBeSpec = specs.size > 0 && !value.includes(';')
    for (const { by, sound, text, start, end } of spec.timeline.sounds) {
      const spot = within(node, start)
      if (text !== undefined && text !== sound.text)
        checkTextSize(text, 'The text that appendNext joins here', spot, report)
      if (by === 'undefined') this.unbacked.push({ name: sound.name, spot, typed: value.slice(start, end), mayBeSpec })
    }
    return spec
  }

  checkLoop({ timeline }: Spec, spot: Spot): void {
    if (timeline.ticks > 0 || timeline.faults.length > 0 || !this.whole.sounds) return
    const remedy = 'End the spec with a delay, as in rain;2, or give its sound a length.'
    this.report.error(spot, 'This would be a loop of no ticks: the spec takes no time.', remedy)
  }

  location({ value, node }: ValueOf<typeof LOCATION>): Location | undefined {
    if (this.locations.has(value) || !this.whole.config) return this.locations.get(value)
    const hint = this.report.didYouMean(value, [...this.locations.keys()])
    const remedy = `${hint}Add it under locations:, as in ${value}: {x: 10, y: 64, z: -3}`
    return this.report.error(node, `There is no location ${value}.`, remedy)
  }

  checkCategory(category: Category | undefined, spot: Spot | undefined): void {
    if (category !== 'ui' || !spot || has(this.minecraft.min, 'uiCategory')) return
    const since = versionsIn(ALL_VERSIONS).find((version) => has(version, 'uiCategory'))?.name
    const cause = `Minecraft ${this.minecraft.min.name} has no category ui: it came with ${since}.`
    const range = `${since}-${ALL_VERSIONS.max.name}`
    this.report.error(
      spot,
      cause,
      `Choose another, or build for ${range}: with minecraft under pack, or with --minecraft, which wins.`,
    )
  }
}
