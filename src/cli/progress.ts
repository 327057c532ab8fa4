const WIDTH = 24
const CLEAR_LINE = '\r\u001b[K'

/** Draws the progress of audio conversion on a terminal, and wipes it at the end. A log or a pipe gets nothing. */
export function progressBar(
  stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'> = process.stderr,
): (done: number, total: number) => void {
  return (done, total) => {
    if (!stream.isTTY) return
    const bar = '#'.repeat(Math.floor((WIDTH * done) / Math.max(total, 1))).padEnd(WIDTH, '-')
    stream.write(done < total ? `${CLEAR_LINE}Converting audio [${bar}] ${done}/${total}` : CLEAR_LINE)
  }
}
