import { join } from 'node:path'
import type { Clip, ClipOptions, ClipRequest } from '../../audio/clip.js'
import { prepareClips } from '../../audio/clips.js'
import { fileSpot } from '../../diagnostics/source.js'
import type { Folder } from '../files/read.js'
import type { Definition } from './definitions.js'

/** The clips of each definition, in order. Sounds that want the same of one file share its clip. */
export async function clipsOf(
  definitions: readonly Definition[],
  folder: Folder,
  options: ClipOptions,
): Promise<Clip[][]> {
  const requests: ClipRequest[] = []
  const paths: string[] = []
  const places = new Map<string, number>()
  const wanted = definitions.map(({ audio, properties: { positional = false, trim = false, loudness = false } }) =>
    audio.map(({ path }) => {
      const key = `${positional} ${trim} ${loudness} ${path}`
      if (!places.has(key)) {
        places.set(key, requests.length)
        paths.push(path)
        requests.push({
          path: join(folder.root, path),
          mono: positional,
          trim,
          ...(typeof loudness === 'number' && { loudness }),
        })
      }
      return places.get(key) as number
    }),
  )
  const clips = (await prepareClips(requests, options)).map((result, index) =>
    'cause' in result ? folder.report.error(fileSpot(paths[index] as string), result.cause, result.remedy) : result,
  )
  return wanted.map((indexes) => indexes.flatMap((index) => clips[index] ?? []))
}
