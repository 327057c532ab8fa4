/** An audio file, and what is to be done to it. */
export interface ClipRequest {
  /** Absolute. */
  path: string
  mono: boolean
  trim: boolean
  /** LUFS. */
  loudness?: number
}

/** One whole Ogg Vorbis stream of one or two channels, as it goes into the resource pack. */
export interface Clip {
  /** Rounded half up. */
  lengthMs: number
  channels: 1 | 2
  /** Of the bytes that `read` gives. */
  size: number
  crc32: number
  /** Reads the bytes anew on each call, so that a large project is never in memory as a whole. */
  read(): Uint8Array
}

/** Why a file gives no clip, in words for someone who does not program. */
export interface AudioFault {
  cause: string
  remedy: string
}

export interface ClipOptions {
  /** Where measurements and conversions are kept between builds. Absent: nothing is kept or reused. */
  cacheFolder?: string
  /** Use the cache and write nothing. */
  readOnly?: boolean
  /** Called as conversions finish. */
  onProgress?: (done: number, total: number) => void
}
