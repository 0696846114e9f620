import { atStage, fromStage, lean } from '../../call/stages.ts'
import { isTrusted, joinUrl } from '../../http/url.ts'
import { channelOf, withChannel } from '../../message/channel.ts'
import type { ApiRequest, ApiResponse, Middleware, Next } from '../../message/types.ts'
import { setUserSource } from '../../message/user.ts'
import { nextNumber } from '../../platform/clock.ts'
import { guard } from '../../platform/guard.ts'
import { expectFunctions, expectOptionalFunctions, expectOptions } from '../../values/check.ts'
import { Authorizer } from './engine/authorizer.ts'
import { toTokenSettings, type TokenOptions } from './engine/options.ts'
import type { RefreshJob, SignIn } from './engine/sign-in.ts'
import { InferredSignIn, type AppTokens } from './inferred-sign-in.ts'
import { storeOf, type Token } from './store-link.ts'

export interface AuthOptions extends TokenOptions {
  /**
   * Returns the token, just before each attempt is sent. The attempt already holds a slot, so this
   * must not await a queued call.
   */
  getToken: () => Token | Promise<Token>
  /**
   * Gets a new token, and stores it or resolves to it. It may call the same client. It fails by
   * throwing, or by resolving to `false` or to a failed response. Without it nothing is refreshed.
   */
  refresh?: (context: { signal: AbortSignal }) => unknown
  /**
   * Called once when the server refuses a refresh, unless another token has arrived in the
   * meantime. A refusal is a 4xx other than 407, 408, 425 and 429.
   * @example onRefused: () => tokens.setToken(null)
   */
  onRefused?: (error: unknown) => unknown
  /**
   * Like `onRefused`, but for any failed refresh, including an outage. A cancelled refresh does not
   * count.
   */
  onFailure?: (error: unknown) => unknown
  /**
   * Returns who is signed in. A call that was made for one user is never sent for another.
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
}

/** A refresh whose synchronous part is running. The calls that are made meanwhile are its own. */
interface Calling {
  signIn: SignIn
  job: RefreshJob
}

/**
 * Sends a token that your app holds. Calls that get a 401 share one refresh, even across tabs, and
 * are replayed once. Prefer `session`, unless another library owns the sign-in.
 * @example api.use(auth({ ...tokenStore(), refresh: () => fetchNewToken() }))
 */
export const auth = (options: AuthOptions): Middleware => {
  const { getToken, refresh, onRefused, onFailure, user, setToken, tokenFrom } =
    expectOptions(options)
  expectFunctions({ getToken })
  expectOptionalFunctions({ refresh, onRefused, onFailure, user, setToken, tokenFrom })
  if (tokenFrom) expectFunctions({ setToken })
  const settings = toTokenSettings(options)
  const authorizer = new Authorizer(settings, { refreshes: !!refresh, mayAwaitOwnCalls: true })
  const store = storeOf([getToken, setToken, tokenFrom])
  store?.fallback?.countAuth()

  let calling: Calling | undefined
  const app: AppTokens = {
    ...{ setToken, tokenFrom, user, onRefused, onFailure, store },
    getToken: store?.unwrap(getToken) ?? getToken,
    headerName: settings.headerName,
    prefix: settings.prefix,
    refresh(signIn, job) {
      calling = { signIn, job }
      try {
        return refresh!({ signal: job.signal })
      } finally {
        calling = undefined
      }
    },
  }

  /** A bulk starts its items as their turns near, and all are for the user who made it. */
  const bulks = new WeakMap<object, InferredSignIn>()
  const signInOf = (request: ApiRequest): InferredSignIn => {
    const { bulk, at = nextNumber() } = channelOf(request).maker ?? {}
    const signIn = (bulk && bulks.get(bulk)) ?? new InferredSignIn(app, at)
    if (bulk) bulks.set(bulk, signIn)
    // A store behind the app's own `getToken` shows only now.
    if (!store) signIn.store?.fallback?.noteCaller(request)
    return signIn
  }

  /** A call with credentials of its own may be a sign-in. */
  const sendAsItIs: Middleware = async (request, next) => {
    const signIn = tokenFrom && signInOf(request)
    const response = await next(request)
    await signIn?.takeSignInFrom(request, response)
    return response
  }

  const send = (request: ApiRequest, next: Next, madeBy?: SignIn): Promise<ApiResponse> => {
    store?.fallback?.noteAuth(authorizer, request)
    store?.fallback?.noteCaller(request)
    if (!isTrusted(request, joinUrl(request))) return next(request)
    if (authorizer.hasOwnCredentials(request)) return sendAsItIs(request, next)
    if (madeBy) {
      // The reply to a refresh holds a token, and so must not be stored or shared.
      const unshared = { ...request, middleware: fromStage('circuitBreaker', request) }
      const sent = authorizer.sendOnce(madeBy, madeBy.header(), unshared, next)
      return sent.then(({ response }) => response)
    }
    const signIn = signInOf(request)
    const named = user ? withChannel(request, { tokenUser: signIn.name }) : request
    return authorizer.send(signIn, named, next)
  }
  const forApp = lean(atStage('auth', (request, next) => send(request, next)))

  const forRefresh = ({ signIn, job }: Calling): Middleware =>
    atStage('auth', async (request, next) => {
      const response = await send(request, next, signIn)
      job.ownFailure = response.success ? undefined : response
      return response
    })

  const middleware: Middleware = (request, next) => {
    if (authorizer.isOverridden(request)) return next(request)
    if (!calling) return forApp(request, next)
    // The calls of `refresh` go ahead of the line, whose calls would all be refused until then.
    const first = {
      ...withChannel(request, { isRefresh: true }),
      priority: Number.MAX_SAFE_INTEGER,
    }
    return forRefresh(calling)(first, next)
  }
  setUserSource(middleware, {
    header: settings.headerName,
    changes: store?.changes.toClients,
    read(isNamed) {
      const name = guard(user) ?? undefined
      const changes = store?.changes
      // With a named user, a new token is a renewal. A sign-out still counts.
      const count = isNamed ? changes?.signOuts : changes?.toClients.count
      const isSignedIn = user ? name !== undefined : !changes?.isEmpty
      return { signs: [name, changes, count], isSignedIn }
    },
  })
  return lean(middleware)
}
