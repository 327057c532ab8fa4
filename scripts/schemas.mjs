// Writes schemas/ from the shapes that validate a project. Run it with: npm run schemas
import { mkdirSync, writeFileSync } from 'node:fs'
import { schemaFiles } from '../dist/project/schemas.js'

const folder = new URL('../schemas/', import.meta.url)
mkdirSync(folder, { recursive: true })
for (const [name, text] of schemaFiles()) writeFileSync(new URL(name, folder), text)
