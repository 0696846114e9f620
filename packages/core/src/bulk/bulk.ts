import { Call, type BulkMembership } from '../call/call.ts'
import { withCallerStack } from '../call/caller-stack.ts'
import type { ClientParts } from '../call/client-parts.ts'
import { runCall } from '../call/life.ts'
import { List } from '../collections/list.ts'
import { isRead } from '../http/semantics.ts'
import { followSignal } from '../message/cancellation.ts'
import { ApiError, type CallCancellation } from '../message/error.ts'
import { readOptions } from '../message/options.ts'
import { createRequest } from '../message/request.ts'
import { buildResponse } from '../message/response.ts'
import type { ApiRequest, ApiResponse, CallConfig } from '../message/types.ts'
import { Cancellation } from '../platform/cancellation.ts'
import { Cleanups } from '../platform/cleanups.ts'
import { now } from '../platform/clock.ts'
import { guard } from '../platform/guard.ts'
import { axiosForInterceptorCall } from '../send/interceptors/tracking.ts'
import { oneLine } from '../values/text.ts'
import { Feeder } from './feeder.ts'
import { readItems, type BulkItem } from './items.ts'
import { nameResponses, refusedBulk, type BulkResponse } from './result.ts'

export interface BulkProgress {
  completed: number
  failed: number
  total: number
  /** The response of the item that has just ended. */
  response: ApiResponse
}

export type OnProgress = (fraction: number, detail: BulkProgress) => unknown

export interface BulkOptions {
  /**
   * Runs every item, even if one fails. Otherwise the first failure stops the bulk.
   * @default false
   */
  continueWithFailure?: boolean
  /** Called once for each item that ran to its end, with `completed / total`. */
  onProgress?: OnProgress
  /** Cancels every item, writes in flight too. */
  signal?: AbortSignal
  /** The priority of items that have none of their own. */
  priority?: number
}

/** If `maxQueued` refuses a longer bulk, its items share one failure, since each costs some kilobytes. */
const MAX_REFUSED_ONE_BY_ONE = 10_000

/** A bulk that stops gives this many unsent items a failure of their own, and the rest share one. */
const MAX_UNSENT_ONE_BY_ONE = 100_000

/** Runs a list of items as one bulk. `method`, if given, is that of every item. */
export const runBulk = (
  client: ClientParts,
  method: string | undefined,
  items: readonly BulkItem[],
  options: BulkOptions,
): Promise<BulkResponse> =>
  new Promise<BulkResponse>((resolve) => {
    const isHuge = Array.isArray(items) && items.length > MAX_REFUSED_ONE_BY_ONE
    const overflow = isHuge && client.overflow(items.length)
    if (overflow) resolve(refusedBulk(client.defaults, items, overflow))
    else new Bulk(client, method, items, options, resolve).start()
  }).then(withCallerStack)

class Bulk {
  readonly #client: ClientParts
  readonly #options: BulkOptions
  readonly #resolve: (result: BulkResponse) => void
  readonly #began: number
  readonly #ownAxios: BulkMembership['ownAxios']
  readonly #defaults: ApiRequest
  readonly #configs: CallConfig[]
  /** What is wrong with an item, by its index. */
  readonly #problems: Map<number, ApiError>
  /** What is wrong with the bulk as a whole. */
  readonly #refusal: ApiError | undefined
  /** The indexes of the items, by priority. */
  readonly #order: number[]
  /** A failure stops it, and its signal or `cancelAll` cancels it. */
  readonly #cancellation: CallCancellation = new Cancellation()
  readonly #feeder: Feeder
  readonly #running = new List<Call>()
  readonly #responses: ApiResponse[]
  readonly #count = { settled: 0, completed: 0, failed: 0, attempts: 0, unsent: 0 }
  readonly #cleanups = new Cleanups()
  readonly #signal: AbortSignal | undefined
  #firstFailure: number | undefined
  #sharedFailure: ApiResponse | undefined

