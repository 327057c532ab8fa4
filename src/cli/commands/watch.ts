import { watchProject } from '../../project/watch.js'
import { EXIT, type ExitCode } from '../exit.js'
import type { BuildFlags } from '../flags.js'
import { interrupted } from '../interrupted.js'
import { reportFailure } from '../report.js'
import { run as build } from './build.js'

export async function run(folder: string, flags: BuildFlags): Promise<ExitCode> {
  const stopped = interrupted()
  let building = Promise.resolve()
  function rebuild(): Promise<void> {
    building = building.then(async () => {
      await build(folder, flags).catch(reportFailure)
      if (!flags.json)
        console.log(`Watching for changes since ${new Date().toLocaleTimeString()}. Press Ctrl+C to stop.\n`)
    })
    return building
  }

  // Watching starts first, so that an edit during the first build is not missed.
  const watcher = await watchProject(folder, rebuild)
  await rebuild()
  await stopped
  await watcher.close()
  return EXIT.done
}
