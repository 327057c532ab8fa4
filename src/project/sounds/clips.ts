import { join } from 'node:path'
import type { AudioFault, Clip, ClipOptions, ClipRequest } from '../../audio/clip.js'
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
  const requests = definitions.flatMap(({ audio, properties: { positional = false, trim = false, loudness } }) =>
    audio.map(
      ({ path }): ClipRequest => ({
        path: join(folder.root, path),
        mono: positional,
        trim,
        ...(typeof loudness === 'number' && { loudness }),
      }),
    ),
  )
  const results = (await prepareClips(requests, options)).values()
  return definitions.map(({ audio }) =>
    audio.flatMap(({ path }) => {
      const result = results.next().value as Clip | AudioFault
      return 'cause' in result ? (folder.report.error(fileSpot(path), result.cause, result.remedy) ?? []) : result
    }),
  )
}
