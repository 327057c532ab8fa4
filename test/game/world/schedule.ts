export interface Appointment {
  /** A function, or a tag with its `#`. */
  id: string
  due: number
}

export class Schedule {
  gameTime = 0
  /** By due time, then in the order added. */
  pending: Appointment[] = []

  add(id: string, ticks: number): number {
    const due = this.gameTime + ticks
    if (!this.pending.some((entry) => entry.id === id && entry.due === due)) {
      this.pending.splice(this.pending.findLastIndex((entry) => entry.due <= due) + 1, 0, { id, due })
    }
    return due
  }

  clear(id: string): number {
    const before = this.pending.length
    this.pending = this.pending.filter((entry) => entry.id !== id)
    return before - this.pending.length
  }

  takeDue(): string | undefined {
    return this.pending[0] && this.pending[0].due <= this.gameTime ? this.pending.shift()?.id : undefined
  }
}
