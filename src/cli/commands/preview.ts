import { PortError } from '../../preview/listen.js'
import { startPreview } from '../../preview/server.js'
import { EXIT, type ExitCode } from '../exit.js'
import { interrupted } from '../interrupted.js'

export async function run(folder: string, { port }: { port?: number }): Promise<ExitCode> {
  try {
    const preview = await startPreview(folder, { port })
    const stopped = interrupted()
    console.log(`Open ${preview.url} in your browser. Press Ctrl+C to stop.`)
    await stopped
    await preview.close()
    return EXIT.done
  } catch (error) {
    if (!(error instanceof PortError)) throw error
    console.error(`error: ${error.message}`)
    return EXIT.wrongCall
  }
}
