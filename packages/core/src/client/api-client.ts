import type { AxiosInstance } from 'axios'
import { runBulk, type BulkOptions, type OnProgress } from '../bulk/bulk.ts'
import type { BulkItem, PathItems } from '../bulk/items.ts'
import type { BulkResponse } from '../bulk/result.ts'
import { streamBulk, type BulkStreamOptions, type IndexedResponse } from '../bulk/stream.ts'
import type { ApiEvents } from '../call/events.ts'
import { callOnce } from '../call/life.ts'
import type { HeaderSource } from '../http/headers.ts'
import { wrapError } from '../message/error.ts'
import { snapshot } from '../message/options.ts'
import { createRequest, urlOf } from '../message/request.ts'
import type {
  ApiResponse,
  CallConfig,
  InvalidationTarget,
  Middleware,
  PathConfig,
} from '../message/types.ts'
import type { ApiState } from '../state/counters.ts'
import { Stores, type StoreLike, type StoreOptions } from '../state/store.ts'
import { check } from '../values/check.ts'
import { isRecord } from '../values/kinds.ts'
import { pathFrom, pathOf, selectorFor } from './changes.ts'
import { Scope } from './scope.ts'
import type { ClientOptions } from './settings.ts'

type Path = string | URL
type BulkArgs = [continueWithFailure?: boolean, onProgress?: OnProgress] | [options: BulkOptions]
type Items = readonly BulkItem[]
type Paths = readonly unknown[]

/** Sends calls through one capped queue. A call never rejects: test `success` on its response. */
export class ApiClient {
  #scope: Scope
  #stores?: Stores

  constructor(options: ClientOptions = {}) {
    this.#scope = new Scope(options, (own) => this.#child(own, true))
  }

  /** Vue leaves an object with a tag of its own as it is, which private fields need. */
  get [Symbol.toStringTag](): string {
    return 'ApiClient'
  }

  /** What relative paths are joined to. The client's headers go only to its origin. */
  get baseURL(): string {
    return this.#scope.settings.baseURL!
  }
  set baseURL(baseURL: string) {
    this.#set({ baseURL })
  }

  /**
   * The most attempts for a call that sets no `attempts`. It is 1 by default, or 3 with `retry`.
   */
  get maxAttemptsPerCall(): number {
    const { maxAttemptsPerCall, retry } = this.#scope.settings
    return maxAttemptsPerCall ?? (retry ? 3 : 1)
  }
  set maxAttemptsPerCall(maxAttemptsPerCall: number) {
    this.#set({ maxAttemptsPerCall })
  }

  /** The most attempts in flight at once, 5 by default. A change acts at once. */
  get simultaneousCalls(): number {
    return this.#scope.settings.simultaneousCalls!
  }
  set simultaneousCalls(simultaneousCalls: number) {
    this.#set({ simultaneousCalls })
  }

  /** Milliseconds for each attempt, 10000 by default. 0 turns the timeout off. */
  get timeout(): number {
    return this.#scope.settings.timeout!
  }
  set timeout(timeout: number) {
    this.#set({ timeout })
  }

  /**
   * The axios instance, for interceptors and axios-mock-adapter. A call that you make on it
   * directly bypasses the queue. A child client runs its parent's interceptors too.
   */
  get axios(): AxiosInstance {
    return this.#scope.ownAxios
  }

  /** The counters now, as an immutable snapshot. */
  get state(): ApiState {
    return this.#scope.counters.state
  }

  /**
   * Changes any of the options that `createApi` takes. `middleware` is added to the existing
   * middleware.
   */
  configure(options: ClientOptions): void {
    this.#scope.configure(options)
  }

