import { foldName } from '../soundspec/names.js'
import type { Catalog } from '../soundspec/sound.js'
import { buildTimeline } from '../soundspec/timeline.js'
import type { Spec } from './model.js'

/** The named spec if the whole text is the name of one, else the soundspec, with its faults in `timeline.faults`. */
export function specOf(text: string, project: { specs: ReadonlyMap<string, Spec>; catalog: Catalog }): Spec {
  const named = project.specs.get(foldName(text.trim()))
  return named ?? { source: text, timeline: buildTimeline(text, project.catalog), options: {} }
}
