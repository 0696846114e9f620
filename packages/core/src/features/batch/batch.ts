import { atStage } from '../../call/stages.ts'
import type { HeaderMap } from '../../http/headers.ts'
import { originOfRequest } from '../../http/url.ts'
import { channelOf, withChannel } from '../../message/channel.ts'
import type { ApiRequest, ApiSuccess, CallConfig, Middleware, Next } from '../../message/types.ts'
import { fingerprint, optionsKey } from '../../sharing/fingerprint.ts'
import { identifier, type Identity, type IdentityOptions } from '../../sharing/identity.ts'
import { unknownUser, warnOf } from '../../sharing/obstacles.ts'
import { expectAmounts, expectCounts, expectFunctions, expectOptions } from '../../values/check.ts'
import { Collector } from './collector.ts'
import { baseOf, fitsInBatch, sharedHeaders, type BatchReply } from './exchange.ts'
import { sendBatch, type Member, type Outcome } from './send-batch.ts'

export interface BatchOptions<Body = unknown> extends IdentityOptions {
  /**
   * Returns the options of the batch call. Its method is POST by default.
   * @example (requests) => ({ url: '/batch', data: requests.map((request) => request.url) })
   */
  combine: (requests: ApiRequest[]) => CallConfig
  /** Splits the batch's successful response into one part for each request, in the same order. */
  split: (response: ApiSuccess<Body>, requests: ApiRequest[]) => readonly (BatchReply | undefined)[]
  /**
   * Milliseconds for which the first call waits for others.
   * @default 10
   */
  window?: number
  /**
   * The most calls in one batch. A full one leaves at once.
   * @default 50
   */
  max?: number
  /**
   * Which calls to batch.
   * @default all with a plain body and a JSON reply, to the origin of the client's baseURL
   */
  when?: (request: ApiRequest) => boolean
}

/** The same for two calls only if one request can stand for both. */
const batchKey = (request: ApiRequest, headers: HeaderMap, identity: Identity): string => {
  // The first call's header functions and interceptors serve all, so all must have the same ones.
  const sources = [request.clientHeaders, headers].flatMap((source) =>
    Object.entries(source).filter(([name]) => !identity.ignores(name)),
  )
  const { sender } = channelOf(request)
  const destination = [request.trustedOrigins[0], baseOf(request), originOfRequest(request)]
  return `${identity.key}${optionsKey(request)}${fingerprint([destination, sources, sender])}`
}

/**
 * Merges calls that one user makes close together into one request. Each call still gets its own
 * response.
 * @example api.use(batch({ combine, split, max: 20 }))
 */
export const batch = <Body = unknown>(options: BatchOptions<Body>): Middleware => {
  const {
    combine,
    split,
    window = 10,
    max = 50,
    when = () => true,
    ...identityOptions
  } = expectOptions(options)
  expectFunctions({ combine, split, when })
  expectAmounts({ window })
  expectCounts({ max })
  const identify = identifier(identityOptions)
  const format = { combine, split }
  const send = (members: Member[]): void => sendBatch(members, format)
  const collector = new Collector({ window, max, send })
  const sendAlone = (request: ApiRequest, next: Next): Promise<Outcome> =>
    new Promise((settle) => send([{ request, next, settle }]))

  return atStage('batch', async (request, next) => {
    if (!fitsInBatch(request) || !when(request)) return next(request)
    const headers = sharedHeaders(request)
    const identity = await identify({ ...request, headers })
    const { cancellation, retryOf } = channelOf(request)
    if (!identity || request.signal?.aborted || cancellation?.reason) return next(request)

    // A batch goes out as its first call's user, so a call whose user is unknown gets one of its own.
    const { unseenSource } = identity
    let outcome = await (retryOf || unseenSource
      ? sendAlone(request, next)
      : collector.add(batchKey(request, headers, identity), request, next))

    // A part that failed is retried by the call's own rules, in a batch of one.
    let attempts = retryOf?.attempts ?? 0
    while (outcome.isPart && !outcome.response.success && request.retry) {
      const failure = outcome.response
      attempts++
      failure.attempts = attempts
      outcome = await sendAlone(withChannel(request, { retryOf: failure }), next)
    }
    const { response } = outcome
    return unseenSource ? warnOf('batch', unknownUser(unseenSource), response) : response
  })
}
