import { type Entries, type Entry, search } from '../logic/entries.js'
import type { PageProject } from '../logic/project.js'
import { byId, el, iconButton } from './dom.js'
import { entrySummary } from './entry-summary.js'

const ROW_PIXELS = 52
/** Rows made beyond each edge of the view, so that the Tab key always finds a next one. */
const SPARE_ROWS = 6
const SHELVES = ['sounds', 'specs'] as const

type Shelf = (typeof SHELVES)[number]

const EMPTY: Record<Shelf, string> = {
  sounds: 'No sounds yet. Put audio files into the folder sounds.',
  specs: 'No named specs yet. Add them under specs in config.yml.',
}

export interface LibraryEvents {
  onPlay(entry: Entry): void
  /** To add a sound to the spec, or to open a named spec. */
  onUse(entry: Entry): void
}

/** The searchable list of sounds and named specs. Only the rows in view exist, so its size does not matter. */
export class Library {
  private readonly query = byId<HTMLInputElement>('search')
  private readonly view = byId('shelf')
  private readonly list = byId('entries')
  private readonly rows = new Map<number, HTMLElement>()
  private shelf: Shelf = 'sounds'
  private contents?: { project: PageProject; entries: Entries }
  private found: Entry[] = []

  constructor(private readonly events: LibraryEvents) {
    this.query.addEventListener('input', () => this.turnTo(this.shelf))
    for (const shelf of SHELVES) byId(`show-${shelf}`).addEventListener('click', () => this.turnTo(shelf))
    byId('library').addEventListener('keydown', (event) => this.moveFocus(event))
    this.view.addEventListener('scroll', () => this.drawRows())
    new ResizeObserver(() => this.drawRows()).observe(this.view)
  }

  show(project: PageProject, entries: Entries): void {
    this.contents = { project, entries }
    this.refresh()
  }

  private turnTo(shelf: Shelf): void {
    this.shelf = shelf
    this.view.scrollTop = 0
    this.refresh()
  }

  private refresh(): void {
    for (const shelf of SHELVES) {
      const found = search(this.contents?.entries[shelf] ?? [], this.query.value)
      byId(`count-${shelf}`).textContent = found.length.toLocaleString('en')
      byId(`show-${shelf}`).setAttribute('aria-pressed', String(shelf === this.shelf))
      if (shelf === this.shelf) this.found = found
    }
    const empty = this.query.value.trim() ? 'Nothing matches.' : EMPTY[this.shelf]
    byId('no-entries').textContent = this.found.length > 0 ? '' : empty
    this.list.style.height = `${this.found.length * ROW_PIXELS}px`
    this.list.replaceChildren()
    this.rows.clear()
    this.drawRows()
  }

  /** The up and down keys walk from the search field through the rows, staying on the same kind of button. */
  private moveFocus(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return
    event.preventDefault()
    const [index = -1, row] = [...this.rows].find(([, row]) => row.contains(document.activeElement)) ?? []
    const column = row?.lastElementChild === document.activeElement ? 1 : 0
    const next = Math.min(index + (event.key === 'ArrowDown' ? 1 : -1), this.found.length - 1)
    if (!row) this.view.scrollTop = 0
    this.drawRows()
    const target = this.rows.get(next)
    target?.scrollIntoView({ block: 'nearest' })
    const control = target?.querySelectorAll('button')[column] ?? this.query
    control.focus()
  }

  /** A row that stays in view is left in place, since moving it would take the focus from it. */
  private drawRows(): void {
    const first = Math.max(Math.floor(this.view.scrollTop / ROW_PIXELS) - SPARE_ROWS, 0)
    const end = first + Math.ceil(this.view.clientHeight / ROW_PIXELS) + 2 * SPARE_ROWS
    for (const [index, row] of this.rows) {
      if (index >= first && index < end) continue
      row.remove()
      this.rows.delete(index)
    }
    for (let index = end - 1; index >= first; index--) {
      const entry = this.found[index]
      if (!entry || !this.contents || this.rows.has(index)) continue
      const row = this.row(entry, index, this.contents.project)
      this.list.insertBefore(row, this.rows.get(index + 1) ?? null)
      this.rows.set(index, row)
    }
  }

  private row(entry: Entry, index: number, project: PageProject): HTMLElement {
    const use = () => this.events.onUse(entry)
    const row = el(
      'li',
      '',
      iconButton('play', `Play ${entry.spelling}`, () => this.events.onPlay(entry)),
      entrySummary(entry, project),
      entry.sound ? iconButton('add', `Add ${entry.spelling}`, use) : iconButton('edit', `Open ${entry.spelling}`, use),
    )
    Object.assign(row.style, { top: `${index * ROW_PIXELS}px`, height: `${ROW_PIXELS}px` })
    row.setAttribute('aria-posinset', String(index + 1))
    row.setAttribute('aria-setsize', String(this.found.length))
    return row
  }
}
