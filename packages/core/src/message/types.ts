// Options, request, response and middleware each name the others, so their types share a file.
import type { AxiosHeaders, AxiosRequestConfig } from 'axios'
import type { HeaderMap, ResponseHeaders } from '../http/headers.ts'
import type { PathParams } from '../http/path.ts'
import type { RateLimitInfo } from '../http/rate-limit.ts'
import type { ApiError } from './error.ts'
import type { Schema } from './schema.ts'

/** The axios options that apiq passes on as they are. */
type AxiosOptions = Omit<
  AxiosRequestConfig<unknown, unknown>,
  'url' | 'method' | 'data' | 'params' | 'paramsSerializer' | 'headers' | 'signal' | 'timeout'
> &
  Pick<AxiosRequestConfig, 'paramsSerializer'>

/** How to keep the integers of a JSON reply that are beyond `Number.MAX_SAFE_INTEGER`. */
export type BigIntegers = 'bigint' | 'string'

/** A path as for `get`, a whole URL, or a RegExp that is tested on the origin and path. */
export type InvalidationTarget = string | URL | RegExp

/**
 * Options that you can set on a client or on a call. The call's value wins, unless the two are
 * merged.
 */
export interface SharedOptions extends AxiosOptions {
  /**
   * The request headers. A value may be a function, sync or async, which is called just before each
   * attempt is sent.
   * @example { 'X-Trace': () => crypto.randomUUID() }
   */
  headers?: HeaderMap | Headers | AxiosHeaders
  /**
   * The query, as an object or `URLSearchParams`. A call's params override the client's, name by
   * name.
   */
  params?: object
  /**
   * Milliseconds for each attempt, from getting its slot to the end of the body. 0 turns it off.
   * @default 10000
   */
  timeout?: number
  /**
   * Ends an attempt when no byte has moved for this many milliseconds. Use it for long transfers.
   * It replaces the client's `timeout`, but a `timeout` on the call still applies. 0 turns it off.
   * @example api.put('/video', file, { idleTimeout: 30_000 })
   */
  idleTimeout?: number
  /**
   * Milliseconds for the whole call, including its waits and retries. After that, the call fails as
   * `timeout`.
   */
  deadline?: number
  /**
   * Among the waiting calls, one with a higher priority is sent first.
   * @default 0
   */
  priority?: number
  /**
   * The call's weight in the client's `rateLimit` and in the rates of its `limits`.
   * @default 1
   */
  cost?: number
  /**
   * Leaves the call out of the counters, so that a background call shows no spinner.
   * @default false
   */
  silent?: boolean
  /**
   * With `false`, the call takes no slot, and ignores `pause()` and the `limiter`. Rate limits
   * still apply.
   * @default true
   */
  queue?: boolean
  /**
   * Retries network errors and statuses such as 503, with a backoff, and follows the server's rate
   * limit. Without it, only timeouts are retried.
   * @default false
   * @example api.get('/report', { retry: { statuses: [503], maxDelay: 5000 } })
   */
  retry?: boolean | RetryOptions
  /**
   * Sends the same `Idempotency-Key` header with every attempt of a write, so that `retry` can
   * resend a POST. `true` creates a random UUID for each call.
   */
  idempotencyKey?: boolean | string
  /**
   * Returns JSON integers beyond `Number.MAX_SAFE_INTEGER` as bigints or strings. Without it, they
   * are rounded, and the response has a warning.
   * @example api.get('/tweets/1', { bigIntegers: 'string' })
   */
  bigIntegers?: BigIntegers
  /**
   * Whether to print `response.warnings` with `console.warn`. Each warning is printed only once.
   * @default true
   */
  printWarnings?: boolean
  /**
   * Other paths that this write changes. Live reads of them refresh, and `cache` forgets them. Use
   * `false` for a write that changes nothing, such as a search by POST.
   * @example api.post('/orders', order, { invalidates: ['/stats'] })
   */
  invalidates?: readonly InvalidationTarget[] | false
  /**
   * Makes a read ask the server, bypassing `cache` and `dedupe`. The reply is still cached. With
   * `'preferred'`, a cache that has `staleIfError` may answer in an outage.
   * @default false
   */
  fresh?: boolean | 'preferred'
  /** Middleware, outermost first. A call's own runs inside the client's. */
  middleware?: readonly Middleware[]
  /** Your own data. It is never sent, and is there for middleware, events and `response.config`. */
  meta?: unknown
}

/** The options of one call. */
export interface CallConfig<T = unknown> extends SharedOptions {
  /** An absolute URL, or a path that is joined to `baseURL`. */
  url?: string | URL
  /**
   * Values for the path's `{names}`. Each is encoded as one segment. Without this option, braces
   * are sent as they are.
   * @example api.get('/users/{id}/posts', { pathParams: { id } })
   */
  pathParams?: PathParams
  /**
   * The route's name, for events, `limits` and a server's quotas. It is never sent.
   * @default with `pathParams`, the path before it was filled in and without its query
   */
  route?: string
  /** @default 'get' */
  method?: AxiosRequestConfig['method']
  /** The body, or a function that creates a new body for each attempt. */
  data?: unknown
  /** A name for the response. In a bulk it is also a property of `result.data`. */
  alias?: string
  /**
   * The most attempts to send.
   * @default the client's maxAttemptsPerCall
   */
  attempts?: number
  /** Cancels the call, whether it is waiting or in flight. */
  signal?: AbortSignal
  /**
   * For `responseType: 'stream'`. Once the headers arrive, the call frees its slot and leaves the
   * counters, and the stream has no time limit. `signal`, `latest` and `cancelAll()` still close
   * it.
   * @default false
   */
  detach?: boolean
  /**
   * A newer call with the same key, on the same client, cancels this one.
   * @example api.get('/search', { params: { q }, latest: 'search' })
   */
  latest?: string | symbol
  /**
   * A Standard Schema or a function. It checks the data of a success and gives it its type.
   * @example api.get('/me', { schema: z.object({ name: z.string() }) })
   */
  schema?: Schema<T>
}

