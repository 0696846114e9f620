// Who a client's user is. The app says so with the option `user` or with `session`, and every feature
// goes by that name. For a client that names no user, credentials.ts reads what a request shows.
import type { Broadcast } from '../platform/broadcast.ts'
import { check } from '../values/check.ts'
import { unref } from '../values/kinds.ts'
import { ApiError } from './error.ts'
import type { Middleware, SharedOptions } from './types.ts'

/** `null` and `undefined` mean that nobody is signed in. */
export type UserName = string | number | null | undefined

/** The failure of a call that was made for one user, and would leave as another. */
export class SignedOut extends ApiError {
  constructor() {
    super('canceled', 'the user who made the call has signed out')
  }
}

/** Checks what an app's `user` gave. An object or a promise would be the same text for every user. */
export const checkedName = (name: unknown): string | number | undefined => {
  check('the result of user', name, 'a string or a number', Object(name) !== name)
  return (name as UserName) ?? undefined
}

/** Makes a child of a client whose calls `cancelAll` on that client does not reach. It gives an `ApiClient`. */
export type MakeSideClient = (options: SharedOptions) => unknown

/** What a middleware that signs calls in tells the clients that have it. */
export interface UserSource {
  /** The header that it sets, in lower case. */
  readonly header: string
  /** Sends when the user may have changed. */
  readonly changes?: Broadcast
  /** Names the user, if the middleware owns the sign-in. */
  name?(): string | undefined
  /**
   * What it shows of a user whom it cannot name. `signs` stay the same for as long as the user does.
   * `isNamed`: something else names the user.
   */
  read?(isNamed: boolean): { signs: unknown[]; isSignedIn: boolean }
  /** A client has been given the middleware. */
  attach?(makeSideClient: MakeSideClient): void
}

const sources = /* @__PURE__ */ new WeakMap<Middleware, UserSource>()

export const userSourceOf = (middleware: Middleware): UserSource | undefined =>
  sources.get(middleware)

export const setUserSource = (middleware: Middleware, source: UserSource): void => {
  sources.set(middleware, source)
}

/** The sources among a client's middleware. The last for a header is the one that sets it. */
export const userSourcesIn = (middleware: readonly Middleware[]): UserSource[] => {
  const all = middleware.flatMap((each) => userSourceOf(each) ?? [])
  return [...new Map(all.map((source) => [source.header, source])).values()]
}

/** Gives the name of a client's user now. It throws what the app's `user` throws. */
export type ReadUser = () => string | undefined

/** Undefined for a client that never names a user. With both `user` and a session, both count. */
export const userReader = (
  option: unknown,
  middleware: readonly Middleware[],
): ReadUser | undefined => {
  const readers: (() => unknown)[] = userSourcesIn(middleware).flatMap(({ name }) => name ?? [])
  if (option == null && readers.length === 0) return undefined
  readers.unshift(() => (typeof option === 'function' ? option() : unref(option)))
  return () => {
    const names = readers.map((read) => checkedName(read())?.toString())
    return names.some((name) => name !== undefined) ? JSON.stringify(names) : undefined
  }
}

/**
 * Whether a call that was made for `user` is no longer theirs, by its `user` or by its session.
 * `byAnother`: a mere sign-out does not count.
 */
export const isGone = (user: string | undefined, read?: ReadUser, byAnother = false): boolean => {
  const now = user && read?.()
  if (now === user) return false
  const names: (string | null)[] = JSON.parse(now ?? '[]')
  return (JSON.parse(user!) as typeof names).some(
    (name, at) => name !== null && name !== names[at] && !(byAnother && names[at] == null),
  )
}
