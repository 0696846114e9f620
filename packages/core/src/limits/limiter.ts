import { isRead } from '../http/semantics.ts'
import { toApiError, type ApiError } from '../message/error.ts'
import type { ApiRequest } from '../message/types.ts'
import { guard } from '../platform/guard.ts'
import { Gate, type GateRule } from '../queue/gate.ts'
import type { Queue } from '../queue/queue.ts'

/** A limit beyond the client's own cap, such as one that several tabs or machines share. */
export interface Limiter {
  /**
   * Waits for a permit, and resolves to a function that releases it. The client calls this for each
   * attempt that its own limits allow. `signal` aborts if the call ends or its limits are replaced
   * first. If this rejects, the call fails as `limit`.
   */
  acquire(attempt: { request: ApiRequest; signal: AbortSignal }): Promise<() => unknown>
}

/**
 * Where the attempts of one queue wait for their turn to ask one limiter. It keeps them from asking
 * for more permits than there are slots to use them in. One read and one write may always ask, so
 * that a limiter which holds only writes does not hold reads.
 *
 * A ticket claims room here while it asks, with the gate's id as its claimant. It takes that room
 * while it holds its permit.
 */
export class PermitGates {
  readonly #queue: Queue
  readonly #reads = this.#createGate(() => this.#writes)
  readonly #writes: Gate = this.#createGate(() => this.#reads)
  #holders = 0

  constructor(queue: Queue) {
    this.#queue = queue
  }

  gateFor(request: ApiRequest): Gate {
    return isRead(request) ? this.#reads : this.#writes
  }

  /** Reads and writes count against each other, so both try again. */
  readonly changed = (): void => Gate.changed([this.#reads, this.#writes])

  #createGate(other: () => Gate): Gate {
    let ownHolders = 0
    const rule: GateRule = {
      delay: ({ calls }) => {
        const othersAsking = other().claimedBy(other().id).calls
        const taken = calls === 1 ? ownHolders : this.#holders + othersAsking
        return taken + calls <= this.#queue.cap ? 0 : Infinity
      },
      take: () => {
        ownHolders++
        this.#holders++
        return () => {
          ownHolders--
          this.#holders--
          return true
        }
      },
    }
    return new Gate(rule, { reason: 'permit' })
  }
}

/** Gives the function that returns the permit, or else a `limit` error. It never rejects. */
export const takePermit = async (
  limiter: Limiter,
  request: ApiRequest,
  signal: AbortSignal,
): Promise<(() => unknown) | ApiError> => {
  try {
    // Whatever a limiter resolves to is a permit.
    const giveBack = await limiter.acquire({ request, signal })
    return () => guard(giveBack)
  } catch (error) {
    return toApiError('limit', error)
  }
}
