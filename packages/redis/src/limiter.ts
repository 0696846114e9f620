import type { Limiter } from '@apiq/core'
import { Leases } from './leases.ts'
import { Line } from './line.ts'
import { Link } from './link.ts'
import { toSettings, type RedisLimiterOptions } from './options.ts'
import { Permits } from './permits.ts'

/** Milliseconds between asks while the cap is used up. A permit lies idle for part of this. */
const POLL_INTERVAL = 5
/** The same, for the slowest of rates. */
const MAX_POLL_INTERVAL = 250

const noPermit = (): void => {}

/**
 * One cap, and one rate if it is given, for all the processes that share a Redis. Throws on an
 * invalid option.
 * @example createApi({ limiter: redisLimiter({ client: new Redis(), name: 'crm', limit: 20 }) })
 */
export const redisLimiter = (options: RedisLimiterOptions): Limiter => {
  const { client, name, limit, rate, lease, timeout, whenDown, onFallback } = toSettings(options)
  const link = new Link(client, timeout)
  const leases = new Leases(client, lease)
  const permits = (kind: string, lifetime: number): Permits =>
    new Permits(link, `apiq:v1:${kind}:${name}`, lifetime)

  const cap = limit < Infinity && new Line(permits('cap', lease), limit, POLL_INTERVAL)
  // A semaphore whose entries are left to run out is a sliding window.
  const window =
    rate &&
    new Line(
      permits('rate', rate.interval),
      rate.limit,
      Math.min(Math.max(rate.interval / rate.limit / 4, POLL_INTERVAL), MAX_POLL_INTERVAL),
    )

  return {
    async acquire({ signal }) {
      let release = noPermit
      try {
        if (cap) {
          const permit = await cap.join(signal)
          leases.keep(permit)
          release = () => {
            leases.drop(permit)
            cap.giveBack(permit)
          }
        }
        // The rate comes last, since it counts from the moment at which the attempt leaves.
        await window?.join(signal)
        return release
      } catch (cause) {
        release()
        signal.throwIfAborted()
        const reason = (cause as Error).message
        const error = new Error(`Redis is unavailable for the limit "${name}": ${reason}`, {
          cause,
        })
        if (whenDown === 'fail') throw error
        // A fault in the user's logging must not fail the call, or end the process.
        Promise.resolve(error)
          .then(onFallback)
          .catch((fault) => console.error('apiq: a callback threw', fault))
        return noPermit
      }
    },
  }
}
