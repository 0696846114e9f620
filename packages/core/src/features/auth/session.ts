import { atStage, fromStage, lean } from '../../call/stages.ts'
import type { ApiClient } from '../../client/api-client.ts'
import { isTrusted, joinUrl } from '../../http/url.ts'
import { waitFor } from '../../message/cancellation.ts'
import { channelOf, withChannel } from '../../message/channel.ts'
import type { ApiRequest, Middleware } from '../../message/types.ts'
import { setUserSource, type MakeSideClient } from '../../message/user.ts'
import { guard } from '../../platform/guard.ts'
import { check, expectOptionalFunctions, expectOptions } from '../../values/check.ts'
import { isRecord } from '../../values/kinds.ts'
import { uuid } from '../../values/text.ts'
import { Authorizer } from './engine/authorizer.ts'
import { toTokenSettings, type TokenOptions } from './engine/options.ts'
import { SessionSignIn, type MadeFor, type SessionParts } from './session-sign-in.ts'
import { SessionStore } from './session-store.ts'
import type { SessionTokens } from './sign-in-record.ts'
import { toStorageSettings, type StorageOptions } from './storage/options.ts'
import { STORE_TIMEOUT } from './storage/stored-text.ts'

/** What `refresh` and `revoke` get. */
export interface SessionContext {
  /**
   * A child of the first client that was given the session. Its calls have no token, take no slot,
   * are never cached and raise no toast.
   */
  client: ApiClient
  tokens: SessionTokens
}

export interface SessionOptions extends StorageOptions, TokenOptions {
  /**
   * Gets new tokens, and resolves to `{ access, refresh? }`. If the sign-in has no tokens, any
   * successful result will do. If the server refuses the refresh, the user is signed out. Without
   * this option, nothing is refreshed.
   * @example ({ client, tokens }) => unwrap(client.post('/token/refresh/', { refresh: tokens.refresh }))
   */
  refresh?: (context: SessionContext & { signal: AbortSignal }) => unknown
  /**
   * Tells the server about `signOut()`. The user is already signed out, and stays so even if this
   * fails.
   * @example ({ client, tokens }) => client.post('/token/blacklist/', { refresh: tokens.refresh })
   */
  revoke?: (context: SessionContext) => unknown
  /**
   * Whether to sign the user out when the server refuses a refresh. Turn it off if another process
   * may have used the same refresh token.
   * @default true
   */
  signOutOnRefusal?: boolean
}

/** A middleware that owns the sign-in. `User` is the type of the app's own `user`. */
export interface Session<User = unknown> extends Middleware {
  readonly signedIn: boolean
  /** The `user` that you gave to `signIn`, after a round trip through JSON. */
  readonly user: User | undefined
  /** Resolves once an async storage has been read. Calls wait for that by themselves. */
  readonly ready: Promise<void>
  /**
   * Starts a new sign-in, which replaces any current one. It takes effect immediately.
   * @example await login.signIn({ access, refresh, user: { name: 'Ada' } })
   */
  signIn(details?: SessionTokens & { user?: User }): Promise<void>
  /** Signs the user out immediately. The promise waits briefly for the storage and `revoke`. */
  signOut(): Promise<void>
  /** Calls `listener` after each sign-in and sign-out, in any tab. Returns the unsubscribe function. */
  onChange(listener: () => unknown): () => void
}

/** An id that no sign-in has. */
const ENDED = 'ended'

const checkSignIn = (details: object): void => {
  check("signIn's argument", details, 'an object', isRecord(details))
  const { access, refresh, user, ...others } = details as Record<string, unknown>
  for (const [name, token] of Object.entries({ access, refresh })) {
    check(name, token, 'a string', token === undefined || (token && typeof token === 'string'))
  }
  // It would pass for a sign-in by cookie.
  const [unknown] = access || refresh ? [] : Object.keys(others)
  if (unknown) throw new TypeError(`signIn takes { access, refresh, user }, and got "${unknown}"`)
}

/** Takes the session's place on its side client. A reply with tokens must not be stored or shared. */
const unsigned = (header: string, signal?: AbortSignal): Middleware => {
  const middleware = atStage('auth', (request, next) =>
    next({
      ...request,
      signal: signal ?? request.signal,
      middleware: fromStage('circuitBreaker', request),
    }),
  )
  setUserSource(middleware, { header })
  return middleware
}

