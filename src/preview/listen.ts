import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'

const LOOPBACK = '127.0.0.1'
/** A fixed port lets an open tab find the preview again after a restart. */
const USUAL_PORT = 25580
const REFUSALS: Record<string, string> = {
  EADDRINUSE: 'is in use, perhaps by another preview',
  EACCES: 'is reserved on this computer',
}

/** The port that was asked for cannot be had. The message is for the user, and names the remedy. */
export class PortError extends Error {}

/** Gives the reason when the system refuses the port. */
async function tryPort(server: Server, port: number): Promise<string | undefined> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening')
    return undefined
  } catch (error) {
    const refusal = REFUSALS[(error as NodeJS.ErrnoException).code ?? '']
    if (!refusal) throw error
    return refusal
  }
}

/** Gives the address of the page. */
export async function listenOnLoopback(server: Server, port: number | undefined): Promise<string> {
  let refusal = await tryPort(server, port ?? USUAL_PORT)
  if (refusal && port === undefined) refusal = await tryPort(server, 0)
  if (refusal)
    throw new PortError(`Port ${port ?? USUAL_PORT} ${refusal}. Choose another with --port, or leave that out.`)
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`
}
