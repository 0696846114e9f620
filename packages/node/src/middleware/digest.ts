import { urlOf, type ApiRequest, type Middleware } from '@apiq/core'
import { findHeader, setHeader, without, type RequestHeaders } from '../request/headers.ts'
import { Challenge, type Credentials } from './challenge.ts'

/** How many origins' challenges are remembered. */
const MAX_ORIGINS = 100

const originOf = (url: string): string | undefined => URL.parse(url)?.origin

/** The request target as it is sent. axios escapes a URL's own query, and its params less. */
const targetOf = (request: ApiRequest): string => {
  const { pathname, search } = new URL(urlOf({ ...request, params: undefined }))
  return urlOf({ ...request, baseURL: '', url: pathname + search })
}

const isOneShot = (data: unknown): boolean =>
  data instanceof ReadableStream || typeof (data as { pipe?: unknown })?.pipe === 'function'

/** The GET that a redirect turned a request into. */
const asGet = (request: ApiRequest, url: string): ApiRequest => ({
  ...request,
  method: 'get',
  baseURL: '',
  url,
  params: undefined,
  data: undefined,
  headers: without(request.headers as RequestHeaders, (name) => name.startsWith('content-')),
})

/**
 * Digest authentication (RFC 7616). It answers a 401 and sends the call again, and then signs later
 * calls from the start. Like the client's other credentials, it is used only with trusted origins.
 * @example api.use(digestAuth({ username: 'ada', password }))
 */
export const digestAuth = ({ username, password }: Credentials): Middleware => {
  if (typeof username !== 'string' || typeof password !== 'string') {
    throw new TypeError('digestAuth needs a username and a password, as strings')
  }
  const credentials = { username, password }
  const challenges = new Map<string, Challenge>()

  const remember = (origin: string, challenge: Challenge): Challenge => {
    // A nonce that is offered again keeps its count, or the server would see a replay.
    const known = challenges.get(origin)
    if (known?.nonce === challenge.nonce) return known
    challenges.delete(origin)
    challenges.set(origin, challenge)
    if (challenges.size > MAX_ORIGINS) challenges.delete(challenges.keys().next().value!)
    return challenge
  }

  return async (request, next) => {
    const origin = originOf(urlOf(request))
    const { trustedOrigins } = request
    const trusted = !trustedOrigins.length || trustedOrigins.some((url) => originOf(url) === origin)
    if (!origin || !trusted || findHeader(request.headers, 'authorization')) return next(request)

    let offered: Challenge | undefined
    for (let round = 1; ; round++) {
      const current = request
      let method = current.method
      const sign = (uri: string): string | undefined =>
        (offered ?? challenges.get(origin))?.answer(credentials, method, uri)
      const response = await next({
        ...current,
        headers: {
          ...current.headers,
          // Read as each attempt leaves, so that calls which waited use what the first learned.
          Authorization: () => {
            method = current.method
            return sign(targetOf(current))
          },
        },
        beforeRedirect(options, ...details) {
          method = options.method.toLowerCase()
          const answer = originOf(options.href) === origin && sign(options.path)
          if (answer) setHeader(options.headers, 'Authorization', answer)
          current.beforeRedirect?.(options, ...details)
        },
      })

      const challenged = response.status === 401 && originOf(response.url) === origin
      const challenge = challenged && Challenge.from(response.headers['www-authenticate'])
      if (!challenge) return response
      offered = remember(origin, challenge)
      // A second 401 means a wrong password, unless the server says that the nonce ran out.
      if (round > (challenge.stale ? 2 : 1)) return response
      // A write that was redirected has been carried out, and must not be sent again.
      if (method !== current.method) request = asGet(current, response.url)
      if (isOneShot(request.data)) return response
    }
  }
}
