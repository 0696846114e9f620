import { BoundedMap } from '../../collections/bounded-map.ts'
import { isRead } from '../../http/semantics.ts'
import { originOfRequest } from '../../http/url.ts'
import { withChannel, type AroundAttempt } from '../../message/channel.ts'
import type { ApiRequest, Middleware } from '../../message/types.ts'
import { streamsIn } from '../../send/request/body.ts'
import { check, expectAmounts, expectFunctions, expectOptions } from '../../values/check.ts'
import { Origin } from './origin.ts'
import { race } from './race.ts'

export interface HedgeOptions {
  /**
   * Milliseconds in flight after which a read gets a second attempt.
   * @default twice the 90th percentile of the origin's recent replies, and at least 50
   */
  after?: number
  /**
   * The most second attempts for each first one, from 0 to 1.
   * @default 0.09
   */
  budget?: number
  /**
   * Chooses the reads to hedge. The other reads do not count towards the usual latency or the
   * budget.
   * @default all
   * @example when: ({ url }) => !url.startsWith('/reports')
   */
  when?: (request: ApiRequest) => boolean
}

/** The most origins to remember, which bounds what a crawler's hosts take. */
const MAX_ORIGINS = 1000

/** A call that reports progress is a transfer: two would share the bandwidth, and one callback. */
const canHedge = (request: ApiRequest): boolean =>
  isRead(request) &&
  request.responseType !== 'stream' &&
  streamsIn(request.data).length === 0 &&
  !request.onDownloadProgress &&
  !request.onUploadProgress

/**
 * Sends a read a second time when it takes much longer than usual. The first good reply wins, and
 * the other attempt is aborted. These are the hedged requests of Dean and Barroso's "The Tail at
 * Scale".
 * @example api.use(hedge())
 */
export const hedge = (options: HedgeOptions = {}): Middleware => {
  const { after, budget = 0.09, when = () => true } = expectOptions(options)
  if (after !== undefined) expectAmounts({ after })
  const isShare = typeof budget === 'number' && budget >= 0 && budget <= 1
  check('budget', budget, 'a number from 0 to 1', isShare)
  expectFunctions({ when })
  const origins = new BoundedMap<string, Origin>(MAX_ORIGINS)

  const originFor = (request: ApiRequest): Origin => {
    const name = originOfRequest(request)
    const origin = origins.get(name) ?? new Origin(after, budget)
    origins.set(name, origin)
    return origin
  }

  // It sees the request as it will be sent, so its place among the middleware does not matter.
  const aroundAttempt: AroundAttempt = (request, cancellation, send) =>
    canHedge(request) && when(request)
      ? race(originFor(request), request, cancellation, send)
      : send({ request, cancellation })

  return (request, next) => next(withChannel(request, { aroundAttempt }))
}
