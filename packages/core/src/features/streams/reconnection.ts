import { isRateRefusal, retryAfter } from '../../http/rate-limit.ts'
import { channelOf } from '../../message/channel.ts'
import type { ApiError } from '../../message/error.ts'
import type { ApiResponse } from '../../message/types.ts'
import { isOutage } from '../../retry/outage.ts'
import { policyOf } from '../../retry/retry.ts'
import { check, expectAmounts, expectCounts } from '../../values/check.ts'
import { isRecord } from '../../values/kinds.ts'

export interface ReconnectOptions {
  /**
   * Milliseconds before connecting again, until the server gives a `retry:` of its own.
   * @default 1000
   */
  delay?: number
  /**
   * The longest backoff, in milliseconds. A server's `retry:` or `Retry-After` may still be longer.
   * @default 30000
   */
  maxDelay?: number
  /**
   * How many connections in a row may fail before the loop throws.
   * @default Infinity
   */
  attempts?: number
}

/** What a backoff grows from at the least, so that `retry: 0` cannot hammer a server that is down. */
const LEAST_BASE = 50

/** Whether another connection may fare better. */
const mayPass = (error: ApiError, { config, status, headers }: ApiResponse): boolean => {
  if (channelOf(config).refreshMetOutage) return true
  if (error.kind === 'http')
    return policyOf(config).statuses.includes(status) || isRateRefusal(status, headers)
  return isOutage({ error })
}

/** Decides whether a stream connects again, and when. */
export class Reconnection {
  readonly #options: Required<ReconnectOptions>
  /** Connections that have failed since one last brought anything. */
  #failures = 0

  constructor(options: true | ReconnectOptions) {
    check('reconnect', options, 'a boolean or options', options === true || isRecord(options))
    const { delay = 1000, maxDelay = 30_000, attempts = Infinity } = options === true ? {} : options
    expectAmounts({ delay, maxDelay })
    expectCounts({ attempts })
    this.#options = { delay, maxDelay, attempts }
  }

  /** Bytes have come, so the server is up. */
  reset(): void {
    this.#failures = 0
  }

  /** The wait after a connection has ended, with `error` or without. Undefined: give up. */
  waitAfter(
    response: ApiResponse,
    error: ApiError | undefined,
    serverDelay: number | undefined,
  ): number | undefined {
    const { maxDelay, attempts } = this.#options
    const delay = serverDelay ?? this.#options.delay
    if (!error) {
      this.reset()
      return delay
    }

    this.#failures++
    if (this.#failures >= attempts || !mayPass(error, response)) return
    const ceiling = Math.min(Math.max(delay, LEAST_BASE) * 2 ** this.#failures, maxDelay)
    // The random half keeps all the clients of a server that restarts from coming back at once.
    const backoff = (ceiling * (1 + Math.random())) / 2
    const asked = response.success ? undefined : retryAfter(response.headers)
    return Math.max(backoff, serverDelay ?? 0, asked ?? 0)
  }
}
