import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { loadProject } from '../project/load.js'
import { watchProject } from '../project/watch.js'
import type { Status } from './page/protocol.js'
import { type ServedProject, snapshotOf } from './snapshot.js'

const MOST_DIAGNOSTICS = 100

type Listener = (status: Status) => void

function unreadable(error: unknown): Diagnostic {
  const cause = `The project could not be read: ${error instanceof Error ? error.message : error}`
  return { severity: 'error', place: { path: '.' }, cause, remedy: 'Save a file of the project to try again.' }
}

function summaryOf(diagnostics: Diagnostic[]): Pick<Status, 'errors' | 'warnings' | 'diagnostics'> {
  const errors = diagnostics.filter(({ severity }) => severity === 'error')
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning')
  const listed = [...errors, ...warnings].slice(0, MOST_DIAGNOSTICS)
  return { errors: errors.length, warnings: warnings.length, diagnostics: listed }
}

/** A project folder, read again on every edit. */
export class LiveProject {
  /** The last reading that had no error. */
  good?: ServedProject
  private status: Status = { loading: true, ...summaryOf([]) }
  private readonly listeners = new Set<Listener>()
  private watcher?: { close(): Promise<void> }
  private reading = Promise.resolve()

  constructor(private readonly folder: string) {}

  /** The watching begins before the first reading, so that no edit falls between them. */
  async start(): Promise<void> {
    this.watcher = await watchProject(this.folder, () => this.readInTurn())
    this.readInTurn()
  }

  async stop(): Promise<void> {
    await this.watcher?.close()
    await this.reading
  }

  /** Tells the status now and on every change, until the function that it returns is called. */
  subscribe(listener: Listener): () => void {
    this.listeners.add(listener)
    listener(this.status)
    return () => this.listeners.delete(listener)
  }

  private announce(change: Partial<Status>): void {
    this.status = { ...this.status, ...change }
    for (const listener of this.listeners) listener(this.status)
  }

  private readInTurn(): Promise<void> {
    this.reading = this.reading.then(async () => {
      this.announce({ loading: true })
      const diagnostics = await this.read().catch((error) => [unreadable(error)])
      this.announce({ loading: false, progress: undefined, revision: this.good?.revision, ...summaryOf(diagnostics) })
    })
    return this.reading
  }

  private async read(): Promise<Diagnostic[]> {
    const onProgress = (done: number, total: number) => this.announce({ progress: { done, total } })
    const { project, diagnostics } = await loadProject(this.folder, { onProgress })
    if (project) this.good = await snapshotOf(project)
    return diagnostics
  }
}
