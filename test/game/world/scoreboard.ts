export interface Score {
  value: number
  /** Whether `/trigger` may change it. */
  enabled: boolean
}

export class Objective {
  readonly scores = new Map<string, Score>()

  constructor(readonly criterion: string) {}

  get(holder: string): number | undefined {
    return this.scores.get(holder)?.value
  }

  /** The holder's score, created at 0 and locked when missing. */
  open(holder: string): Score {
    let score = this.scores.get(holder)
    if (!score) {
      score = { value: 0, enabled: false }
      this.scores.set(holder, score)
    }
    return score
  }
}

export class Scoreboard extends Map<string, Objective> {
  holders(): string[] {
    return [...new Set([...this.values()].flatMap((objective) => [...objective.scores.keys()]))]
  }

  forget(holder: string): void {
    for (const objective of this.values()) objective.scores.delete(holder)
  }

  /** Counts one more of a statistic. */
  award(holder: string, criterion: string): void {
    for (const objective of this.values()) if (objective.criterion === criterion) objective.open(holder).value++
  }
}
