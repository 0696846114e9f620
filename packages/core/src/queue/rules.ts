import { Fifo } from '../collections/fifo.ts'
import { now } from '../platform/clock.ts'
import type { Demand, GateRule, GiveBack } from './gate.ts'

/** At most `max` in flight. */
export class Concurrency implements GateRule {
  readonly #max: number
  #inFlight = 0

  constructor(max: number) {
    this.#max = max
  }

  delay({ calls }: Demand): number {
    return this.#inFlight + calls <= this.#max ? 0 : Infinity
  }

  take(): GiveBack {
    this.#inFlight++
    return () => {
      this.#inFlight--
      return true
    }
  }
}

/**
 * In any window of `interval` milliseconds, the attempts that are sent cost at most `limit` in
 * total.
 */
export interface RateLimit {
  limit: number
  interval: number
}

/** Sums of fractional costs, such as ten times 0.1, miss their true value by less than this. */
const ROUNDING = 1e-9

/** A sliding window. p-queue has one too, but it has no costs and follows the wall clock. */
export class RateWindow implements GateRule {
  readonly #limit: number
  readonly #interval: number
  /** What has left and still counts, oldest first. */
  readonly #entries = new Fifo<{ expires: number; cost: number }>()
  #total = 0

  constructor({ limit, interval }: RateLimit) {
    this.#limit = limit
    this.#interval = interval
  }

  delay({ cost }: Demand): number {
    const time = now()
    this.#expire(time)
    let excess = this.#total + cost - this.#limit
    if (excess <= ROUNDING) return 0
    for (let index = 0; index < this.#entries.size; index++) {
      const entry = this.#entries.at(index)!
      excess -= entry.cost
      if (excess <= ROUNDING) return entry.expires - time
    }
    return Infinity
  }

  take(cost: number): GiveBack {
    const entry = { expires: now() + this.#interval, cost }
    this.#entries.push(entry)
    this.#total += cost
    return (used) => {
      if (used) return false
      this.#total -= entry.cost
      entry.cost = 0
      return true
    }
  }

  #expire(time: number): void {
    const entries = this.#entries
    while (entries.size > 0) {
      const oldest = entries.at(0)!
      if (oldest.expires > time && oldest.cost > 0) return
      this.#total -= oldest.cost
      oldest.cost = 0
      entries.shift()
    }
    this.#total = 0
  }
}
