import type { HeaderSource } from '../../http/headers.ts'
import { SignedOut } from '../../message/user.ts'
import { andBoth, type MaybePromise } from '../../platform/maybe-promise.ts'
import { fingerprintAs } from '../../sharing/fingerprint.ts'
import { throwIfFailed, type FailureKind } from './engine/failure.ts'
import type { Reading, RefreshJob, SignIn } from './engine/sign-in.ts'
import type { SessionStore } from './session-store.ts'
import type { SessionTokens, SignInRecord } from './sign-in-record.ts'

/** What all calls of one `session` share. */
export interface SessionParts {
  store: SessionStore
  prefix: string
  lockName: string
  signOutOnRefusal: boolean
  refresh(tokens: SessionTokens, signal: AbortSignal): unknown
}

/** The id of the sign-in that a call was made under. Undefined: a guest made it. */
export type MadeFor = string | undefined | Promise<string | undefined>

/** Stands for the token, since a refresh of a cookie changes none. */
const stampOf = ({ id, refreshes }: SignInRecord): string => `${id} ${refreshes}`

const tokenIn = (result: unknown, name: keyof SessionTokens): string | undefined => {
  const token: unknown = Object(result)[name]
  return typeof token === 'string' && token ? token.trim() : undefined
}

/** The sign-in that one call of a `session` was made under. A guest's call stays a guest's. */
export class SessionSignIn implements SignIn {
  readonly #parts: SessionParts
  readonly #id: MadeFor
  /** The stamp at the last reading of the header. `cache` reads that again after the reply. */
  #lastRead: string | undefined
  #sent: string | undefined

  constructor(parts: SessionParts, id: MadeFor) {
    this.#parts = parts
    this.#id = id
  }

  lockFor(): string {
    return this.#parts.lockName
  }

  /** The stored record, if this sign-in still stands. */
  async #readOwn(): Promise<SignInRecord | undefined> {
    const record = await this.#parts.store.read()
    return record?.id === (await this.#id) ? record : undefined
  }

  async read(): Promise<Reading> {
    const record = await this.#readOwn()
    return { token: record && stampOf(record), ended: !record }
  }

  onSignOut(listener: () => void): () => void {
    return this.#parts.store.events.on('change', listener)
  }

  header(): HeaderSource {
    const valueOf = (
      stored: SignInRecord | undefined,
      id: string | undefined,
    ): string | undefined => {
      const record = stored?.id === id ? stored : undefined
      if (!record && id !== undefined) throw new SignedOut()
      this.#lastRead = record && stampOf(record)
      return record?.access && this.#parts.prefix + record.access
    }
    const source = (): MaybePromise<string | undefined> =>
      andBoth(this.#parts.store.read(), this.#id, valueOf)
    // Calls with one token can still share a batch.
    fingerprintAs(source, this.#parts)
    return source
  }

  onAttempt(): void {
    this.#sent = this.#lastRead
  }

  /** A call that has shared another's request has had no attempt. */
  sentWith(): string | undefined {
    return this.#sent ?? this.#lastRead
  }

  async refresh({ signal, staleToken }: RefreshJob): Promise<string | undefined> {
    const { store } = this.#parts
    const before = await this.#readOwn()
    if (!before || signal.aborted) throw new SignedOut()
    // Another tab has just refreshed. Its tokens get a refresh of their own if they are refused.
    if (stampOf(before) !== staleToken) return stampOf(before)
    const tokens = { access: before.access, refresh: before.refresh }
    const result = throwIfFailed(await this.#parts.refresh(tokens, signal))
    // A `Response` of fetch.
    if (Object(result).ok === false) throw result
    const access = tokenIn(result, 'access')
    if (before.access && !access) throw new Error('refresh must resolve to { access, refresh? }')

    await store.read()
    // No `await` may come between this test and the write.
    const { record } = store
    if (record?.id !== before.id) throw new SignedOut()
    if (record.refreshes !== before.refreshes) return stampOf(record)
    const refresh = tokenIn(result, 'refresh') ?? record.refresh
    const renewed = { ...record, access, refresh, refreshes: record.refreshes + 1 }
    await store.write(renewed)
    return stampOf(renewed)
  }

  onRefreshFailure(kind: FailureKind, error: unknown): void {
    const { store, signOutOnRefusal } = this.#parts
    const isCurrent = !!store.record && stampOf(store.record) === this.sentWith()
    if (kind === 'refused' && isCurrent && signOutOnRefusal) void store.write(undefined)
    // The calls only show their 401, and this is most likely a mistake in `refresh`.
    const isMistake = kind === 'failed' || error instanceof TypeError
    if (isMistake) console.error('apiq: the refresh failed', error)
  }

  // A sign-in that still stands is one user's, and a guest's call never refreshes.
  mayReplayWrite(): boolean {
    return true
  }

  isSameUserAs(): boolean {
    return false
  }
}
