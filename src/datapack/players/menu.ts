import { loadedKey, translationText } from '../../minecraft/pack-link.js'
import { plainText } from '../../minecraft/text.js'
import type { Version } from '../../minecraft/versions.js'
import type { MessageKey } from '../../project/messages.js'
import { type NamedSpec, SETTINGS } from '../../project/model.js'
import { button, type Component, type Fillings, message, tell } from '../messages.js'
import type { Pack } from '../pack.js'
import { isOn } from './settings.js'
import { lacks, triggerObjective } from './triggers.js'

/** With the other lines of the menu, a page fits the open chat. */
const PAGE_SIZE = 8

function spaced(...parts: Component[][]): Component[] {
  return parts.filter((part) => part.length > 0).flatMap((part, index) => (index > 0 ? [{ text: ' ' }, ...part] : part))
}

/** Makes buttons that use a trigger. Only those run without a warning screen, and for players who are not operators. */
function buttonsFor(pack: Pack, version: Version) {
  return (key: MessageKey, trigger: string, value: number, fillings?: Fillings): Component[] =>
    button(version, message(pack, key, fillings), `trigger ${triggerObjective(pack, trigger)} set ${value}`)
}

function headLines(pack: Pack, version: Version): string[] {
  const { ns, project } = pack
  const press = buttonsFor(pack, version)
  const settings = SETTINGS.flatMap((setting) =>
    [true, false].map((on) => {
      const status = message(pack, `menu-${setting}`, { state: project.messages[on ? 'on' : 'off'] })
      const change = press(on ? 'menu-turn-off' : 'menu-turn-on', setting, Number(!on))
      return tell('@s', spaced(status, change), isOn(pack, setting, on))
    }),
  )
  // The client knows the key only if it has the resource pack.
  const fallback = translationText(plainText(project.messages['pack-missing']))
  const showsPack = fallback !== '' || project.messages['pack-loaded'] !== ''
  return [
    tell('@s', message(pack, 'menu-title')),
    tell('@s', showsPack ? [{ translate: loadedKey(ns), fallback, color: 'gray' }] : []),
    ...settings,
    tell('@s', press('menu-stop', 'stop', 1)),
  ]
}

function pageLines(pack: Pack, version: Version, specs: readonly NamedSpec[], page: number, pages: number): string[] {
  const press = buttonsFor(pack, version)
  const turning = spaced(
    page > 1 ? press('menu-previous', 'menu', page - 1) : [],
    message(pack, 'menu-page', { page: String(page), pages: String(pages) }),
    page < pages ? press('menu-next', 'menu', page + 1) : [],
  )
  return [
    ...specs.map(({ label, number }) => tell('@s', press('menu-entry', 'play', number, { label }))),
    pages > 1 ? tell('@s', turning) : '',
  ]
}

/** The clickable menu. */
export function addMenu(pack: Pack): void {
  const { WORK, project, call, define, score } = pack
  const specs = [...project.specs.values()].filter((spec) => spec.menu)
  const pages = Math.ceil(specs.length / PAGE_SIZE)
  const lacking = lacks(pack, 'play')
  const showPage = `
    ${lacking ? `execute ${lacking} run return 0` : ''}
    execute if score ${score('value')} matches ..0 run scoreboard players set ${score('value')} 1
    execute if score ${score('value')} matches ${pages}.. run scoreboard players set ${score('value')} ${pages}
    execute store result ${WORK} menu.page int 1 run scoreboard players get ${score('value')}
    ${call('menu/page')} with ${WORK} menu
    data remove ${WORK} menu`

  define('menu/show', 'As a player. Shows the menu, with the page #value.', (version) => [
    ...headLines(pack, version),
    pages > 0 ? showPage : '',
  ])
  if (pages > 0) define('menu/page', 'As a player; reads page.', `$${call('menu/page/$(page)')}`)
  for (let page = 1; page <= pages; page++) {
    const listed = specs.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)
    define(`menu/page/${page}`, 'As a player.', (version) => pageLines(pack, version, listed, page, pages))
  }
}
