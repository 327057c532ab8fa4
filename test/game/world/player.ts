import type { Vec } from '../syntax/coordinates.js'
import { fullId } from '../syntax/ids.js'
import type { Clickable, Shown } from '../text/render.js'
import { type Cart, Entity } from './entity.js'
import { COUNTS_USE, type Item } from './item.js'
import type { World } from './world.js'

export type Hand = 'mainhand' | 'offhand'
export const LEAVE_GAME = 'minecraft.custom:minecraft.leave_game'

export interface Heard {
  tick: number
  event: string
  category: string
  pos: Vec
  volume: number
  pitch: number
  minVolume: number
}

export interface Message extends Shown {
  tick: number
  where: 'chat' | 'actionbar' | 'title' | 'subtitle'
}

export class Player extends Entity {
  override readonly size = [0.6, 1.8] as const
  gamemode: 'survival' | 'creative' | 'adventure' | 'spectator' = 'survival'
  readonly inventory: Item[] = []
  readonly hands: Partial<Record<Hand, Item>> = {}
  readonly heard: Heard[] = []
  readonly stopped: { tick: number; event?: string; category?: string }[] = []
  readonly read: Message[] = []
  readonly titles: { tick: number; action: 'times' | 'reset' | 'clear'; times?: number[] }[] = []

  constructor(
    world: World,
    name: string,
    pos: Vec,
    dimension: string,
    /** Sends a command to the server as this player, without operator rights. */
    private readonly send: (player: Player, command: string) => boolean,
  ) {
    super(world, 'minecraft:player', name, pos, dimension)
  }

  override get holder(): string {
    return this.name
  }

  get online(): boolean {
    return this.world.entities.has(this)
  }

  leave(): void {
    this.mustBeOnline()
    this.world.scoreboard.award(this.name, LEAVE_GAME)
    this.world.disconnect(this)
  }

  teleport(x: number, y: number, z: number, dimension = this.dimension): void {
    this.dismount()
    this.pos = [x, y, z]
    this.dimension = this.world.dimension(dimension)
  }

  mount(cart: Cart): void {
    this.dismount()
    if (cart.rider) throw new Error('A minecart has one seat')
    cart.rider = this
    this.vehicle = cart
    cart.moveTo(...cart.pos)
  }

  dismount(): void {
    this.mustBeOnline()
    if (this.vehicle) this.vehicle.rider = undefined
    this.vehicle = undefined
  }

  command(command: string): boolean {
    this.mustBeOnline()
    const typed = command.replace(/^\//, '')
    if (typed.length >= 256 || /[^ -\uffff]|[§\x7f]/.test(typed)) throw new Error(`Cannot be sent from chat: ${typed}`)
    return this.send(this, typed)
  }

  /** Clicks a part of a message, or a message that has just one clickable part. */
  click(target: Shown | Clickable): boolean {
    const [only, ...others] = 'clicks' in target ? target.clicks : [target]
    if (!only || others.length > 0) throw new Error(`Not exactly one thing to click in: ${target.text}`)
    return this.command(only.command)
  }

  hold(item: Item | undefined, hand: Hand = 'mainhand'): void {
    const other = hand === 'mainhand' ? 'offhand' : 'mainhand'
    if (this.hands[other] === item) this.hands[other] = undefined
    this.hands[hand] = item
  }

  use(hand: Hand = 'mainhand'): void {
    this.mustBeOnline()
    const item = this.hands[hand]
    if (!item) throw new Error(`${this.name} holds nothing in the ${hand}`)
    const id = fullId(item.id)
    if (COUNTS_USE.has(id)) this.world.scoreboard.award(this.name, `minecraft.used:${id.replace(':', '.')}`)
  }

  private mustBeOnline(): void {
    if (!this.online) throw new Error(`${this.name} is offline`)
  }
}
