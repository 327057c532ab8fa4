/** Each state's values. The first is its default. */
type States = Record<string, string[]>

const FLAG = ['false', 'true']
const FACING = ['north', 'south', 'west', 'east']
const STRAIGHT = ['north_south', 'east_west', ...FACING.map((side) => `ascending_${side}`)]
const CURVED = ['south_east', 'south_west', 'north_west', 'north_east']

/** The blocks of a transit line. The states of others are not modelled. */
const STATES: [id: RegExp, states: States][] = [
  [/:rail$/, { shape: [...STRAIGHT, ...CURVED], waterlogged: FLAG }],
  [/_rail$/, { shape: STRAIGHT, powered: FLAG, waterlogged: FLAG }],
  [/_door$/, { facing: FACING, half: ['lower', 'upper'], hinge: ['left', 'right'], open: FLAG, powered: FLAG }],
  [/_trapdoor$/, { facing: FACING, half: ['bottom', 'top'], open: FLAG, powered: FLAG, waterlogged: FLAG }],
  [/_fence_gate$/, { facing: FACING, in_wall: FLAG, open: FLAG, powered: FLAG }],
  [/:lever$|_button$/, { face: ['wall', 'floor', 'ceiling'], facing: FACING, powered: FLAG }],
  [/:redstone_lamp$/, { lit: FLAG }],
]

export function statesOf(id: string): States | undefined {
  return STATES.find(([pattern]) => pattern.test(id))?.[1]
}
