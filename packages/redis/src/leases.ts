import type { Cluster, Redis } from 'ioredis'
import type { Permit } from './permits.ts'

/** Renews the permits that are in use. With none, it has no timer and no listener. */
export class Leases {
  readonly #client: Redis | Cluster
  readonly #lease: number
  readonly #held = new Set<Permit>()
  #timer?: NodeJS.Timeout

  constructor(client: Redis | Cluster, lease: number) {
    this.#client = client
    this.#lease = lease
  }

  keep(permit: Permit): void {
    if (!this.#held.size) {
      // One renewal may fail, and the next is still in time.
      this.#timer = setInterval(this.#renew, this.#lease / 3).unref()
      // A Redis that has restarted must learn of the requests that are still in flight.
      this.#client.on('ready', this.#renew)
    }
    this.#held.add(permit)
  }

  drop(permit: Permit): void {
    this.#held.delete(permit)
    if (this.#held.size) return
    clearInterval(this.#timer)
    this.#client.off('ready', this.#renew)
  }

  readonly #renew = (): void => {
    for (const permit of this.#held) void permit.renew()
  }
}