/**
 * The options of a call to `Path`. If that is a literal, `pathParams` needs each of its names.
 * @example <Path extends string>(conf: PathConfig<Path>) => api.call(conf)
 */
export type PathConfig<Path extends string, T = unknown> = CallConfig<T> & {
  url?: Path | URL
  pathParams?: PathParams<Path>
}

export interface RetryOptions {
  /**
   * The statuses to retry.
   * @default [408, 429, 500, 502, 503, 504]
   */
  statuses?: readonly number[]
  /**
   * The methods to retry. A call with an `idempotencyKey` is retried whatever its method.
   * @default ['get', 'head', 'options', 'put', 'delete']
   */
  methods?: readonly string[]
  /**
   * Whether to retry network errors.
   * @default true
   */
  network?: boolean
  /**
   * The wait before a retry, in milliseconds. A number is the base of an exponential backoff with
   * jitter. A list gives each wait in turn, and its last repeats. A function gets the number of the
   * attempt that failed.
   * @default 300
   */
  delay?: number | readonly number[] | ((attempt: number, response: ApiFailure) => number)
  /**
   * The longest wait, in milliseconds. The call fails if the server asks for a longer wait, or
   * refuses every call for this long.
   * @default 60000
   */
  maxDelay?: number
  /**
   * Keeps retries from multiplying the load during an outage. The client starts with `reserve`
   * retries, and each success earns `ratio` of a retry back. `false` turns the budget off.
   * @default { reserve: 20, ratio: 0.5 }
   */
  budget?: false | { reserve?: number; ratio?: number }
  /**
   * Decides whether to retry a failure. Return undefined to let `statuses`, `methods` and `network`
   * decide.
   * @example when: (response) => response.status === 409 || undefined
   */
  when?: (response: ApiFailure, attempt: number) => boolean | undefined
  /**
   * Recognises a rate limit that answers with another status than 429. The client then slows down,
   * and the refusal does not use up one of the default attempts.
   * @example isThrottled: ({ status }) => status === 503
   */
  isThrottled?: (response: ApiFailure) => boolean
}

/**
 * A call as middleware sees it: a copy of the call's options, merged over the client's. To change
 * it, pass `next` a new object: `next({ ...request, timeout: 500 })`.
 */
export interface ApiRequest extends CallConfig {
  /** The path as given, with its `pathParams` filled in. `urlOf(request)` is the whole URL. */
  url: string
  /** Empty when `url` is absolute. */
  baseURL: string
  /** In lower case. */
  method: string
  /** The call's own headers. They are always sent, and win over `clientHeaders`. */
  headers: HeaderMap
  /** The client's headers and credentials. They are sent only to `trustedOrigins`. */
  clientHeaders: Readonly<HeaderMap>
  /**
   * The client's `baseURL` and `trustedOrigins`. It is empty for a client with no `baseURL`, which
   * trusts every origin.
   */
  trustedOrigins: readonly string[]
  timeout: number
  /** The middleware that has yet to run. Append to it to run after all the others. */
  middleware: readonly Middleware[]
  /**
   * Aborts when the call is cancelled in any way. If you pass `next` another signal, both apply.
   */
  signal?: AbortSignal
}

/**
 * Wraps a call. It holds no slot, and may call `next` twice or not at all.
 * @example api.use((request, next) => next({ ...request, headers: { ...request.headers, 'X-V': 2 } }))
 */
export type Middleware = (
  request: ApiRequest,
  next: (request: ApiRequest) => Promise<ApiResponse>,
) => Promise<ApiResponse>

/** The rest of the chain, as a middleware gets it. */
export type Next = Parameters<Middleware>[1]

/** Times in milliseconds. */
export interface Timing {
  /** From the call until its first attempt was sent, or until it ended if nothing was sent. */
  queued: number
  /** From the call until it settled. */
  total: number
}

/** What every response has, whether the call succeeded or not. */
export interface ResponseFields {
  /** How many attempts were sent. */
  attempts: number
  /** The alias, where the call was given one. */
  alias?: string
  /** 0 when there was no reply. */
  status: number
  statusText: string
  headers: ResponseHeaders
  /** The final URL, after redirects and without its user part. */
  url: string
  timing: Timing
  /** The server's quota, from its `RateLimit` or `X-RateLimit-*` headers. */
  rateLimit?: RateLimitInfo
  /** Problems that did not fail the call, each with its cure. Absent if there are none. */
  warnings?: string[]
  /** True when the `cache` middleware gave the body. */
  cached?: boolean
  /** True when `cache` gave an expired copy because the request failed. */
  stale?: boolean
  /** Set this in a middleware to keep a failure from raising a toast. */
  handled?: boolean
  /** The request, with the headers that were sent. Not enumerable. */
  config: ApiRequest
  /** The platform's request object. Not enumerable, and left out in a bulk. */
  request?: unknown
}

export interface ApiSuccess<T = unknown> extends ResponseFields {
  success: true
  data: T
  info: ''
  error: null
}

export interface ApiFailure extends ResponseFields {
  success: false
  /** The server's error body, if it sent one. */
  data: unknown
  /** The error's message: method, URL and cause. */
  info: string
  error: ApiError
}

/** What every call resolves to. Test `success`, and `data` has its type. */
export type ApiResponse<T = unknown> = ApiSuccess<T> | ApiFailure
