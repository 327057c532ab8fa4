import { cacheKey } from './cache.js'
import type { AudioFault, ClipRequest } from './clip.js'
import { convert } from './convert.js'
import { damaged, faultOf } from './faults.js'
import { readAudioFile } from './files.js'
import { type Measures, measureClean } from './measure.js'

export interface Job {
  request: ClipRequest
  /** Given when the result is to have a cache key. */
  fingerprint?: string
}

export interface Converted {
  bytes: Uint8Array
  measures: Measures
  /** Of the very bytes that were converted: the file may have changed since the job was made. */
  key?: string
}

// The codecs print their complaints, and the user gets a fault in plain words instead.
console.error = console.warn = console.log = (): void => {}

export default async function run({ request, fingerprint }: Job): Promise<Converted | AudioFault> {
  try {
    const file = readAudioFile(request.path)
    const bytes = await convert(file, request)
    const measures = measureClean(bytes)
    if (!measures) throw damaged('it cannot be made into a stream that the game plays')
    return { bytes, measures, key: fingerprint && cacheKey(fingerprint, file, request) }
  } catch (error) {
    return faultOf(error)
  }
}
