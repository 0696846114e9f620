import { originOfRequest } from '../http/url.ts'
import { ApiError } from '../message/error.ts'
import { checkOptions } from '../message/option-rules.ts'
import type { ApiRequest } from '../message/types.ts'
import { Gate } from '../queue/gate.ts'
import { Concurrency, RateWindow, type RateLimit } from '../queue/rules.ts'
import { check } from '../values/check.ts'
import { isRecord } from '../values/kinds.ts'
import { RefCountedMap } from './ref-counted-map.ts'

type Key = string | number

/**
 * A separate limit for each host, tenant or other key. Set `simultaneousCalls`, `rateLimit` or
 * both.
 */
export interface Limit {
  /**
   * The key that groups calls. A function gets the request after middleware, and may run more than
   * once for a call. If it returns `undefined`, this limit does not apply to the call.
   * @example by: (request) => request.meta as string
   */
  by: 'origin' | ((request: ApiRequest) => Key | null | undefined)
  /** The most attempts of one key in flight at once. */
  simultaneousCalls?: number
  /**
   * The rate for each key, as a sliding window.
   * @example { limit: 100, interval: 60_000 }
   */
  rateLimit?: RateLimit
}

const FIELDS = new Set(['by', 'simultaneousCalls', 'rateLimit'])

/** Throws on the first limit that is invalid, naming it. */
export const checkLimits = (limits: unknown): void => {
  check('limits', limits, 'a list', Array.isArray(limits))
  for (const [index, limit] of (limits as Limit[]).entries()) {
    const name = `limits[${index}]`
    check(name, limit, 'an object', isRecord(limit))
    const { by, simultaneousCalls, rateLimit } = limit
    const unknown = Object.keys(limit).find((field) => !FIELDS.has(field))
    if (unknown)
      throw new TypeError(`${name} has no option ${unknown}; it takes ${[...FIELDS].join(', ')}`)
    check(`${name}.by`, by, "'origin' or a function", by === 'origin' || typeof by === 'function')
    checkOptions({ simultaneousCalls, rateLimit }, `${name}.`)
    if (!simultaneousCalls && !rateLimit)
      throw new TypeError(`${name} needs simultaneousCalls or rateLimit`)
  }
}

/** The gates of one key. */
interface KeyGates {
  readonly concurrency: Gate | undefined
  readonly rate: Gate | undefined
}

/** The same limits for each of any number of keys. A key is kept only while it counts. */
export const keyedGates = (
  max: number | undefined,
  rate: RateLimit | undefined,
): RefCountedMap<string, KeyGates> =>
  new RefCountedMap(
    () => ({
      concurrency: max ? new Gate(new Concurrency(max), { selective: true }) : undefined,
      rate: rate && new Gate(new RateWindow(rate), { selective: true }),
    }),
    rate?.interval,
  )

/** One of a client's `limits`, with the state of its keys. */
export class KeyedLimit {
  readonly name: string
  readonly rate: RateLimit | undefined
  readonly gates: RefCountedMap<string, KeyGates>
  readonly #by: (request: ApiRequest) => unknown

  constructor({ by, simultaneousCalls, rateLimit }: Limit, index: number) {
    this.name = `limits[${index}]`
    this.rate = rateLimit ? { limit: rateLimit.limit, interval: rateLimit.interval } : undefined
    this.gates = keyedGates(simultaneousCalls, this.rate)
    this.#by = by === 'origin' ? originOfRequest : by
  }

  /** The request's key as text, so that 7 and '7' are one. Throws a `config` error. */
  keyOf(request: ApiRequest): string | undefined {
    let key: unknown
    try {
      key = this.#by(request)
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause)
      throw new ApiError('config', `${this.name}.by threw: ${reason}`, { cause })
    }
    if (key === undefined || key === null) return
    if (typeof key === 'string' || typeof key === 'number') return `${key}`
    // An async `by` that rejects must not end the process as well.
    if (key instanceof Promise) key.catch(() => {})
    const got = key instanceof Promise ? 'a promise' : typeof key
    throw new ApiError(
      'config',
      `${this.name}.by must give a string, a number or undefined, got ${got}`,
    )
  }
}
