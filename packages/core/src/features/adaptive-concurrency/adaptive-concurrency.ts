import type { ApiClient } from '../../client/api-client.ts'
import { now } from '../../platform/clock.ts'
import { check, expectCounts } from '../../values/check.ts'
import { Aimd, type Conditions } from './aimd.ts'

export interface AdaptiveConcurrencyOptions {
  /**
   * The lowest cap.
   * @default 1
   */
  min?: number
  /**
   * The highest cap.
   * @default 64
   */
  max?: number
  /**
   * How many times slower than their best the replies may get before the cap falls. With
   * `Infinity`, only 429s, 503s and timeouts lower the cap.
   * @default 2
   */
  tolerance?: number
}

/**
 * Adjusts `api.simultaneousCalls` to the server's capacity. The cap rises while all slots are in
 * use and replies are quick. It falls after a 429, a 503, a timeout or rising latency. Returns a
 * function that stops it.
 * @example adaptiveConcurrency(api, { min: 2, max: 32 })
 */
export const adaptiveConcurrency = (
  api: ApiClient,
  { min = 1, max = 64, tolerance = 2 }: AdaptiveConcurrencyOptions = {},
): (() => void) => {
  check('api', api, 'a client', typeof api?.on === 'function')
  expectCounts({ min, max })
  check('min', min, `at most max (${max})`, min <= max)
  check('tolerance', tolerance, 'a number above 1', typeof tolerance === 'number' && tolerance > 1)

  const aimd = new Aimd({ min, max, tolerance })
  /** By call and attempt, since middleware may give one call several attempts at once. */
  const inFlight = new Map<string, { conditions: Conditions; startedAt: number }>()
  api.simultaneousCalls = aimd.clamp(api.simultaneousCalls)

  const stopStarts = api.on('start', ({ id, attempt, request }) => {
    if (request.queue === false) return
    const conditions = aimd.depart(inFlight.size + 1)
    inFlight.set(`${id} ${attempt}`, { conditions, startedAt: now() })
  })

  const stopEnds = api.on('end', ({ id, attemptNumber, response: { status, error } }) => {
    const key = `${id} ${attemptNumber}`
    const flight = inFlight.get(key)
    if (!flight) return
    inFlight.delete(key)
    const { conditions, startedAt } = flight

    const cap = api.simultaneousCalls
    let next = cap
    if (status === 429 || status === 503 || error?.kind === 'timeout') {
      next = aimd.refused(cap, conditions)
    } else if (!error) {
      // Failures are often quick, and would pass for a server with room to spare.
      next = aimd.answered(cap, conditions, now() - startedAt)
    }
    if (next !== cap) api.simultaneousCalls = next
  })

  return () => {
    stopStarts()
    stopEnds()
  }
}
