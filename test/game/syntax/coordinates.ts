import type { Reader } from './reader.js'

export type Vec = readonly [number, number, number]
export type Place = (origin: Vec) => Vec

function readCoordinates(reader: Reader, readAbsolute: (axis: number) => number): Place {
  // Everything faces south in the simulator, where ^ ^ ^ and ~ ~ ~ have the same axes.
  const local = reader.peek() === '^'
  const readAxis = (axis: number): ((origin: Vec) => number) => {
    if (axis > 0) reader.next()
    if ((reader.peek() === '^') !== local) reader.reject('Cannot mix world and local coordinates')
    const relative = reader.take('^') || reader.take('~')
    const empty = reader.done || reader.peek() === ' '
    if (empty && !relative) reader.doubt('an empty coordinate')
    const value = empty ? 0 : relative ? reader.double() : readAbsolute(axis)
    return relative ? (origin) => (origin[axis] as number) + value : () => value
  }
  const [x, y, z] = [readAxis(0), readAxis(1), readAxis(2)]
  return (origin) => [x(origin), y(origin), z(origin)]
}

/** A position. An x or z written without a point means the middle of that block. */
export function readPosition(reader: Reader): Place {
  return readCoordinates(reader, (axis) => {
    const start = reader.at
    const value = reader.double()
    return axis === 1 || reader.text.slice(start, reader.at).includes('.') ? value : value + 0.5
  })
}

export function readBlockPosition(reader: Reader): Place {
  const place = readCoordinates(reader, () => reader.int())
  return (origin) => mapVec(place(origin), Math.floor)
}

export function mapVec(vec: Vec, change: (value: number, axis: 0 | 1 | 2) => number): Vec {
  return [change(vec[0], 0), change(vec[1], 1), change(vec[2], 2)]
}

export function distanceSquared(a: Vec, b: Vec): number {
  return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2
}
