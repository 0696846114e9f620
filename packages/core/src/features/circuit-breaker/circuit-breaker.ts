import { atStage, lean } from '../../call/stages.ts'
import { BoundedMap } from '../../collections/bounded-map.ts'
import { List } from '../../collections/list.ts'
import { originOfRequest } from '../../http/url.ts'
import { channelOf, withChannel } from '../../message/channel.ts'
import { ApiError, type CallCancellation } from '../../message/error.ts'
import { failureResponse } from '../../message/response.ts'
import type { ApiFailure, ApiResponse, Middleware } from '../../message/types.ts'
import { Cancellation } from '../../platform/cancellation.ts'
import { now } from '../../platform/clock.ts'
import { isUnreachable } from '../../retry/outage.ts'
import { isRefusal } from '../../retry/retry.ts'
import { expectAmounts, expectCounts, expectFunctions, expectOptions } from '../../values/check.ts'

export interface CircuitBreakerOptions {
  /**
   * How many attempts in a row must fail to open an origin's circuit.
   * @default 5
   */
  threshold?: number
  /**
   * Milliseconds for which the circuit stays open. After that, one call is sent as a probe.
   * @default 30000
   */
  cooldown?: number
  /**
   * Whether a failed attempt counts against the origin.
   * @default a network error, a timeout, or a status from 500 up that `retry.isThrottled` does not name
   */
  when?: (response: ApiFailure) => boolean
}

interface Circuit {
  failures: number
  /** When a probe may go. Not set while the circuit is closed. */
  openUntil?: number
  /** The calls let through since it last opened. While it is open, that is the probe alone. */
  calls: List<CallCancellation>
}

/** The most origins to remember, which bounds what a crawler's dead hosts take. */
const MAX_CIRCUITS = 10_000

const isFault = (failure: ApiFailure): boolean => {
  const { error, status, config } = failure
  return status >= 500 ? !isRefusal(config, failure) : isUnreachable(error)
}

const refusal = (origin: string): ApiError =>
  new ApiError('circuit-open', `the circuit is open, as ${origin} keeps failing`)

/** A closed circuit admits all calls. An open one admits one at a time, after its cooldown. */
const admitsCall = ({ openUntil, calls }: Circuit): boolean =>
  openUntil === undefined || (now() >= openUntil && calls.empty)

/** Opens a circuit, and stops the calls that it has admitted. */
const open = (circuit: Circuit, cooldown: number, reason: ApiError): void => {
  circuit.openUntil = now() + cooldown
  const admitted = circuit.calls
  circuit.calls = new List()
  admitted.forEach((call) => call.stop(reason))
}

/**
 * Fails calls at once, as `circuit-open`, while their origin is down. This is the circuit breaker
 * of Nygard's "Release It!", with a single probe in the half-open state.
 * @example api.use(circuitBreaker({ threshold: 5, cooldown: 10_000 }))
 */
export const circuitBreaker = (options: CircuitBreakerOptions = {}): Middleware => {
  const { threshold = 5, cooldown = 30_000, when = isFault } = expectOptions(options)
  expectCounts({ threshold })
  expectAmounts({ cooldown })
  expectFunctions({ when })
  const circuits = new BoundedMap<string, Circuit>(MAX_CIRCUITS)

  const record = (circuit: Circuit, origin: string, response: ApiResponse): void => {
    if (response.error?.kind === 'canceled') return
    if (!response.success && when(response)) {
      circuit.failures++
      if (circuit.failures >= threshold) open(circuit, cooldown, refusal(origin))
    } else if (response.status) {
      // Only a reply closes it. From a header that could not be read, say, nothing was learnt.
      circuit.failures = 0
      circuit.openUntil = undefined
    }
  }

  const middleware = atStage('circuitBreaker', async (request, next) => {
    const origin = originOfRequest(request)
    const circuit: Circuit = circuits.get(origin) ?? { failures: 0, calls: new List() }
    if (!admitsCall(circuit)) return failureResponse(request, refusal(origin))
    const { calls } = circuit
    if (!circuits.has(origin)) circuits.set(origin, circuit)

    const outer = channelOf(request)
    const cancellation: CallCancellation = new Cancellation()
    const onAttempt = (response: ApiResponse): void => {
      // An attempt that left before the circuit opened is old news.
      if (circuit.calls === calls) record(circuit, origin, response)
      outer.onAttempt?.(response)
    }

    // A streamed reply outlives this middleware, and must still be cancelled with its call.
    if (outer.cancellation) cancellation.follow(outer.cancellation)
    const remove = calls.add(cancellation)
    try {
      return await next(withChannel(request, { cancellation, onAttempt }))
    } finally {
      remove()
      if (circuit.calls.empty && !circuit.failures && circuits.get(origin) === circuit) {
        circuits.delete(origin)
      }
    }
  })
  return lean(middleware)
}
