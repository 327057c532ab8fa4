import { snbt } from '../../minecraft/snbt.js'
import type { Spec } from '../../project/model.js'
import { recordPath } from '../data/record.js'
import type { Pack } from '../pack.js'

/**
 * The first lines of a public macro function. `texts` maps places in `work:call` to its arguments. Each has a line of
 * its own and is the whole value there, so a quote in it can stop the macro but can set nothing else.
 */
export function receive({ WORK }: Pack, texts: Record<string, string>): string {
  const lines = Object.entries(texts).map(([path, value]) => `$data modify ${WORK} call.${path} set value ${value}`)
  return [`data remove ${WORK} call`, ...lines].join('\n')
}

/** The line that puts a spec of the config into `work:call.spec`. */
export function takeSpec({ TABLES, SPEC }: Pack, spec: Spec): string {
  return `data modify ${SPEC} set from ${TABLES} ${recordPath(spec)}`
}

function addNamed(pack: Pack): void {
  const { TABLES, WORK, project, call, publish } = pack
  for (const spec of project.specs.values()) {
    const { name, targets } = spec
    publish(`spec/${name}`, `Plays ${name} to ${targets ? 'its targets' : 'the executing player'}.`, [
      `execute unless data ${TABLES} ${recordPath(spec)} run return fail`,
      `data modify ${WORK} call set value ${snbt(targets ? { target: targets, optional: true } : {})}`,
      takeSpec(pack, spec),
      `return run ${call(targets ? 'call/to_targets' : 'call/to_self')}`,
    ])
  }
}

function addTyped(pack: Pack): void {
  const { TABLES, STATE, WORK, SPEC, IF_INSTALLED, call, define, publish, score } = pack
  const text = { 'key.text': '"$(spec)"' }
  const find = `
    ${call('call/recall')} with ${WORK} call
    execute unless data ${SPEC} unless ${call('parse/spec')} run return fail`

  define(
    'call/recall',
    'Reads key. Takes the named spec with that text, or a parsed one, which becomes the newest.',
    `
    $execute if data ${TABLES} specs[$(key)] run return run data modify ${SPEC} set from ${TABLES} specs[$(key)]
    $data modify ${SPEC} set from ${STATE} cache[$(key)]
    $data remove ${STATE} cache[$(key)]
    data modify ${STATE} cache append from ${SPEC}`,
  )

  publish('play', 'As a player; reads spec. Plays any soundspec to them.', [
    IF_INSTALLED,
    receive(pack, text),
    find,
    `return run ${call('call/to_self')}`,
  ])

  publish(
    'play_to',
    'Reads spec, targets and options. Plays any soundspec to those players.',
    `
    ${IF_INSTALLED}
    ${receive(pack, { ...text, target: "'$(targets)'", options: '$(options)' })}
    ${find}
    execute store result score ${score('size')} run data get ${WORK} call.options
    execute unless score ${score('size')} matches 0 unless ${call('options/apply')} run return fail
    return run ${call('call/to_targets')}`,
  )

  for (const name of ['playsoundspec', 'announce']) {
    publish(
      name,
      'Reads spec, player and args. Plays any soundspec, with args after the target of each /playsound.',
      `
      ${IF_INSTALLED}
      ${receive(pack, { ...text, target: "'$(player)'", args: '"$(args)"' })}
      ${find}
      execute unless data ${WORK} call{args:""} unless ${call('options/args')} run return fail
      return run ${call('call/to_targets')}`,
    )
  }
}

/** The public functions that start a spec. Each leaves it in `work:call.spec`, and hands over to `call/to_…`. */
export function addEntries(pack: Pack): void {
  addNamed(pack)
  addTyped(pack)
}