  constructor(
    client: ClientParts,
    method: string | undefined,
    items: readonly BulkItem[],
    options: BulkOptions,
    resolve: (result: BulkResponse) => void,
  ) {
    const { continueWithFailure, onProgress, signal, priority } = options
    const [shared, badOption] = readOptions({ signal, priority })
    const isList = Array.isArray(items)
    const { configs, problems } = readItems(isList ? items : [], method, client)
    const defaults = { ...client.defaults, priority: shared.priority ?? client.defaults.priority }
    const priorityOf = (index: number): number => configs[index]!.priority ?? defaults.priority ?? 0

    this.#client = client
    this.#options = { continueWithFailure, onProgress }
    this.#resolve = resolve
    this.#began = now()
    this.#ownAxios = axiosForInterceptorCall(client.axios)
    this.#defaults = defaults
    this.#configs = configs
    this.#problems = problems
    this.#refusal = isList ? badOption : new ApiError('config', 'items must be an array')
    this.#signal = shared.signal
    this.#order = [...configs.keys()].sort((a, b) => priorityOf(b) - priorityOf(a))
    this.#responses = new Array<ApiResponse>(configs.length)
    this.#firstFailure = problems.keys().next().value
    this.#feeder = new Feeder({
      order: this.#order,
      // An item that can be cancelled by itself must hear of it wherever it is in the list.
      allAtOnce: endsByItself(defaults) || configs.some(endsByItself),
      kindOf: (index) => client.scheduler.kindOf(createRequest(defaults, configs[index]!)),
      start: (index, onLeave) => this.#startItem(index, onLeave),
    })
  }

  start(): void {
    const cancellation = this.#cancellation
    const total = this.#configs.length
    if (total === 0) return this.#finish()

    this.#cleanups.add(this.#client.openCalls.add(cancellation))
    this.#cleanups.add(followSignal(cancellation, this.#signal))
    const reason =
      this.#problems.size > 0
        ? new ApiError('skipped', `item ${this.#firstFailure} is invalid`)
        : (this.#refusal ?? this.#client.overflow(total))
    if (reason) cancellation.cancel(reason)

    for (const index of this.#order) this.#countUnstarted(index, 1)
    cancellation.onStop((reason) => {
      this.#running.forEach((call) => this.#stopItem(call, reason))
      // Each of the rest settles as it starts.
      this.#feeder.startAll()
    })
    void this.#feeder.run()
  }

  #countUnstarted(index: number, change: number): void {
    this.#client.counters.countOpen(change, this.#configs[index]!.silent ?? this.#defaults.silent)
  }

  #startItem(index: number, onLeave: () => void): void {
    const shared = this.#sharedFailureFor(index)
    if (shared) {
      this.#countUnstarted(index, -1)
      this.#onSettled(index, shared)
      return onLeave()
    }
    const request = createRequest(this.#defaults, this.#configs[index]!)
    const failFast = !this.#options.continueWithFailure
    const { lane } = this.#feeder
    const call = new Call(this.#client, request, {
      lane,
      began: this.#began,
      ownAxios: this.#ownAxios,
      failFast,
      onLeave,
    })
    const { reason } = this.#cancellation
    if (reason) call.cancellation.cancel(this.#problems.get(index) ?? reason)
    this.#countUnstarted(index, -1)
    const remove = this.#running.add(call)
    runCall(call, (response) => {
      remove()
      this.#onSettled(index, response)
    })
  }

  /** Counts an item that a stop left unsent. Past a point, all with no alias get one response. */
  #sharedFailureFor(index: number): ApiResponse | undefined {
    const { reason } = this.#cancellation
    if (!reason || this.#problems.has(index) || this.#configs[index]!.alias !== undefined) return
    this.#count.unsent++
    if (this.#count.unsent <= MAX_UNSENT_ONE_BY_ONE) return
    this.#sharedFailure ??= buildResponse(this.#defaults, reason, {})
    return this.#sharedFailure
  }

  #stopItem(call: Call, reason: ApiError): void {
    const { cancellation, request, attempts } = call
    if (this.#cancellation.canceled) cancellation.cancel(reason)
    // A failure has stopped the bulk. A write that may be in flight is left to finish.
    else if (!isRead(request)) cancellation.stop(reason)
    else cancellation.cancel(attempts > 0 ? new ApiError('canceled', reason.message) : reason)
  }

  #onSettled(index: number, response: ApiResponse): void {
    const count = this.#count
    const total = this.#configs.length
    const stopped = !!this.#cancellation.reason
    this.#responses[index] = response
    count.attempts += response.attempts
    if (!response.success) this.#firstFailure ??= index

    const cutShort = stopped && (response.attempts === 0 || response.error?.kind === 'canceled')
    if (!cutShort) {
      count.completed++
      if (!response.success) count.failed++
      const { completed, failed } = count
      guard(this.#options.onProgress, completed / total, { completed, failed, total, response })
    }
    if (!response.success && !this.#options.continueWithFailure && !this.#cancellation.reason) {
      this.#cancellation.stop(new ApiError('skipped', `item ${response.alias ?? index} failed`))
    }
    count.settled++
    if (count.settled === total) this.#finish()
  }

  #finish(): void {
    this.#cleanups.run()
    const responses = this.#responses
    const index = this.#firstFailure
    const failure = index === undefined ? undefined : responses[index]
    const error = failure?.error ?? this.#refusal ?? null
    const queued = responses[this.#order[0]!]?.timing.queued ?? 0
    const result = buildResponse(this.#defaults, error, {
      data: responses,
      status: failure?.status ?? (error ? 0 : 200),
      attempts: this.#count.attempts,
      timing: { queued, total: now() - this.#began },
    })
    if (failure) result.info = oneLine(`item ${failure.alias ?? index}: ${failure.info}`)
    Object.assign(result, { byAlias: nameResponses(responses) })
    this.#client.counters.afterNotice(() => this.#resolve(result as BulkResponse))
  }
}

const endsByItself = ({ signal, deadline, latest }: CallConfig): boolean =>
  !!(signal ?? deadline ?? latest)
