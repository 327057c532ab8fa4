import { join } from 'node:path'
import fs from 'fs-extra'
import { initProject } from '../../project/init.js'
import { EXIT, type ExitCode } from '../exit.js'
import { report } from '../report.js'
import { WORKFLOW, WORKFLOW_PATH } from '../user-workflow.js'

function addWorkflow(folder: string): void {
  const path = join(folder, WORKFLOW_PATH)
  if (fs.existsSync(path)) console.log(`Kept ${WORKFLOW_PATH}, which was already there`)
  else {
    fs.outputFileSync(path, WORKFLOW)
    console.log(`Created ${WORKFLOW_PATH}`)
  }
  if (fs.existsSync(join(folder, 'package-lock.json'))) return
  console.log('  The workflow needs SoundSpecs in this project: run npm install --save-dev <its git URL or .tgz> here.')
}

export async function run(folder: string, { workflow }: { workflow?: boolean }): Promise<ExitCode> {
  const { created, updated, diagnostics } = await initProject(folder)
  for (const path of created) console.log(`Created ${path}`)
  for (const path of updated) console.log(`Updated ${path}`)
  if (report(diagnostics) !== EXIT.done) return EXIT.fault
  if (workflow) addWorkflow(folder)
  else if (created.length + updated.length === 0) console.log('The project lacks nothing.')
  console.log('Next: soundspecs preview lets you hear the project, and soundspecs build makes the packs.')
  return EXIT.done
}
