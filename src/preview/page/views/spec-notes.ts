import type { Spec } from '../../../project/model.js'
import { byId, el } from './dom.js'

const MOST_FAULTS = 5

function settingsOf({ options: { minVolume, ...options }, onEnd }: Spec): HTMLElement[] {
  return Object.entries({ ...options, min_volume: minVolume, 'on-end': onEnd })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => el('span', 'badge', `${key}: ${value}`))
}

/** Under the field: the spec's faults, or what a named spec stands for. */
export function showSpecNotes(spec: Spec): void {
  const { faults } = spec.timeline
  byId('spec').setAttribute('aria-invalid', String(faults.length > 0))
  byId('spec-faults').replaceChildren(
    ...faults.slice(0, MOST_FAULTS).map(({ cause, remedy }) => el('p', '', el('strong', '', cause), ` ${remedy}`)),
  )
  byId('named').hidden = spec.name === undefined
  byId('named-source').textContent = spec.source
  byId('named-options').replaceChildren(...settingsOf(spec))
}
