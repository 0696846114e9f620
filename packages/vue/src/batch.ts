import type { ApiClient, ApiResponse, CallConfig } from '@apiq/core'
import { shallowReactive, shallowRef, toRaw, type Ref } from 'vue'
import { isRead, withSignal } from './source.ts'

/** One list of items and their responses, through its first bulk and any retries. */
export class Batch {
  readonly items: CallConfig[]
  readonly responses: (ApiResponse | undefined)[]
  readonly byAlias: Record<string, ApiResponse | undefined> = shallowReactive(Object.create(null))
  /** The responses of items that ran to their end, which cancelled and skipped ones did not. */
  readonly completed = shallowReactive(new Set<ApiResponse>())
  readonly running: Ref<boolean> = shallowRef(false)
  #bulks = 0
  /** For each item, the bulk that sent it last. A retry may overtake the bulk before it. */
  readonly #owners: object[] = []
  readonly #reads = new AbortController()
  #all = new AbortController()

  constructor(items: CallConfig[]) {
    this.items = items
    this.responses = shallowReactive(items.map(() => undefined))
  }

  /**
   * Sends the items at `indexes` as one bulk, in place of the responses they have. It reads nothing
   * reactive, or an effect that calls it would run again with each reply.
   */
  async run(client: ApiClient, indexes: number[], continueWithFailure: boolean): Promise<void> {
    const owner = {}
    const indexOf = new Map(indexes.map((index) => [this.items[index]?.alias, index]))
    for (const index of indexes) {
      this.completed.delete(toRaw(this.responses)[index]!)
      this.#owners[index] = owner
      this.#set(index, undefined)
    }

    this.#bulks++
    this.running.value = true
    const { data } = await client.bulkCall(this.#itemsAt(indexes, continueWithFailure), {
      continueWithFailure,
      signal: this.#all.signal,
      onProgress: (_, { response }) => {
        this.completed.add(response)
        if (response.alias !== undefined) this.#set(indexOf.get(response.alias)!, response)
      },
    })
    indexes.forEach((index, at) => this.#owners[index] === owner && this.#set(index, data[at]))
    this.running.value = --this.#bulks > 0
  }

  /** Cancels everything that is running. The items can be sent again. */
  cancel(): void {
    this.#all.abort()
    this.#all = new AbortController()
  }

  /** Ends the reads for good, and leaves the writes to finish. */
  abandon(): void {
    if (this.items.every(isRead)) this.#all.abort()
    else this.#reads.abort()
  }

  #itemsAt(indexes: number[], continueWithFailure: boolean): CallConfig[] {
    const items = indexes.map((index) => this.items[index]!)
    // Where a failure stops the bulk, a cancelled read would take the waiting writes with it.
    const stopsWrites = !continueWithFailure && !items.every(isRead)
    if (stopsWrites || this.items.every(isRead)) return items
    return items.map((item) => (isRead(item) ? withSignal(item, this.#reads.signal) : item))
  }

  #set(index: number, response: ApiResponse | undefined): void {
    const alias = this.items[index]?.alias
    this.responses[index] = response
    if (alias === undefined) return
    if (response) this.byAlias[alias] = response
    else delete this.byAlias[alias]
  }
}
