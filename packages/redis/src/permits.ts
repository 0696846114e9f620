import { randomUUID } from 'node:crypto'
import { Semaphore } from 'redis-semaphore'
import type { Link } from './link.ts'

/** One entry of a semaphore. */
export interface Permit {
  /** Starts its lifetime anew, and enters it again if Redis has lost it. Never rejects. */
  renew(): Promise<void>
  /** If Redis cannot be told, the entry runs out by itself. */
  release(): void
}

/** A semaphore of redis-semaphore, whose entries each last for `lifetime` milliseconds. */
export class Permits {
  readonly #link: Link
  readonly #key: string
  readonly #lifetime: number

  constructor(link: Link, key: string, lifetime: number) {
    this.#link = link
    this.#key = key
    this.#lifetime = lifetime
  }

  /** Asks once, and gives a permit if fewer than `limit` are out. Rejects if Redis is down. */
  async take(limit: number): Promise<Permit | undefined> {
    const identifier = randomUUID()
    const entry = this.#entry(identifier, limit)
    let released = false
    const release = (): void => {
      released = true
      this.#entry(identifier, limit, true)
        .release()
        .catch(() => {})
    }
    const renew = async (): Promise<void> => {
      // The request is in flight whatever the count is now, so it is entered past the limit.
      const again = this.#entry(identifier, Number.MAX_SAFE_INTEGER)
      // A release may overtake the renewal, which takes two commands on a Redis that is new.
      await this.#link
        .run(() => again.tryAcquire().then(() => released && release()))
        .catch(() => {})
    }
    const granted = await this.#link.run(() => entry.tryAcquire(), release)
    return granted ? { renew, release } : undefined
  }

  #entry(identifier: string, limit: number, acquiredExternally?: true): Semaphore {
    return new Semaphore(this.#link.client, this.#key, limit, {
      identifier,
      acquiredExternally,
      lockTimeout: this.#lifetime,
      acquireAttemptsLimit: 1,
      retryInterval: 0,
      // The library's own renewal is an unhandled rejection when Redis is down.
      refreshInterval: 0,
    })
  }
}
