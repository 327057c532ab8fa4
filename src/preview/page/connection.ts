import type { Snapshot, Status } from './protocol.js'

export interface ConnectionEvents {
  onStatus(status: Status): void
  onSnapshot(snapshot: Snapshot): void
  /** The server is gone. The browser keeps trying, and a status follows when it is back. */
  onLost(): void
}

/** Follows the project as it is edited. */
export function connect({ onStatus, onSnapshot, onLost }: ConnectionEvents): void {
  let source: EventSource | undefined
  let wanted: string | undefined

  async function receive(status: Status): Promise<void> {
    onStatus(status)
    if (status.revision === undefined || status.revision === wanted) return
    wanted = status.revision
    const snapshot: Snapshot | undefined = await fetch('/project.json')
      .then((response) => response.json())
      .catch(() => undefined)
    if (wanted !== status.revision) return
    if (snapshot) onSnapshot(snapshot)
    else wanted = undefined
  }

  // A browser opens only six connections to a server, so a hidden tab gives up its own and catches up when shown.
  function follow(): void {
    source?.close()
    if (document.hidden) return
    source = new EventSource('/events')
    source.addEventListener('message', (message) => receive(JSON.parse(message.data)))
    source.addEventListener('error', onLost)
  }

  document.addEventListener('visibilitychange', follow)
  follow()
}
