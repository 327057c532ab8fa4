import { compile, conclude } from '../compile.js'
import type { ExitCode } from '../exit.js'
import type { CheckFlags } from '../flags.js'
import { counted } from '../report.js'

export async function run(folder: string, flags: CheckFlags): Promise<ExitCode> {
  const { packs, diagnostics } = await compile(folder, flags, flags.cache && 'read-only')
  if (!packs) return conclude({ diagnostics }, flags, [])
  const { catalog, specs } = packs.project
  const summary = `Ready to build: ${counted(catalog.sounds.size, 'sound')}, ${counted(specs.size, 'named spec')}.`
  return conclude({ diagnostics }, flags, [summary])
}
