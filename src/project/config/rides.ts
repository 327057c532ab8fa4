import { listed } from '../../diagnostics/report.js'
import { BUILT_IN_TASKS, MAX_STOP_RADIUS, type Ride, type Stop } from '../model.js'
import { listOf, named } from '../shapes/collections.js'
import { functionId, functionName } from '../shapes/names.js'
import { boolean, number } from '../shapes/scalars.js'
import { section } from '../shapes/section.js'
import { described, type ValueOf } from '../shapes/shape.js'
import { type Links, LOCATION, SPEC } from './links.js'

const DEFAULT_RADIUS = 3

const STOP = section(
  {
    at: described('The named location of the stop.', LOCATION),
    radius: described(
      `How close the cart must come, in blocks. Default: ${DEFAULT_RADIUS}.`,
      number({ min: 0, above: true, max: MAX_STOP_RADIUS }),
    ),
    play: described('The named spec or soundspec that the rider hears.', SPEC),
  },
  { required: ['at', 'play'] },
)

export const RIDES = named(
  'ride',
  functionName,
  section({
    auto: described('Runs for everyone who rides a minecart. Default: false.', boolean),
    stops: described('Places that play a spec once each time the cart passes.', listOf(STOP, 'a stop')),
    'on-move': described('A function or #tag to run as the rider at each new block.', functionId),
  }),
)

function stopOf(stop: ValueOf<typeof STOP>, links: Links): Stop[] {
  const at = stop.at && links.location(stop.at)
  const play = stop.play && links.spec(stop.play)
  return at && play ? [{ at, radius: stop.radius ?? DEFAULT_RADIUS, play }] : []
}

export function ridesOf(written: ValueOf<typeof RIDES>, links: Links): Ride[] {
  return written.map(({ name, spot, value: ride }) => {
    if (BUILT_IN_TASKS.includes(name)) {
      const cause = `The name ${name} is taken by a built-in ride task.`
      links.report.error(spot, cause, `Choose a name other than ${listed(BUILT_IN_TASKS, 'and')}.`)
    }
    return {
      name,
      auto: ride?.auto ?? false,
      stops: ride?.stops?.flatMap((stop) => stopOf(stop, links)) ?? [],
      ...(ride?.['on-move'] !== undefined && { onMove: ride['on-move'] }),
    }
  })
}
