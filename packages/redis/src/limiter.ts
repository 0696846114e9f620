import type { Limiter } from '@apiq/core'
import { Connection } from './connection.ts'
import { Leases } from './leases.ts'
import { toSettings, type RedisLimiterOptions } from './options.ts'
import { PermitQueue } from './permit-queue.ts'
import { Permits } from './permits.ts'

/** Milliseconds between asks while the cap is used up. A permit lies idle for part of this. */
const POLL_INTERVAL = 5
/** The same, for the slowest of rates. */
const MAX_POLL_INTERVAL = 250

const releaseNothing = (): void => {}

/** Four asks in the time that the rate takes to free one permit, within the bounds above. */
function pollIntervalFor(rate: { limit: number; interval: number }): number {
  const timePerPermit = rate.interval / rate.limit
  return Math.min(Math.max(timePerPermit / 4, POLL_INTERVAL), MAX_POLL_INTERVAL)
}

/** A fault in the user's logging must not fail the call, or end the process. */
function reportFallback(error: Error, onFallback: RedisLimiterOptions['onFallback']): void {
  Promise.resolve(error)
    .then(onFallback)
    .catch((fault) => console.error('apiq: a callback threw', fault))
}

/**
 * One cap, and one rate if it is given, for all the processes that share a Redis. Throws on an
 * invalid option.
 * @example createApi({ limiter: redisLimiter({ client: new Redis(), name: 'crm', limit: 20 }) })
 */
export const redisLimiter = (options: RedisLimiterOptions): Limiter => {
  const { client, name, limit, rate, lease, timeout, whenDown, onFallback } = toSettings(options)
  const connection = new Connection(client, timeout)
  const leases = new Leases(client, lease)
  const permits = (kind: 'cap' | 'rate', lifetime: number): Permits =>
    new Permits(connection, `apiq:v1:${kind}:${name}`, lifetime)

  const capQueue =
    limit === Infinity ? undefined : new PermitQueue(permits('cap', lease), limit, POLL_INTERVAL)
  // A semaphore whose entries are left to run out is a sliding window.
  const rateQueue = rate
    ? new PermitQueue(permits('rate', rate.interval), rate.limit, pollIntervalFor(rate))
    : undefined

  return {
    async acquire({ signal }) {
      let release = releaseNothing
      try {
        if (capQueue) {
          const permit = await capQueue.acquire(signal)
          leases.keep(permit)
          release = () => {
            leases.drop(permit)
            capQueue.release(permit)
          }
        }
        // The rate comes last, since it counts from the moment at which the attempt leaves.
        await rateQueue?.acquire(signal)
        return release
      } catch (cause) {
        release()
        signal.throwIfAborted()
        const { name: type, message } = cause as Error
        const problem = type === 'ReplyError' ? 'refused a command' : 'is unavailable'
        const error = new Error(`Redis ${problem} for the limit "${name}": ${message}`, { cause })
        if (whenDown === 'fail') throw error
        reportFallback(error, onFallback)
        return releaseNothing
      }
    },
  }
}
