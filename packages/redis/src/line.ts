import { setTimeout as sleep } from 'node:timers/promises'
import type { Permit, Permits } from './permits.ts'

interface Waiter {
  resolve(permit: Permit): void
  reject(error: unknown): void
}

/**
 * The attempts of this process that wait for one kind of permit, first in, first out. One loop asks
 * for all of them, so the load on Redis does not grow with their number.
 */
export class Line {
  readonly #permits: Permits
  readonly #limit: number
  readonly #pollInterval: number
  readonly #waiters = new Set<Waiter>()
  #serving = false
  /**
   * The permits that this process has just given back, which it leaves to others until its next
   * poll. It would otherwise take each one again at once, and starve them.
   */
  #offered = 0

  constructor(permits: Permits, limit: number, pollInterval: number) {
    this.#permits = permits
    this.#limit = limit
    this.#pollInterval = pollInterval
  }

  /** Waits for a permit. Rejects if Redis is down or the signal aborts. */
  async join(signal: AbortSignal): Promise<Permit> {
    signal.throwIfAborted()
    let leave!: () => void
    return new Promise<Permit>((resolve, reject) => {
      const waiter = { resolve, reject }
      leave = () => this.#waiters.delete(waiter) && reject(signal.reason)
      signal.addEventListener('abort', leave)
      this.#waiters.add(waiter)
      if (!this.#serving) void this.#serve()
    }).finally(() => signal.removeEventListener('abort', leave))
  }

  giveBack(permit: Permit): void {
    this.#offered++
    permit.release()
  }

  async #serve(): Promise<void> {
    this.#serving = true
    for (let width = 1; this.#waiters.size;) {
      const asks = Array.from({ length: Math.min(width, this.#waiters.size) }, () => this.#ask())
      if ((await Promise.all(asks)).includes(false)) {
        width = 1
        // At random, so that processes do not fall into step.
        await sleep(this.#pollInterval * (0.5 + Math.random()))
        this.#offered = 0
      } else {
        // While there are permits to spare, a long line is not served at one for each round trip.
        width *= 2
      }
    }
    this.#serving = false
  }

  /** Gets a permit for whoever is first when it comes. False if there is none to be had. */
  async #ask(): Promise<boolean> {
    const limit = this.#limit - this.#offered
    if (this.#offered) this.#offered--
    try {
      const permit = limit > 0 && (await this.#permits.take(limit))
      if (!permit) return false
      const [first] = this.#waiters
      if (first && this.#waiters.delete(first)) first.resolve(permit)
      else permit.release()
    } catch (error) {
      for (const waiter of this.#waiters) waiter.reject(error)
      this.#waiters.clear()
    }
    return true
  }
}
