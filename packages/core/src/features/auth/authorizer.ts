import type { Next } from '../../feature-kit/next.ts'
import { fromStage } from '../../feature-kit/stage.ts'
import { patienceOf, waitFor } from '../../feature-kit/wait-for.ts'
import { channelOf, withChannel } from '../../message/channel.ts'
import {
  findHeader,
  flattenHeaders,
  mergeHeaders,
  type HeaderSource,
} from '../../message/headers.ts'
import { isRead } from '../../message/request.ts'
import type { ApiRequest, ApiResponse } from '../../message/shapes.ts'
import { isTrusted, urlOf } from '../../message/url.ts'
import { nextNumber } from '../../platform/sequence.ts'
import { streamsIn } from '../../send/body.ts'
import type { Refresh } from './refresh.ts'
import type { Refresher, Refusal } from './refresher.ts'
import { isFromServer, offeredToken, saveRenewal, saveSignIn } from './reply-token.ts'
import { Session, SignedOut } from './session.ts'
import { STORE_PATIENCE } from './stored-token.ts'
import { lockNameFor, wasRefreshedInTab } from './tab-lock.ts'
import type { Tokens } from './tokens.ts'

interface AuthorizerOptions {
  header: string
  /** Whether a reply means that the token has expired. */
  isRefusal: (response: ApiResponse) => boolean
}

/** Sends calls with the token, and replays once those that are refused. */
export class Authorizer {
  readonly #tokens: Tokens
  readonly #refresher: Refresher
  readonly #options: AuthorizerOptions
  /** A bulk starts its items as their turns near, and all are for the user who made it. */
  readonly #bulkSessions = new WeakMap<object, Session>()

  constructor(tokens: Tokens, refresher: Refresher, options: AuthorizerOptions) {
    this.#tokens = tokens
    this.#refresher = refresher
    this.#options = options
  }

  /** `madeBy` is the refresh that made the call, if one did. */
  async send(request: ApiRequest, next: Next, madeBy?: Refresh): Promise<ApiResponse> {
    const hasOwnCredentials = this.#hasOwnCredentials(request)
    const standIn = this.#tokens.store?.standIn
    standIn?.noteAuth(this, request)
    standIn?.noteCaller(request)
    let sending: Promise<ApiResponse>
    if (!isTrusted(request, urlOf(request))) sending = next(request)
    else if (hasOwnCredentials) sending = this.#sendAsItIs(request, next)
    else if (madeBy) sending = this.#sendForRefresh(request, next, madeBy.session)
    else return await this.#sendAndRecover(request, next)

    const response = await sending
    madeBy?.noteOwnCall(response)
    return response
  }

  #hasOwnCredentials(request: ApiRequest): boolean {
    const name = this.#options.header.toLowerCase()
    if (findHeader(flattenHeaders(request.headers, request.method), name)) return true
    return !!request.auth && name === 'authorization'
  }

  #sessionOf(request: ApiRequest): Session {
    const { bulk, at = nextNumber() } = channelOf(request).maker ?? {}
    const session = (bulk && this.#bulkSessions.get(bulk)) ?? new Session(this.#tokens, at)
    if (bulk) this.#bulkSessions.set(bulk, session)
    // A store behind the app's own `getToken` shows only now.
    if (!this.#tokens.store) session.store?.standIn?.noteCaller(request)
    return session
  }

  /** Sends a call that has its own credentials. Unless they are a token, it may be a sign-in. */
  async #sendAsItIs(request: ApiRequest, next: Next): Promise<ApiResponse> {
    const tokens = this.#tokens
    if (!tokens.tokenFrom) return next(request)
    const session = this.#sessionOf(request)
    const response = await next(request)
    const offered = !tokens.sentWith(response) && offeredToken(tokens, request, response)
    if (offered) await saveSignIn(tokens, session, session.firstToken, offered)
    return response
  }

  async #sendForRefresh(request: ApiRequest, next: Next, session: Session): Promise<ApiResponse> {
    // The reply to a refresh holds a token, and so must not be stored or shared.
    const unshared = { ...request, middleware: fromStage('circuitBreaker', request) }
    const { response } = await this.#sendWith(session.header(), session, unshared, next)
    return response
  }

  async #sendAndRecover(request: ApiRequest, next: Next): Promise<ApiResponse> {
    const session = this.#sessionOf(request)
    const call = this.#refresher.open()
    try {
      const { response, refused } = await this.#sendWith(session.header(), session, request, next)
      if (!refused) return response

      const sent = this.#tokens.sentWith(response)
      const refusal = { call, request, session, sent }
      const recovery = await this.#refresher.recover(refusal)
      if (typeof recovery === 'object' && recovery.state !== 'succeeded') {
        const refreshMetOutage = recovery.state === 'outage'
        response.config = withChannel(response.config, { refreshMetOutage })
        return response
      }
      const header = recovery && (await this.#headerForReplay(refusal, recovery))
      if (!header) return response
      const replay = await this.#sendWith(header, session, request, next)
      // Its bulk has stopped before the replay could leave, but the call itself was sent.
      return replay.response.error?.kind === 'skipped' ? response : replay.response
    } finally {
      this.#refresher.close(call)
    }
  }

  /** Undefined if the call is not to be replayed. */
  async #headerForReplay(refusal: Refusal, recovery: Refresh | true): Promise<HeaderSource> {
    const { request, session, sent } = refusal
    const bodyIsSpent = streamsIn(request.data).length > 0
    if (bodyIsSpent) return

    const now = await waitFor(session.read(), patienceOf(request), request)
    // The user has signed out during the refresh.
    if (!now || now.ended || (sent && !now.token)) return
    if (!isRead(request) && !(await this.#isSameUser(refusal, now.token))) return
    if (recovery === true || !recovery.newToken) return session.header()
    return session.header({ stale: recovery.staleToken, token: recovery.newToken })
  }

  /** An app's own `getToken` does not tell of a sign-out, so a write needs more than a new token. */
  async #isSameUser({ request, session, sent }: Refusal, token?: string): Promise<boolean> {
    if (!sent || !token) return true
    if (this.#refresher.descendsFrom(sent, token) || session.vouchesFor(sent, token)) return true
    return !!(await waitFor(wasRefreshedInTab(lockNameFor(request), sent), STORE_PATIENCE))
  }

  async #sendWith(
    source: HeaderSource,
    session: Session,
    request: ApiRequest,
    next: Next,
  ): Promise<{ response: ApiResponse; refused: boolean }> {
    const tokens = this.#tokens
    const { header, isRefusal } = this.#options
    // Among the client's headers, it is dropped on a redirect to an origin that is not trusted.
    const clientHeaders = mergeHeaders(request.clientHeaders, { [header]: source })
    let response = await next({ ...request, clientHeaders })
    // `dedupe` or `batch` may have joined it to a call whose user has gone, while its own has not.
    if (response.error?.cause instanceof SignedOut && !(await session.read()).ended) {
      response = await next({ ...request, clientHeaders })
    }
    if (!isFromServer(request, response)) return { response, refused: false }

    const sent = tokens.sentWith(response)
    const refused = isRefusal(response)
    if (sent && !refused) this.#refresher.accepted(sent)

    const offered = offeredToken(tokens, request, response)
    if (offered && !sent) await saveSignIn(tokens, session, undefined, offered)
    if (offered && sent && offered !== sent) {
      this.#refresher.renewed(sent, offered)
      await saveRenewal(tokens, session, sent, offered)
    }
    return { response, refused }
  }
}
