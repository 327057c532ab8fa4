import type { Spec } from '../../../project/model.js'
import { msToTick } from '../../../soundspec/time.js'
import type { Placed } from '../../../soundspec/timeline.js'
import { audioSourceOf, clipsOf, type PageProject } from '../logic/project.js'
import { formatMs } from '../logic/ruler.js'
import { byId, el, iconButton } from './dom.js'
import { sourceBadge } from './entry-summary.js'

function howFound({ by, entry }: Placed): string {
  return {
    name: 'by its own name',
    event: 'by the event of its audio',
    'search-path': `by the search path ${entry}`,
    undefined: 'not defined, so left to the game',
  }[by]
}

function whatIsHeard({ sound }: Placed, project: PageProject): string {
  const variants = clipsOf(sound.event, project).length
  const shipped = variants > 1 ? `One of ${variants} clips` : formatMs(sound.audioMs ?? sound.lengthMs)
  return {
    shipped: sound.audioMs === undefined ? `The audio of ${sound.event}` : shipped,
    vanilla: `The game plays ${sound.event}; the preview cannot`,
    external: `Heard if a resource pack has ${sound.event}`,
    none: 'Sends no sound',
    silent: 'No audio has this name: check the spelling, or add the file',
  }[audioSourceOf(sound, project)]
}

/** The table of how each name of the spec resolved. */
export function showNames(spec: Spec, project: PageProject, playFrom: (tick: number) => void): void {
  const rows = spec.timeline.sounds.map((placed) => {
    const tick = msToTick(placed.startMs)
    return el(
      'tr',
      '',
      el(
        'td',
        'tick',
        iconButton('play', `Play from tick ${tick}`, () => playFrom(tick)),
        String(tick),
      ),
      el('td', '', el('code', '', placed.written)),
      el('td', '', el('code', '', placed.sound.name), el('small', '', howFound(placed))),
      el('td', '', sourceBadge(audioSourceOf(placed.sound, project)), el('small', '', whatIsHeard(placed, project))),
    )
  })
  byId('names').replaceChildren(...rows)
  byId('names-card').hidden = rows.length === 0
}
