import { CACHE_FOLDER } from '../files/layout.js'
import { schemaFiles } from '../schemas.js'

const FILES_OF = { config: ['/config', '/bits'], sounds: ['/sounds/**/*'], player: ['/players/*'] }

function editorSettings(): string {
  const kinds = Object.entries(FILES_OF).map(([kind, stems]) => ({
    url: `./schemas/${kind}.schema.json`,
    matching: (...extensions: string[]) => stems.flatMap((stem) => extensions.map((extension) => stem + extension)),
  }))
  const settings = {
    'yaml.schemas': Object.fromEntries(kinds.map(({ url, matching }) => [url, matching('.yml', '.yaml')])),
    'json.schemas': kinds.map(({ url, matching }) => ({ url, fileMatch: matching('.json') })),
  }
  return `${JSON.stringify(settings, null, 2)}\n`
}

/** The schemas are copied into the project, so that an editor needs no network for them. */
export function editorFiles(): [path: string, content: string][] {
  return [
    ...[...schemaFiles()].map(([name, text]): [string, string] => [`schemas/${name}`, text]),
    ['.vscode/settings.json', editorSettings()],
    ['.gitignore', `/packs/\n/${CACHE_FOLDER}/\n/node_modules/\n`],
  ]
}