/**
 * Stores the user's tokens, sends the access token with each call, and refreshes it after a 401.
 * All calls, clients and tabs share one refresh.
 * @example const login = session({ storage: 'local', refresh }); api.use(login)
 */
export const session = <User = unknown>(options: SessionOptions = {}): Session<User> => {
  const { refresh, revoke, signOutOnRefusal = true } = expectOptions(options)
  expectOptionalFunctions({ refresh, revoke })
  const settings = toTokenSettings(options)
  const storage = toStorageSettings(options)
  const store = new SessionStore(storage)
  const authorizer = new Authorizer(settings, { refreshes: !!refresh, mayAwaitOwnCalls: false })

  let makeSideClient: MakeSideClient | undefined
  const attach = (given: MakeSideClient | undefined): void => void (makeSideClient ??= given)
  const sideClient = (signal?: AbortSignal): ApiClient => {
    if (!makeSideClient) throw new TypeError('the session has no client; call api.use() with it')
    const middleware = [unsigned(settings.headerName, signal)]
    // `refreshTimeout` bounds a refresh, through its signal.
    const timeout = signal && 0
    return makeSideClient({
      queue: false,
      silent: true,
      invalidates: false,
      timeout,
      middleware,
    }) as ApiClient
  }

  const parts: SessionParts = {
    store,
    prefix: settings.prefix,
    signOutOnRefusal,
    lockName: `apiq-session v1 ${storage.key}`,
    refresh: (tokens, signal) => refresh!({ client: sideClient(signal), tokens, signal }),
  }

  /** A bulk starts its items as their turns near, and all are for the user who made it. */
  const bulks = new WeakMap<object, MadeFor>()
  const madeFor = (request: ApiRequest): MadeFor => {
    const { bulk, at = Infinity } = channelOf(request).maker ?? {}
    if (bulk && bulks.has(bulk)) return bulks.get(bulk)
    const idAsMade = (): string | undefined => (store.changedAt > at ? ENDED : store.record?.id)
    const id = store.isOpen ? idAsMade() : store.ready.then(idAsMade)
    if (bulk) bulks.set(bulk, id)
    return id
  }

  const send = atStage('auth', (request, next) => {
    if (!isTrusted(request, joinUrl(request)) || authorizer.hasOwnCredentials(request))
      return next(request)
    const { makeSideClient, onAttempt: outer } = channelOf(request)
    attach(makeSideClient)
    const signIn = new SessionSignIn(parts, madeFor(request))
    const onAttempt: typeof outer = (response) => {
      signIn.onAttempt()
      outer?.(response)
    }
    return authorizer.send(signIn, withChannel(request, { onAttempt }), next)
  })
  lean(send)

  const middleware: Middleware = (request, next) => {
    if (authorizer.isOverridden(request)) return next(request)
    return send(store.isOpen ? request : withChannel(request, { userKnown: store.ready }), next)
  }
  const name = (): string | undefined => store.record?.id
  setUserSource(middleware, { header: settings.headerName, changes: store.toClients, name, attach })

  const tellServer = (ended: SessionTokens | undefined): unknown => {
    const tokens = { access: ended?.access, refresh: ended?.refresh }
    return ended && revoke && guard(() => revoke({ client: sideClient(), tokens }))
  }

  const members: Omit<Session<User>, never> = {
    get signedIn() {
      return !!store.record
    },
    get user() {
      return store.record?.user as User | undefined
    },
    ready: store.ready,
    async signIn(details = {}) {
      checkSignIn(details)
      if (!store.isUsable) {
        throw new TypeError(
          `on a server, storage '${storage.storage}' would sign in all visitors. Sign in from the ` +
            "browser, make a session for each visitor with a storage of their own, or use 'memory' in a script",
        )
      }
      const { access, refresh, user } = details
      await store.write({ id: uuid(), refreshes: 0, access, refresh, user })
    },
    async signOut() {
      const { record, isOpen } = store
      const written = store.write(undefined)
      const revoking = isOpen ? tellServer(record) : store.firstRead.then(tellServer)
      await waitFor(Promise.allSettled([written, revoking]), STORE_TIMEOUT)
    },
    onChange: (listener) => store.events.on('change', () => listener()),
  }
  Object.defineProperties(middleware, Object.getOwnPropertyDescriptors(members))
  return lean(middleware) as Session<User>
}
