import { createServer } from 'node:http'
import { resolve } from 'node:path'
import { pageFiles } from './files.js'
import { listenOnLoopback } from './listen.js'
import { LiveProject } from './live-project.js'
import { answer } from './routes.js'

export interface PreviewOptions {
  /** 0 takes any free port. Absent: the usual one, or any other when that is busy. */
  port?: number
}

export interface Preview {
  url: string
  close(): Promise<void>
}

/** Serves the preview of a project to this computer alone. The page is up at once, and shows the reading's progress. */
export async function startPreview(folder: string, { port }: PreviewOptions = {}): Promise<Preview> {
  const files = await pageFiles()
  const live = new LiveProject(resolve(folder))
  const server = createServer((request, response) => answer(request, response, { files, live }))
  const url = await listenOnLoopback(server, port)

  async function close(): Promise<void> {
    const closed = new Promise((done) => server.close(done))
    server.closeAllConnections()
    await Promise.all([closed, live.stop()])
  }

  try {
    await live.start()
  } catch (error) {
    await close()
    throw error
  }
  return { url, close }
}
