import { deferred } from '../../feature-kit/deferred.ts'
import { waitFor } from '../../feature-kit/wait-for.ts'
import { ApiError } from '../../message/error.ts'
import type { ApiFailure, ApiResponse } from '../../message/shapes.ts'
import { after } from '../../platform/clock.ts'
import { guard } from '../../platform/guard.ts'
import { nextNumber } from '../../platform/sequence.ts'
import { failureKindOf, type FailureKind } from './failure.ts'
import type { Reading, Session } from './session.ts'
import { STORE_PATIENCE } from './stored-token.ts'
import { refreshInTurn } from './tab-lock.ts'

export interface RefreshOptions {
  refresh(context: { signal: AbortSignal }): unknown
  setToken: ((token: string) => unknown) | undefined
  onRefused: ((error: unknown) => unknown) | undefined
  onFailure: ((error: unknown) => unknown) | undefined
  timeout: number
}

/** One refresh of one token, which all the calls that were refused with it share. */
export class Refresh {
  /** That of the call which began it, in whose async context it runs. */
  readonly session: Session
  /** The token that was refused. */
  readonly staleToken: string | undefined
  readonly startedAt = nextNumber()
  state: 'running' | 'succeeded' | FailureKind = 'running'
  /** What `refresh` returned, or else what the store had after it. */
  newToken: string | undefined

  readonly #options: RefreshOptions
  readonly #ended = deferred<true>()
  /** The last call of `refresh`'s own, if it failed. */
  #ownFailure: ApiFailure | undefined
  #asked = deferred<void>()
  #answer = this.#answerWhenAsked()

  constructor(session: Session, staleToken: string | undefined, options: RefreshOptions) {
    this.session = session
    this.staleToken = staleToken
    this.#options = options
  }

  /** Never rejects. */
  get ended(): Promise<true> {
    return this.#ended.promise
  }

  /** Reads the store as this refresh sees it, which under AsyncLocalStorage another call does not. */
  peek(): Promise<Reading | undefined> {
    this.#asked.resolve()
    return this.#answer
  }

  async #answerWhenAsked(): Promise<Reading | undefined> {
    await this.#asked.promise
    this.#asked = deferred()
    this.#answer = this.#answerWhenAsked()
    return this.#readBriefly()
  }

  #readBriefly(): Promise<Reading | undefined> {
    return waitFor(this.session.read(), STORE_PATIENCE).catch(() => undefined)
  }

  noteOwnCall(response: ApiResponse): void {
    this.#ownFailure = response.success ? undefined : response
  }

  /** `onEnd` runs before any waiting call goes on. Never rejects. */
  async run(lockName: string, onEnd: () => void): Promise<void> {
    const endRenewal = this.session.store?.signIns.beginRenewal()
    try {
      await this.#runWithTimeout(lockName)
      endRenewal?.(this.newToken)
      this.newToken ??= await this.#replacementInStore()
      this.session.store?.standIn?.renewed(this.staleToken, this.newToken)
      this.state = 'succeeded'
    } catch (error) {
      endRenewal?.(null)
      await this.#fail(error)
    }
    onEnd()
    this.#ended.resolve(true)
  }

  async #replacementInStore(): Promise<string | undefined> {
    const now = await this.#readBriefly()
    return now?.ended || now?.token === this.staleToken ? undefined : now?.token
  }

  async #fail(error: unknown): Promise<void> {
    const kind = failureKindOf(error, this.#ownFailure)
    if (kind === 'canceled') {
      this.state = 'canceled'
      return
    }
    const token = (await this.#readBriefly())?.token
    this.state = kind
    // They usually sign out, which must not hit a user who has signed in meanwhile.
    if (token && token !== this.staleToken) return
    if (kind === 'refused') guard(this.#options.onRefused, error)
    guard(this.#options.onFailure, error)
  }

  async #runWithTimeout(lockName: string): Promise<void> {
    const { timeout } = this.#options
    const controller = new AbortController()
    const { signal } = controller
    const expiry = new Promise<never>((_, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason))
    })
    const expire = (): void =>
      controller.abort(new ApiError('timeout', `the refresh took more than ${timeout} ms`))
    const clearTimer = timeout ? after(timeout, expire) : undefined

    // The inner races free the lock, and the outer one ends the wait for it.
    const turn = refreshInTurn({
      lockName,
      signal,
      staleToken: this.staleToken,
      isReplaced: () => Promise.race([this.#isReplaced(), expiry]),
      refresh: () => Promise.race([this.#fetchAndSave(signal), expiry]),
    })
    await Promise.race([expiry, turn]).finally(clearTimer)
  }

  async #isReplaced(): Promise<boolean> {
    const { token } = await this.session.read()
    if (this.staleToken && !token)
      throw new Error('the token was removed while it was being refreshed')
    return token !== this.staleToken
  }

  async #fetchAndSave(signal: AbortSignal): Promise<void> {
    const { refresh, setToken } = this.#options
    // A token that a caller earns from nothing may be any visitor's.
    const standIn = this.staleToken ? undefined : this.session.store?.standIn
    const result = await (standIn ? standIn.lend(() => refresh({ signal })) : refresh({ signal }))

    // A call never rejects, so `refresh: () => api.post(…)` fails by what it resolves to.
    const { success, error } = Object(result) as ApiFailure
    if (result === false || success === false) throw error ?? new Error('refresh gave false')
    if (typeof result !== 'string' || !result) return
    this.newToken = result.trim()
    if (standIn) return standIn.warn()
    // A store that hangs holds up no replay, which has `newToken`.
    if (setToken) await waitFor(this.#save(result, setToken), STORE_PATIENCE)
  }

  async #save(token: string, setToken: (token: string) => unknown): Promise<void> {
    // A user who has signed out meanwhile must stay so, and one who signed in must stay who they are.
    const now = await this.session.read()
    if (!now.ended && now.token === this.staleToken) await setToken(token)
  }
}
