import type { AudioFault, Clip, ClipOptions, ClipRequest } from './clip.js'
import { Conversions } from './conversions.js'
import { AudioError, faultOf } from './faults.js'
import { readAudioFile } from './files.js'
import { type Measures, matches, measureClean } from './measure.js'

/** A clip or a fault for each request, in their order. Equal requests share one result. */
export async function prepareClips(
  requests: readonly ClipRequest[],
  options: ClipOptions,
): Promise<(Clip | AudioFault)[]> {
  const conversions = new Conversions(options)
  const results = new Map<string, Clip | AudioFault>()
  const waiting: ClipRequest[] = []
  for (const [id, request] of new Map(requests.map((request) => [idOf(request), request]))) {
    const result = withoutConverting(request, conversions)
    if (result) results.set(id, result)
    else waiting.push(request)
  }
  for (const [request, result] of await conversions.make(waiting)) results.set(idOf(request), result)
  return requests.map((request) => results.get(idOf(request)) as Clip | AudioFault)
}

function idOf({ path, mono, trim, loudness }: ClipRequest): string {
  return `${mono} ${trim} ${loudness} ${path}`
}

/** A clean file is checked afresh in every build: that is about as quick as hashing it for a cache would be. */
function withoutConverting(request: ClipRequest, conversions: Conversions): Clip | AudioFault | undefined {
  try {
    const file = readAudioFile(request.path)
    const clean = request.trim || request.loudness !== undefined ? undefined : measureClean(file)
    if (clean && (clean.channels === 1 || !request.mono)) return { ...clean, read: fileReader(request.path, clean) }
    return conversions.cached(request, file)
  } catch (error) {
    return faultOf(error)
  }
}

function fileReader(path: string, measures: Measures): Clip['read'] {
  return () => {
    try {
      const bytes = readAudioFile(path)
      if (matches(bytes, measures)) return bytes
    } catch {
      // It could be read when it was measured, so this too is a change.
    }
    throw new AudioError(`${path} was changed or removed while it was in use.`, 'Try again once it is saved.')
  }
}
