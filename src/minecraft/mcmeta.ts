import { toComponent } from './text.js'
import type { VersionRange } from './versions.js'

export type PackKind = 'data' | 'resource'

/** Up to these formats the game reads `pack_format`, `supported_formats` and `formats`; later ones refuse them. */
const LAST_OLD_FORMAT: Record<PackKind, number> = { data: 81, resource: 64 }

/** A folder of a pack that replaces its files on a range of formats. */
export interface Overlay {
  directory: string
  min: number
  max: number
}

export interface PackInfo {
  /** Smithed's stable id. */
  id: string
  /** With § codes. */
  description: string
  minecraft: VersionRange
}

/** The content of a `pack.mcmeta` that every version of the range accepts. */
export function packMeta(kind: PackKind, info: PackInfo, overlays: readonly Overlay[] = []): Record<string, unknown> {
  const min = info.minecraft.min[kind]
  const max = info.minecraft.max[kind]
  const oldFields = min <= LAST_OLD_FORMAT[kind] ? { pack_format: min, supported_formats: [min, max] } : {}
  const oldOverlays = overlays.some((overlay) => overlay.min <= LAST_OLD_FORMAT[kind])
  const entries = overlays.map((overlay) => ({
    directory: overlay.directory,
    ...(oldOverlays && { formats: [overlay.min, overlay.max] }),
    min_format: overlay.min,
    max_format: overlay.max,
  }))
  const description = info.description.includes('§') ? toComponent(info.description) : info.description
  return {
    id: info.id,
    pack: { description, ...oldFields, min_format: min, max_format: max },
    ...(entries.length > 0 && { overlays: { entries } }),
  }
}
