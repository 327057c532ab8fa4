#!/usr/bin/env node
import module from 'node:module'

// Sandstone's code is not marked as a module, and only these versions of Node tell that by themselves.
const [major = 0, minor = 0] = process.versions.node.split('.').map(Number)
if (!(major > 22 || (major === 22 && minor >= 7) || (major === 20 && minor >= 19))) {
  console.error(
    `SoundSpecs needs Node 20.19, or 22.7 or newer, and this is ${process.version}. Get it from https://nodejs.org`,
  )
  process.exit(2)
}
// Node 22.1 and newer can keep compiled modules between runs. This must come before they load.
;(module as { enableCompileCache?(): void }).enableCompileCache?.()

// Node 20 optimises functions so eagerly that a build spends a third of its time on it. Later versions lack this flag.
if (major === 20) (await import('node:v8')).setFlagsFromString('--interrupt-budget=2000000')

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may leave early, and the work is still finished.
    if (error.code !== 'EPIPE') throw error
  })
}

const { run } = await import('./program.js')
process.exitCode = await run(process.argv)
