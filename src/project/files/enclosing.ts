import { basename, dirname, relative, sep } from 'node:path'
import { Report } from '../../diagnostics/report.js'
import { fileSpot } from '../../diagnostics/source.js'
import { findLayout } from './layout.js'
import type { Folder } from './read.js'
import { isClutter, listFolder } from './walk.js'

/** The project that a folder is in. */
export interface Enclosing {
  /** The way up to it: `..`, `../..` and so on. */
  path: string
  /** The folder is in its sounds, players or packs, where no other project can be. */
  isPart: boolean
}

export function enclosingProject(root: string, extensions: readonly string[]): Enclosing | undefined {
  // The faults of other folders are not this one's.
  const report = new Report()
  for (let child = root; dirname(child) !== child; child = dirname(child)) {
    const isPart = /^(sounds|players|packs)$/i.test(basename(child))
    if (!isPart && child !== root) continue
    const { config, sounds } = findLayout({ root: dirname(child), report }, extensions)
    // A project needs no config, but a folder that is merely called sounds does not make one of all that is above it.
    const isItsSounds =
      child === root &&
      sounds === basename(root) &&
      listFolder({ root, report }, '').some(({ name }) => !isClutter(name))
    if (isItsSounds || (config !== undefined && (isPart || sounds !== undefined))) {
      return { path: relative(root, dirname(child)).replaceAll(sep, '/'), isPart }
    }
  }
  return undefined
}

export function reportEnclosed({ report }: Folder, { path }: Enclosing): undefined {
  const cause = 'This folder is not a project itself: it is inside one.'
  return report.error(fileSpot('.'), cause, `Run the command in the folder of that project. From this one: cd ${path}`)
}
