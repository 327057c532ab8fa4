import type { Spec } from '../../../project/model.js'
import { commandFor, ownTargets } from '../logic/command.js'
import type { PageProject } from '../logic/project.js'
import { byId, el } from './dom.js'

/** The command for a command block, with its target and the button that copies it. */
export class CommandBox {
  private readonly target = byId<HTMLInputElement>('target')
  private readonly command = byId('command')
  private readonly note = byId('command-note')
  private readonly button = byId<HTMLButtonElement>('copy')
  private shown?: { spec: Spec; project: PageProject }

  constructor() {
    this.target.addEventListener('input', () => this.shown && this.show(this.shown.spec, this.shown.project))
    this.button.addEventListener('click', () => this.copy())
  }

  show(spec: Spec, project: PageProject): void {
    this.shown = { spec, project }
    const { text, note } = commandFor(spec, this.target.value, project)
    this.target.placeholder = ownTargets(spec, project) ?? '@p'
    this.command.replaceChildren(...(text ?? '').split(/(?<=[;,])/).flatMap((part) => [part, el('wbr')]))
    this.note.textContent = note ?? ''
    this.button.disabled = text === undefined
  }

  private async copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.command.textContent ?? '')
      this.note.textContent = 'Copied. Paste it into a command block.'
    } catch {
      window.getSelection()?.selectAllChildren(this.command)
      this.note.textContent = 'The browser would not copy it. It is selected: press Ctrl+C.'
    }
  }
}
