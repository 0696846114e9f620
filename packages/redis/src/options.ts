import type { Cluster, Redis } from 'ioredis'

/** Give every process the same `limit`, `rate` and `lease` for one `name`. */
export interface RedisLimiterOptions {
  /** An ioredis client. It stays yours to close, and may be used for other commands too. */
  client: Redis | Cluster
  /** The processes that give the same name share the limit. */
  name: string
  /** The most attempts in flight in all of them together. With `Infinity`, only `rate` applies. */
  limit: number
  /**
   * All processes together send at most `limit` attempts in any `interval` milliseconds.
   * @default none
   * @example { limit: 100, interval: 1000 }
   */
  rate?: { limit: number; interval: number }
  /**
   * Milliseconds until the permits of a dead process return. A live one renews its own.
   * @default 10000
   */
  lease?: number
  /**
   * Milliseconds that Redis has for an answer before it counts as down.
   * @default 1000
   */
  timeout?: number
  /**
   * While Redis is down, `'fail'` gives each call a `limit` failure, and `'local'` sends it under
   * the client's own cap.
   * @default 'fail'
   */
  whenDown?: 'fail' | 'local'
  /**
   * Called with the error for each attempt that `whenDown: 'local'` sends without a permit.
   * @default none
   */
  onFallback?: (error: Error) => void
}

type Defaulted = 'lease' | 'timeout' | 'whenDown'
type Settings = RedisLimiterOptions & Required<Pick<RedisLimiterOptions, Defaulted>>

const demand = (holds: unknown, name: string, expected: string): void => {
  if (!holds) throw new TypeError(`redisLimiter: ${name} must be ${expected}`)
}

const isCount = (value: number): boolean => Number.isSafeInteger(value) && value >= 1

/** Beyond a signed 32-bit integer, a timer fires at once. */
const demandTime = (value: number, name: string, least: number): void =>
  demand(
    Number.isInteger(value) && value >= least && value < 2 ** 31,
    name,
    `a whole number of milliseconds from ${least} to ${2 ** 31 - 1}`,
  )

/** Fills in the defaults. Throws on an invalid option, naming it. */
export const toSettings = (options: RedisLimiterOptions): Settings => {
  const { client, name, limit, rate, onFallback } = options
  const { lease = 10_000, timeout = 1000, whenDown = 'fail' } = options
  demand(typeof client?.evalsha === 'function' && client.status, 'client', 'an ioredis client')
  demand(typeof name === 'string' && name, 'name', 'a string that is not empty')
  demand(isCount(limit) || limit === Infinity, 'limit', 'a whole number from 1 up, or Infinity')
  if (rate !== undefined) {
    demand(isCount(rate?.limit), 'rate.limit', 'a whole number from 1 up')
    demand(isCount(rate.interval), 'rate.interval', 'a whole number of milliseconds from 1 up')
  }
  demandTime(lease, 'lease', 100)
  demandTime(timeout, 'timeout', 1)
  demand(whenDown === 'fail' || whenDown === 'local', 'whenDown', "'fail' or 'local'")
  demand(onFallback === undefined || typeof onFallback === 'function', 'onFallback', 'a function')
  return { client, name, limit, rate, lease, timeout, whenDown, onFallback }
}
