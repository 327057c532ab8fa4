import { z } from 'zod'
import { isId } from '../../minecraft/ids.js'

/** What the game accepts in the JSON files that are merged. It drops a whole file for one bad entry, ours included. */

const NAME = 'A name here may have only a-z, 0-9 and _ . - /, with no upper case.'
const ABOVE_ZERO = 'This must be a number above 0.'
const WHOLE = 'This must be a whole number.'
const FLAG = z.boolean('This must be true or false.').optional()
const object = <Shape extends z.ZodRawShape>(shape: Shape) => z.looseObject(shape, 'This must be an object: { ... }.')

const variant = object({
  name: z.string('Each sound needs a "name", in quotes.').refine(isId, NAME),
  type: z.enum(['file', 'event'], 'This must be "file" or "event".').optional(),
  volume: z.number(ABOVE_ZERO).positive(ABOVE_ZERO).optional(),
  pitch: z.number(ABOVE_ZERO).positive(ABOVE_ZERO).optional(),
  weight: z.number(ABOVE_ZERO).min(1, 'This must be 1 or more.').optional(),
  attenuation_distance: z.number(WHOLE).optional(),
  stream: FLAG,
  preload: FLAG,
})

const event = object({
  replace: FLAG,
  subtitle: z.string('This must be a translation key, in quotes.').optional(),
  sounds: z
    .array(
      z.preprocess((name) => (typeof name === 'string' ? { name } : name), variant),
      'This must be a list: [ ... ].',
    )
    .optional(),
})

const WHOLE_FILE = 'The file must hold one object: { ... }.'

export const SOUNDS = z.record(z.string().regex(/^[a-z0-9_./-]+$/), event, {
  error: ({ code }) => (code === 'invalid_key' ? NAME : WHOLE_FILE),
})

export const LANGUAGE = z.record(
  z.string(),
  z.union([z.string(), z.number(), z.boolean()], 'This must be a text, in quotes.'),
  WHOLE_FILE,
)

const FORMAT = 'This must be a pack format, or a list of two.'
const format = z.number(FORMAT)
/** `n`, `[n]` or `[major, minor]`, of which the major number counts. */
const major = z.union([format, z.tuple([format], format).transform(([first]) => first)], FORMAT)
const range = z.union(
  [
    format.transform((only) => [only, only] as const),
    z.tuple([format, format]),
    z
      .object({ min_inclusive: format, max_inclusive: format })
      .transform((ends) => [ends.min_inclusive, ends.max_inclusive]),
  ],
  FORMAT,
)

const overlay = object({
  directory: z.string('An overlay needs a "directory".').regex(/^[\w.-]+$/, 'This must be the name of one folder.'),
  formats: range.optional(),
  min_format: major.optional(),
  max_format: major.optional(),
})
  .transform(({ directory, formats, min_format, max_format }) => ({
    directory,
    min: min_format ?? formats?.[0] ?? Number.NaN,
    max: max_format ?? formats?.[1] ?? Number.NaN,
  }))
  .refine(({ min, max }) => min <= max, 'An overlay needs "formats", or "min_format" and "max_format", lowest first.')

export const META = z.looseObject(
  { overlays: object({ entries: z.array(overlay, 'This must be a list: [ ... ].') }).optional() },
  WHOLE_FILE,
)
