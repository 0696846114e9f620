import { expectAmounts, expectFunctions, expectOptions } from '../../feature-kit/expect.ts'
import { atStage } from '../../feature-kit/stage.ts'
import { lean, setUserSource, userSourceOf, withChannel } from '../../message/channel.ts'
import { check } from '../../message/option-rules.ts'
import type { ApiResponse, Middleware } from '../../message/shapes.ts'
import { Authorizer } from './authorizer.ts'
import { Refresher } from './refresher.ts'
import { storeOf } from './store-link.ts'
import { createTokens, type Token } from './tokens.ts'

export interface AuthOptions {
  /** Gives the token as each attempt leaves. It runs in a slot, so it must not await a queued call. */
  getToken: () => Token | Promise<Token>
  /**
   * Gets a new token, and stores it or resolves to it. It may call the same client. It fails by
   * throwing, or by resolving to `false` or to a failed response. Without it nothing is refreshed.
   */
  refresh?: (context: { signal: AbortSignal }) => unknown
  /**
   * Called once when the server has turned a refresh down, unless another token has come meanwhile.
   * That is a status from 400 to 499, but for 407, 408, 425 and 429.
   * @example onRefused: () => tokens.setToken(null)
   */
  onRefused?: (error: unknown) => unknown
  /** As `onRefused`, for any failure of a refresh, an outage included. A cancel is none. */
  onFailure?: (error: unknown) => unknown
  /**
   * Names the user who is signed in. A call that was made for one is never sent for another.
   * @default the token's `sub`, if it is a JWT
   * @example user: () => session.userId
   */
  user?: () => string | number | null | undefined
  /** Stores a token that `refresh` resolved to, or that `tokenFrom` found. */
  setToken?: (token: string) => unknown
  /**
   * Finds a new token in a reply.
   * @example tokenFrom: (response) => response.headers['x-token']
   */
  tokenFrom?: (response: ApiResponse) => Token
  /**
   * Whether a reply means that the token has expired.
   * @default (response) => response.status === 401
   */
  when?: (response: ApiResponse) => boolean
  /** @default 'Authorization' */
  header?: string
  /**
   * The word before the token. `''`: none.
   * @default 'Bearer'
   */
  type?: string
  /**
   * Milliseconds after which a refresh counts as failed, and its `signal` aborts. 0: none.
   * @default 30000
   */
  refreshTimeout?: number
}

/**
 * Sends a token. Calls that are refused share one refresh, across tabs too, and are replayed once.
 * @example api.use(auth({ ...tokenStore(), refresh: () => fetchNewToken() }))
 */
export const auth = (options: AuthOptions): Middleware => {
  const {
    getToken,
    refresh,
    onRefused,
    onFailure,
    user,
    setToken,
    tokenFrom,
    when = (response: ApiResponse) => response.status === 401,
    header = 'Authorization',
    type = 'Bearer',
    refreshTimeout: timeout = 30_000,
  } = expectOptions(options)
  expectFunctions({ getToken, when })
  const optional = { refresh, onRefused, onFailure, user, setToken, tokenFrom }
  for (const [name, value] of Object.entries(optional)) {
    if (value !== undefined) expectFunctions({ [name]: value })
  }
  if (tokenFrom) expectFunctions({ setToken })
  expectAmounts({ refreshTimeout: timeout })
  check('header', header, 'a name', header && typeof header === 'string')

  const headerName = header.toLowerCase()
  const store = storeOf([getToken, setToken, tokenFrom])
  store?.standIn?.countAuth()
  const tokens = createTokens({ getToken, setToken, tokenFrom, user, store, headerName, type })
  const refresher = new Refresher(refresh && { refresh, setToken, onRefused, onFailure, timeout })
  const authorizer = new Authorizer(tokens, refresher, { header, isRefusal: when })
  const forApp = lean(atStage('auth', (request, next) => authorizer.send(request, next)))

  const middleware: Middleware = (request, next) => {
    // A child's `auth`, or a call's, takes the place of this one.
    if (request.middleware.some((later) => userSourceOf(later)?.header === headerName))
      return next(request)
    const { calling } = refresher
    if (!calling) return forApp(request, next)

    const forRefresh = atStage('auth', (request, next) => authorizer.send(request, next, calling))
    // The calls of `refresh` go ahead of the line, whose calls would all be refused until then.
    return forRefresh(
      { ...withChannel(request, { isRefresh: true }), priority: Number.MAX_SAFE_INTEGER },
      next,
    )
  }
  setUserSource(middleware, { header: headerName, changes: store?.signIns.changes })
  return lean(middleware)
}
