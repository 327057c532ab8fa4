import { componentJson } from '../minecraft/snbt.js'
import { parseStyled, type Style } from '../minecraft/text.js'
import { has, type Version } from '../minecraft/versions.js'
import { DEFAULT_MESSAGES, type MessageKey } from '../project/messages.js'
import type { Pack } from './pack.js'

export type Component = Record<string, unknown>

/** What fills each `{word}`: text with § codes, or components that the game resolves. */
export type Fillings = Record<string, string | Component[]>

/** Stands for a macro argument in a message. See `tell`. */
export function macroText(name: string): Component[] {
  return [{ macro: name }]
}

/** A message as components, with the style that a § code leaves open carried across each `{word}`. */
export function message(pack: Pack, key: MessageKey, fillings: Fillings = {}): Component[] {
  let open: Style = {}
  return pack.project.messages[key].split(/(\{\w+\})/).flatMap((part, index): Component[] => {
    const word = part.slice(1, -1)
    const filling = index % 2 === 1 && Object.hasOwn(fillings, word) ? (fillings[word] ?? '') : part
    if (typeof filling !== 'string') return filling.map((component) => ({ ...component, ...open }))
    const styled = parseStyled(filling)
    const runs = [...styled.head.map((run) => ({ ...run, ...open })), ...styled.tail]
    open = styled.resets ? styled.open : { ...open, ...styled.open }
    return runs
  })
}

/** The line that sends components under some `execute` conditions. An empty message gives no line. */
export function tell(targets: string, components: readonly Component[], conditions = ''): string {
  if (components.length === 0) return ''
  const isMacro = components.some((component) => 'macro' in component)
  const parts = components.map(({ macro, ...rest }) => {
    // A macro line has no escape for $( , but the component inside it has one for any character.
    const json = isMacro ? componentJson(rest).replaceAll('$', '\\u0024') : componentJson(rest)
    return macro === undefined ? json : `{"text":"$(${macro})"${json === '{}' ? '' : ','}${json.slice(1)}`
  })
  return `${isMacro ? '$' : ''}${conditions && `execute ${conditions} run `}tellraw ${targets} ["",${parts.join(',')}]`
}

/** Makes components run a command when they are clicked. */
export function button(version: Version, components: readonly Component[], command: string): Component[] {
  if (components.length === 0) return []
  const click = has(version, 'snbtText')
    ? { click_event: { action: 'run_command', command: `/${command}` } }
    : { clickEvent: { action: 'run_command', value: `/${command}` } }
  return [{ text: '', extra: components, ...click }]
}

type Reason<Key> = Key extends `error-${infer Name}` ? Name : never

function faultPath(reason: string): string {
  return `error/${reason.replaceAll('-', '_')}`
}

/** The command that reports a bad call, clears it away and fails. */
export function fault(pack: Pack, reason: Reason<MessageKey>): string {
  return pack.call(faultPath(reason))
}

export function addFaults(pack: Pack): void {
  const { ns, WORK, define } = pack
  // What the caller typed is printed from storage, so that it never passes through a command.
  const stored = (path: string): Component[] => [{ storage: `${ns}:work`, nbt: `call.${path}` }]
  const fillings = {
    spec: stored('key.text'),
    options: stored('options'),
    args: stored('args'),
    target: stored('target'),
    value: stored('key.text'),
  }
  for (const key of Object.keys(DEFAULT_MESSAGES) as MessageKey[]) {
    if (!key.startsWith('error-')) continue
    const text = message(pack, key, fillings)
    const line = text.length > 0 ? [{ text: `[${ns}] `, color: 'gray' }, ...text] : []
    define(faultPath(key.slice('error-'.length)), 'As the caller: tells the builders what is wrong, and fails.', [
      tell('@a[gamemode=creative]', line, `unless data ${WORK} call.quiet`),
      tell(`@a[gamemode=!creative,tag=${ns}.admin]`, line, `unless data ${WORK} call.quiet`),
      `data remove ${WORK} call`,
      'return fail',
    ])
  }
}