  #set(setting: ClientOptions): void {
    // As an option, undefined means "not given". Assigned to a property, it is a mistake.
    const entries = Object.entries(setting).map(([name, value]) => [name, value ?? null])
    this.configure(Object.fromEntries(entries))
  }

  /** Sets the content type of plain bodies. Forms, blobs, buffers and streams get their own. */
  setContentType(type = 'application/json'): void {
    this.setHeader('Content-Type', type)
  }

  /** Sets the `Authorization` header, for calls that are already waiting too. `null` removes it. */
  setAuthorization(token: string | null | undefined, type = 'Bearer'): void {
    const isText = typeof token === 'string' || typeof token === 'number'
    check('token', token, 'a string or null', !token || isText)
    this.setHeader('Authorization', token ? `${type} ${token}`.trim() : null)
  }

  /**
   * Sets a header, or removes it with `null`. A function is called just before each attempt is
   * sent.
   */
  setHeader(name: string, value: HeaderSource): void {
    this.configure({ headers: { [name]: value ?? null } })
  }

  /** Mirrors the counters in a Vuex store, as the module `APIwrapper`. `null` detaches all stores. */
  setStore(store: StoreLike | null, options?: StoreOptions): void {
    if (store === null) return this.#stores?.detach()
    this.#stores ??= new Stores(this.#scope.counters)
    this.#stores.attach(store, options)
  }

  /** Calls `listener` after the counters change, in batches. Returns the unsubscribe function. */
  subscribe(listener: (state: ApiState) => unknown): () => void {
    return this.#scope.counters.notices.on('state', listener)
  }

  /** Listens to the calls of this client and its children. Returns the unsubscribe function. */
  on<Name extends keyof ApiEvents>(
    name: Name,
    listener: (event: ApiEvents[Name]) => unknown,
  ): () => void {
    return this.#scope.events.on(name, listener)
  }

  /** Resolves to the next such event. Rejects with the signal's reason if that aborts first. */
  once<Name extends keyof ApiEvents>(
    name: Name,
    options?: { signal?: AbortSignal },
  ): Promise<ApiEvents[Name]> {
    return this.#scope.events.next(name, options?.signal)
  }

  /**
   * Calls `listener` when this client's user changes. The client learns that from `session` or the
   * option `user`, or else from `tokenStore` or `setAuthorization`. A token refresh is not a
   * change. Returns the unsubscribe function.
   * @example api.onUserChange(() => (orders.value = []))
   */
  onUserChange(listener: () => unknown): () => void {
    return this.#scope.userWatch.on(listener)
  }

  /**
   * Reads the `user` function now, without waiting for the next call, and reports any change to
   * `onUserChange`. Returns whether someone is signed in.
   */
  checkUser(): boolean {
    const { userWatch } = this.#scope
    userWatch.check()
    return userWatch.hasUser
  }

  /** Resolves when no call is left, silent ones included. Rejects if the signal aborts first. */
  async onIdle(options?: { signal?: AbortSignal }): Promise<void> {
    const { counters } = this.#scope
    if (counters.open > 0) await counters.notices.next('idle', options?.signal)
  }

  /** Adds a middleware. The first added is the outermost. */
  use(middleware: Middleware): this {
    this.configure({ middleware: [middleware] })
    return this
  }

  /**
   * Creates a child client, which follows this client's settings until it overrides them. It shares
   * the queue, unless you give it its own `simultaneousCalls`. The child of a subclass has the
   * subclass's methods and public fields, but the constructor does not run again.
   */
  extend(options: ClientOptions = {}): this {
    return this.#child(options, false)
  }

  #child(options: ClientOptions, isSide: boolean): this {
    const child: this = Object.assign(Reflect.construct(ApiClient, [], this.constructor), this)
    const makeSideClient = (own: ClientOptions): this => child.#child(own, true)
    child.#scope = new Scope(options, makeSideClient, { parent: this.#scope, isSide })
    return child
  }

  /** Holds the waiting calls of this client and its children. Those in flight finish. */
  pause(): void {
    this.#scope.scheduler.pause()
  }

  /** Lets the calls that `pause()` held continue. */
  resume(): void {
    this.#scope.scheduler.resume()
  }

  /** Settles every call of this client and its children as `canceled`, with `reason` as the cause. */
  cancelAll(reason?: unknown): void {
    this.#scope.openCalls.cancelAll(wrapError('canceled', reason))
  }

  /**
   * Announces that the data at `target` has changed, as a write to it would. Live reads refresh,
   * `cache` forgets the related replies, and `onInvalidate` listeners run. With no target,
   * everything is invalidated. Resolves once a persistent cache has caught up.
   * @example api.invalidate('/users/1')
   */
  invalidate(target?: InvalidationTarget): Promise<void> {
    const { invalidation, defaults } = this.#scope
    return invalidation.invalidate([selectorFor(target, (path) => pathFrom(defaults, path))])
  }

  /**
   * Calls `listener` when the data at `path` may have changed: after a related write or
   * `invalidate`, on this client or any client that `extend` connects to it. Returns the
   * unsubscribe function.
   * @example api.onInvalidate('/users', () => api.get('/users', { fresh: true }))
   */
  onInvalidate(
    path: Path | Pick<CallConfig, 'url' | 'baseURL' | 'pathParams'>,
    listener: () => unknown,
  ): () => void {
    const { invalidation, defaults } = this.#scope
    const conf = typeof path === 'string' || path instanceof URL ? { url: path } : path
    check('path', path, 'a path, a URL or the options of a call', isRecord(conf))
    check('listener', listener, 'a function', typeof listener === 'function')
    const { url, baseURL, pathParams } = conf
    const read = createRequest(defaults, snapshot({ url, baseURL, pathParams }))
    return invalidation.listen(pathOf(urlOf(read)), listener)
  }

  /** Makes a call. Every verb goes through this, so a subclass can override it alone. */
  call<T = unknown, P extends string = string>(conf: PathConfig<P, T>): Promise<ApiResponse<T>> {
    return callOnce(this.#scope, conf) as Promise<ApiResponse<T>>
  }

  #verb<T>(
    method: string,
    url: Path = '',
    conf?: CallConfig<T>,
    data = conf?.data,
  ): Promise<ApiResponse<T>> {
    return this.call({ ...conf, method, url, data })
  }

  /** Makes a GET call. It never rejects: test `success` on the response. */
  get<T = unknown, P extends string = string>(
    path?: P | URL,
    conf?: PathConfig<P, T>,
  ): Promise<ApiResponse<T>> {
    return this.#verb('get', path, conf)
  }

  /** Makes a DELETE call. It never rejects: test `success` on the response. */
  delete<T = unknown, P extends string = string>(
    path?: P | URL,
    conf?: PathConfig<P, T>,
  ): Promise<ApiResponse<T>> {
    return this.#verb('delete', path, conf)
  }

  /** Makes a HEAD call. It never rejects: test `success` on the response. */
  head<T = unknown, P extends string = string>(
    path?: P | URL,
    conf?: PathConfig<P, T>,
  ): Promise<ApiResponse<T>> {
    return this.#verb('head', path, conf)
  }

  /** Makes an OPTIONS call. It never rejects: test `success` on the response. */
  options<T = unknown, P extends string = string>(
    path?: P | URL,
    conf?: PathConfig<P, T>,
  ): Promise<ApiResponse<T>> {
    return this.#verb('options', path, conf)
  }

  /**
   * Makes a POST call with `data` as its body. It never rejects: test `success` on the response.
   */
  post<T = unknown, P extends string = string>(
    path?: P | URL,
    data?: unknown,
    conf?: PathConfig<P, T>,
  ): Promise<ApiResponse<T>> {
    return this.#verb('post', path, conf, data)
  }

  /** Makes a PUT call with `data` as its body. It never rejects: test `success` on the response. */
  put<T = unknown, P extends string = string>(
    path?: P | URL,
    data?: unknown,
    conf?: PathConfig<P, T>,
  ): Promise<ApiResponse<T>> {
    return this.#verb('put', path, conf, data)
  }

  /**
   * Makes a PATCH call with `data` as its body. It never rejects: test `success` on the response.
   */
  patch<T = unknown, P extends string = string>(
    path?: P | URL,
    data?: unknown,
    conf?: PathConfig<P, T>,
  ): Promise<ApiResponse<T>> {
    return this.#verb('patch', path, conf, data)
  }

  #bulk<Result>(
    method: string | undefined,
    items: Items,
    [first, onProgress]: BulkArgs,
  ): Promise<Result> {
    const options =
      first && typeof first === 'object' ? first : { continueWithFailure: first, onProgress }
    return runBulk(this.#scope, method, items, options) as Promise<Result>
  }

  /**
   * Runs a list of calls as one bulk. Each item has its own `method`. The result's `data` has a
   * response for each item, by index and by alias.
   * @example const { data } = await api.bulkCall([{ url: '/users', alias: 'users' }]); data.users
   */
  bulkCall<T = unknown, const I extends Items = Items, const P extends Paths = Paths>(
    items: I & PathItems<P>,
    ...args: BulkArgs
  ): Promise<BulkResponse<I, T>> {
    return this.#bulk(undefined, items, args)
  }

  /** Like `bulkCall`, but every item is a GET. */
  bulkGet<T = unknown, const I extends Items = Items, const P extends Paths = Paths>(
    items: I & PathItems<P>,
    ...args: BulkArgs
  ): Promise<BulkResponse<I, T>> {
    return this.#bulk('get', items, args)
  }

  /** Like `bulkCall`, but every item is a POST. */
  bulkPost<T = unknown, const I extends Items = Items, const P extends Paths = Paths>(
    items: I & PathItems<P>,
    ...args: BulkArgs
  ): Promise<BulkResponse<I, T>> {
    return this.#bulk('post', items, args)
  }

  /** Like `bulkCall`, but every item is a PUT. */
  bulkPut<T = unknown, const I extends Items = Items, const P extends Paths = Paths>(
    items: I & PathItems<P>,
    ...args: BulkArgs
  ): Promise<BulkResponse<I, T>> {
    return this.#bulk('put', items, args)
  }

  /** Like `bulkCall`, but every item is a PATCH. */
  bulkPatch<T = unknown, const I extends Items = Items, const P extends Paths = Paths>(
    items: I & PathItems<P>,
    ...args: BulkArgs
  ): Promise<BulkResponse<I, T>> {
    return this.#bulk('patch', items, args)
  }

  /** Like `bulkCall`, but every item is a DELETE. */
  bulkDelete<T = unknown, const I extends Items = Items, const P extends Paths = Paths>(
    items: I & PathItems<P>,
    ...args: BulkArgs
  ): Promise<BulkResponse<I, T>> {
    return this.#bulk('delete', items, args)
  }

  /**
   * Runs any number of items in constant memory, and yields each response as it finishes.
   * Leaving the loop cancels the rest.
   */
  bulkStream<T = unknown>(
    items: Iterable<BulkItem<T>> | AsyncIterable<BulkItem<T>>,
    options: BulkStreamOptions = {},
  ): AsyncGenerator<IndexedResponse<T>, void> {
    return streamBulk(this.#scope, items, options) as AsyncGenerator<IndexedResponse<T>, void>
  }
}
