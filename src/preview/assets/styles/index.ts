import { BASE } from './base.js'
import { COMPOSER } from './composer.js'
import { LAYOUT } from './layout.js'
import { LIBRARY } from './library.js'
import { REPORTS } from './reports.js'
import { SCREEN } from './screen.js'
import { TIMELINE } from './timeline.js'

export const CSS = [BASE, LAYOUT, LIBRARY, COMPOSER, TIMELINE, SCREEN, REPORTS].join('')
