import {
  checkHeader,
  findHeader,
  mergeGroupedHeaders,
  mergeHeaders,
  type HeaderMap,
} from '../http/headers.ts'
import { mergeParams } from '../http/query.ts'
import { checkLimits, type Limit } from '../limits/keyed-limit.ts'
import type { Limiter } from '../limits/limiter.ts'
import { withChannel } from '../message/channel.ts'
import { mergeOptions, snapshot, type Inherited } from '../message/options.ts'
import type { ApiRequest, SharedOptions } from '../message/types.ts'
import type { UserName } from '../message/user.ts'
import type { RateLimit } from '../queue/rules.ts'
import { check } from '../values/check.ts'
import { unref } from '../values/kinds.ts'

/** The options of `createApi` and `extend`. */
export interface ClientOptions extends SharedOptions {
  /**
   * The most attempts in flight at once.
   * @default 5
   */
  simultaneousCalls?: number
  /**
   * The most attempts for a call that sets no `attempts`.
   * @default 1, or 3 with `retry`
   */
  maxAttemptsPerCall?: number
  /**
   * The most calls that may wait. A further call fails as `limit`.
   * @default 1000000
   */
  maxQueued?: number
  /**
   * More origins that receive the client's headers and credentials, besides the origin of
   * `baseURL`.
   * @example ['https://files.example.com']
   */
  trustedOrigins?: readonly string[]
  /**
   * Who is signed in, for an app that holds its own credentials. The client then keeps each user's
   * calls, cached replies and quotas apart, and does not take a new token for a new user. You do
   * not need it with `session`.
   * @example user: () => store.state.userId
   */
  user?: UserName | (() => UserName)
  /**
   * Limits how many attempts are sent in any `interval` milliseconds. Child clients share it.
   * @example { limit: 10, interval: 1000 }
   */
  rateLimit?: RateLimit | null
  /**
   * Separate limits for each host, tenant or other key. A key that is at its limit does not hold up
   * other keys. Child clients share these limits, unless you give them their own.
   * @example [{ by: 'origin', simultaneousCalls: 4 }]
   */
  limits?: readonly Limit[] | null
  /** A limit shared with other tabs or processes. Each attempt takes a permit before its slot. */
  limiter?: Limiter | null
}

/** A client's options as it keeps them. */
export interface Settings extends Omit<ClientOptions, 'headers'> {
  headers?: HeaderMap
}

export const DEFAULT_SETTINGS: Settings = {
  baseURL: '',
  timeout: 10_000,
  maxQueued: 1_000_000,
  middleware: [],
}

/** The base64 of a text's UTF-8. jsdom has no `TextEncoder`. */
const base64 = (text: string): string =>
  btoa(
    encodeURIComponent(text).replace(/%(..)/g, (_, hex) => String.fromCharCode(parseInt(hex, 16))),
  )

/** Checks and copies options. Throws on an invalid one, naming it. */
export const toSettings = (options: ClientOptions, client: Inherited): Settings => {
  if (Object(options).pathParams) throw new TypeError('pathParams is an option of a call')
  const { auth, ...rest } = snapshot(options, client)
  const settings = rest as Settings
  if (options.user !== undefined) {
    const { user } = options
    const isName = Object(unref(user)) !== unref(user) || typeof user === 'function'
    check('user', user, 'a string, a number or a function', isName)
    // A Vue ref stays one, to be read each time.
    settings.user = user
  }
  if (settings.limits != null) checkLimits(settings.limits)
  if (auth) {
    // As a header, it follows the same rule about origins as the client's other credentials.
    const Authorization = `Basic ${base64(`${auth.username ?? ''}:${auth.password ?? ''}`)}`
    settings.headers = mergeHeaders(settings.headers, { Authorization })
  }
  for (const name in settings.headers) checkHeader(name, settings.headers[name])
  return settings
}

export const mergeSettings = (base: Settings, own: Settings): Settings => {
  const merged: Settings = mergeOptions({ middleware: [], ...base }, own)
  merged.headers = mergeGroupedHeaders(base.headers, own.headers)
  if (own.params)
    merged.params = mergeParams(base.params, own.params, merged.paramsSerializer) as object
  return merged
}

/** The part of every request that comes from its client. `current` gives the settings of later. */
export const requestDefaults = (settings: Settings, current: () => Settings): ApiRequest => {
  const { simultaneousCalls, maxAttemptsPerCall, maxQueued, user, ...shared } = settings
  const { baseURL, trustedOrigins = [] } = settings
  const Authorization = (): unknown => {
    // A token that was set along with another baseURL is not for a call that waited meanwhile.
    const { headers = {} } = current().baseURL === baseURL ? current() : settings
    const value = headers[findHeader(headers, 'authorization')!]
    return typeof value === 'function' ? value() : value
  }
  const defaults = {
    ...shared,
    url: '',
    method: 'get',
    attempts: maxAttemptsPerCall,
    headers: {},
    clientHeaders: Object.freeze(mergeHeaders(settings.headers, { Authorization } as HeaderMap)),
    trustedOrigins: baseURL ? [baseURL, ...trustedOrigins] : [],
  } as ApiRequest
  const { params } = settings
  return params ? withChannel(defaults, { clientParams: () => params }) : defaults
}
