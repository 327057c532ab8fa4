import type { Spec } from '../../project/model.js'
import { specOf } from '../../project/spec-of.js'
import { ClipStore } from './audio/clips.js'
import { Player } from './audio/player.js'
import { connect } from './connection.js'
import { asSoundspec, withSound } from './logic/editing.js'
import { type Entry, entriesOf } from './logic/entries.js'
import { captionOf, clipsOf, openSnapshot, type PageProject } from './logic/project.js'
import type { Snapshot } from './protocol.js'
import { CommandBox } from './views/command-box.js'
import { Composer } from './views/composer.js'
import { byId } from './views/dom.js'
import { Library } from './views/library.js'
import { showNames } from './views/names.js'
import { showLost, showStatus } from './views/problems.js'
import { Screen } from './views/screen.js'
import { showSpecNotes } from './views/spec-notes.js'
import { TimelineView } from './views/timeline.js'

/** The spec is kept for the tab, so that reloading the page loses nothing. */
const DRAFT = 'spec'

let project: PageProject | undefined

const playButton = byId<HTMLButtonElement>('play')
const stopButton = byId<HTMLButtonElement>('stop')
const playNote = byId('play-note')
const clips = new ClipStore()
const screen = new Screen()
const commandBox = new CommandBox()
const timeline = new TimelineView(clips, playComposed)
const composer = new Composer(sessionStorage.getItem(DRAFT) ?? '', { onChange: showSpec, onSubmit: playComposed })
const library = new Library({ onPlay: playEntry, onUse: takeEntry })
const player = new Player(clips, {
  onCue: (cue, now) => screen.show(cue, now, project && captionOf(cue.event, project)),
  onTick: (spec, tick) => timeline.follow(spec, tick),
  onEnd() {
    timeline.rest()
    stopButton.disabled = true
  },
})

function showSpec(): void {
  if (!project) return
  const spec = specOf(composer.text, project)
  sessionStorage.setItem(DRAFT, composer.text)
  playButton.disabled = spec.timeline.faults.length > 0 || spec.source.trim() === ''
  playNote.textContent = ''
  showSpecNotes(spec)
  timeline.show(spec, project)
  showNames(spec, project, playComposed)
  commandBox.show(spec, project)
}

function showProject(snapshot: Snapshot): void {
  const first = project === undefined
  project = openSnapshot(snapshot)
  const entries = entriesOf(project)
  document.title = `${project.name} · SoundSpecs preview`
  byId('project').textContent = project.name
  library.show(project, entries)
  composer.show(project, entries)
  const example = entries.specs[0] ?? entries.sounds[0]
  if (first && example && composer.text === '') takeEntry(example)
  showSpec()
}

async function play(spec: Spec, within: PageProject, from = 0): Promise<void> {
  const unheard = spec.timeline.sounds.filter(({ sound }) => sound.event && clipsOf(sound.event, within).length === 0)
  const names = [...new Set(unheard.map(({ written }) => written))].join(', ')
  playNote.textContent = names && `Not heard here, since the project has no audio for it: ${names}`
  stopButton.disabled = false
  screen.clear()
  timeline.rest()
  try {
    await player.play(spec, within, from)
  } catch (error) {
    player.stop()
    playNote.textContent = error instanceof Error ? error.message : String(error)
  }
}

function playComposed(from = 0): void {
  if (project && !playButton.disabled) play(specOf(composer.text, project), project, from)
}

/** A sound is only heard, so that trying sounds leaves the spec alone. A named spec is opened as well. */
function playEntry(entry: Entry): void {
  if (!project) return
  if (!entry.sound) takeEntry(entry)
  play(specOf(entry.sound ? `${entry.spelling};` : entry.spelling, project), project)
}

function takeEntry({ sound, spelling }: Entry): void {
  if (project) composer.write(sound ? withSound(composer.text, spelling, project) : spelling)
}

function stop(): void {
  player.stop()
  screen.clear()
}

playButton.addEventListener('click', () => playComposed())
stopButton.addEventListener('click', stop)
document.addEventListener('keydown', ({ key }) => key === 'Escape' && stop())
byId('write-out').addEventListener('click', () => {
  if (!project) return
  composer.write(asSoundspec(specOf(composer.text, project).source, project))
  byId('spec').focus()
})
connect({ onStatus: showStatus, onSnapshot: showProject, onLost: showLost })
