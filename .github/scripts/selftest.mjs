// Usage: node selftest.mjs <namespace> <command that starts the server...>
// Runs <namespace>:selftest from the server's console. Exits with 0 only when it reports a pass.
import { spawn } from 'node:child_process'
import { createInterface } from 'node:readline'

const WAIT_SECONDS = { start: 300, verdict: 60, stop: 60 }
const LOAD_FAULT = /Failed to load function|Couldn't load tag|Unknown function/

const [namespace, command, ...args] = process.argv.slice(2)
const server = spawn(command, args, { stdio: ['pipe', 'pipe', 'inherit'] })
let verdict
let timer

function after(seconds, action) {
  clearTimeout(timer)
  timer = setTimeout(action, seconds * 1000)
}

function conclude(result) {
  if (verdict) return
  verdict = result
  server.stdin.write('stop\n')
  after(WAIT_SECONDS.stop, () => server.kill('SIGKILL'))
}

after(WAIT_SECONDS.start, () => conclude('the server did not start'))
server.on('error', (error) => console.error(error.message))
server.stdin.on('error', () => console.error('The server no longer takes commands.'))

createInterface({ input: server.stdout }).on('line', (line) => {
  console.log(line)
  if (LOAD_FAULT.test(line)) conclude('the datapack did not load')
  else if (line.includes('Selftest failed')) conclude('failed')
  else if (line.includes('Selftest passed')) conclude('passed')
  else if (/\bDone \(/.test(line) && !verdict) {
    server.stdin.write('forceload add 0 0\n')
    // The chunk, and the pack's own load function, need a few ticks.
    after(2, () => {
      server.stdin.write(`function ${namespace}:selftest\n`)
      after(WAIT_SECONDS.verdict, () => conclude('no answer'))
    })
  }
})

server.on('close', () => {
  clearTimeout(timer)
  console.log(`Result: ${verdict ?? 'the server stopped early'}`)
  process.exitCode = verdict === 'passed' ? 0 : 1
})
