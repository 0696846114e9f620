import {
  isRead,
  type ApiClient,
  type ApiFailure,
  type ApiResponse,
  type CallConfig,
} from '@apiq/core'
import { shallowReactive, shallowRef, type Ref } from 'vue'
import { arrivalOf, withSignal } from '../calls/calls.ts'
import { privateKeyOf } from '../calls/describe.ts'
import { BulkStreams } from './streams.ts'

interface RunOptions {
  continueWithFailure: boolean
  /** Leaves all as it is until each new response is in. */
  silent: boolean
  /** Gives the call to send for an item. */
  prepare(item: CallConfig): CallConfig
}

/** A response that succeeded, and when it arrived. */
interface Success {
  response: ApiResponse
  time: number
}

/**
 * One list of items and their responses, through its first bulk and any later ones. It reads nothing
 * reactive, or an effect that calls it would run again with each reply.
 */
export class BulkState {
  readonly items: CallConfig[]
  /** Whether an item's last success stays on show through a reload or a failure. */
  readonly live: boolean
  readonly responses: (ApiResponse | undefined)[]
  readonly byAlias: Record<string, ApiResponse | undefined> = shallowReactive(Object.create(null))
  /** The responses of items that ran to their end, which cancelled and skipped ones did not. */
  readonly completed = shallowReactive(new Set<ApiResponse>())
  /** By index. Kept apart, so that a list of them is not made anew for each success. */
  readonly failures = shallowReactive(new Map<number, ApiFailure>())
  readonly running: Ref<boolean> = shallowRef(false)
  /** When the newest success arrived. */
  readonly updatedAt: Ref<number | undefined> = shallowRef()
  #newestTime = 0
  #runningBulks = 0
  readonly #newest: (ApiResponse | undefined)[] = []
  readonly #lastSuccess: (Success | undefined)[] = []
  /** For each item, the bulk that sent it last. A retry may overtake the bulk before it. */
  readonly #lastSentBy: symbol[] = []
  readonly #readsController = new AbortController()
  #allController = new AbortController()
  readonly #streams = new BulkStreams()

  constructor(items: CallConfig[], live = false) {
    this.items = items
    this.live = live
    this.responses = shallowReactive(items.map(() => undefined))
  }

  /** Goes on showing what an earlier list had loaded for the same calls. */
  inherit(earlier: BulkState): void {
    const keyOf = (item: CallConfig): string | undefined => {
      const key = privateKeyOf(item)
      return key && `${key}${item.alias}`
    }
    const successes = new Map(
      earlier.items.map((item, index) => [keyOf(item), earlier.#lastSuccess[index]]),
    )
    successes.delete(undefined)
    for (const [index, item] of this.items.entries()) {
      const success = successes.get(keyOf(item))
      if (success) this.#setResponse(index, success.response, success.time)
    }
  }

  /** Takes a response that the server got for an item. */
  restore(index: number, response: ApiResponse, time: number): void {
    this.#setResponse(index, response, time)
    this.completed.add(response)
  }

  /** Sends the items at `indexes` as one bulk. Gives their responses, by those indexes. */
  async run(
    client: ApiClient,
    indexes: number[],
    options: RunOptions,
  ): Promise<Map<number, ApiResponse>> {
    const { continueWithFailure, silent } = options
    const thisBulk = Symbol('bulk')
    const indexByAlias = new Map(indexes.map((index) => [this.items[index]?.alias, index]))
    for (const index of indexes) {
      this.#lastSentBy[index] = thisBulk
      if (!silent) this.#setResponse(index, undefined)
    }
    const ranToEnd = new Set<ApiResponse>()
    const take = (index: number, response: ApiResponse): void => {
      if (this.#lastSentBy[index] !== thisBulk || this.#newest[index] === response) return
      this.#setResponse(index, response)
      if (ranToEnd.has(response)) this.completed.add(response)
    }

    if (!silent) this.#countRunning(1)
    const { data } = await client.bulkCall(this.#itemsToSend(indexes, options), {
      continueWithFailure,
      signal: this.#allController.signal,
      onProgress: (_, { response }) => {
        ranToEnd.add(response)
        if (!silent) this.completed.add(response)
        if (response.alias !== undefined) take(indexByAlias.get(response.alias)!, response)
      },
    })
    for (const [position, index] of indexes.entries()) take(index, data[position]!)
    if (!silent) this.#countRunning(-1)
    return new Map(indexes.map((index, position) => [index, data[position]!]))
  }

  /** Cancels everything that is running. The items can be sent again. */
  cancel(): void {
    this.#allController.abort()
    this.#allController = new AbortController()
    this.#streams.close()
  }

  /** Ends the reads and the streams for good, and leaves the writes to finish. */
  abandon(): void {
    if (this.items.every(isRead)) this.#allController.abort()
    else this.#readsController.abort()
    this.#streams.abandon()
  }

  #countRunning(change: number): void {
    this.#runningBulks += change
    this.running.value = this.#runningBulks > 0
  }

  /** The items at `indexes`. A read that `abandon` must cancel by itself gets a signal for that. */
  #itemsToSend(indexes: number[], { continueWithFailure, prepare }: RunOptions): CallConfig[] {
    const items = indexes.map((index) => this.#streams.track(index, prepare(this.items[index]!)))
    // With no writes to spare, `abandon` cancels the whole bulk.
    if (this.items.every(isRead)) return items
    // Where a failure stops the bulk, a cancelled read would take the waiting writes with it.
    if (!continueWithFailure && !items.every(isRead)) return items
    return items.map((item) =>
      isRead(item) ? withSignal(item, this.#readsController.signal) : item,
    )
  }

  #setResponse(index: number, response: ApiResponse | undefined, knownTime?: number): void {
    this.completed.delete(this.#newest[index]!)
    this.#newest[index] = response
    if (response?.success === false) this.failures.set(index, response)
    else this.failures.delete(index)
    if (response?.success) {
      const time = knownTime ?? arrivalOf(response)
      this.#lastSuccess[index] = { response, time }
      this.#newestTime = Math.max(this.#newestTime, time)
      this.updatedAt.value = this.#newestTime
    }

    const shown = (this.live && this.#lastSuccess[index]?.response) || response
    const alias = this.items[index]?.alias
    this.responses[index] = shown
    if (alias === undefined) return
    if (shown) this.byAlias[alias] = shown
    else delete this.byAlias[alias]
  }
}
