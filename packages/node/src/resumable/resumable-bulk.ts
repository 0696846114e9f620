import { setImmediate as nextTurn } from 'node:timers/promises'
import {
  ApiError,
  type ApiClient,
  type BulkItem,
  type BulkOptions,
  type CallConfig,
  type IndexedResponse,
} from '@apiq/core'
import { Checkpoint } from './checkpoint.ts'
import { getsRandomKey } from './idempotency.ts'
import { identityOf, identityOfKey, Unknowable } from './identity.ts'
import { isPathOrFileUrl } from './path.ts'

/** The options of `resumableBulk`. */
export interface ResumableBulkOptions<Item = BulkItem> extends Pick<
  BulkOptions,
  'signal' | 'priority'
> {
  /**
   * The file that records the finished items. It stays after the load, so delete it to load
   * everything again.
   */
  checkpoint: string | URL
  /**
   * Returns a name for an item, which must be the same in every run. `index` is the item's position
   * in `items`.
   * @default what the item asks for: its method, URL, `pathParams`, `params`, `data` and `headers`
   * @example (item) => item.data.id
   */
  key?: (item: Item, index: number) => string | number | bigint
}

type Source<Item> = Iterable<Item> | AsyncIterable<Item>

/** Timers and I/O get a turn each time that this many items have been skipped. */
const SKIPS_PER_TURN = 5000

const OPTIONS = new Set(['checkpoint', 'key', 'signal', 'priority'])
const KEY_TYPES = new Set(['string', 'number', 'bigint'])

const checkArguments = (items: unknown, options: ResumableBulkOptions<never>): void => {
  const isSource = Symbol.iterator in Object(items) || Symbol.asyncIterator in Object(items)
  if (!isSource || typeof items === 'string') {
    throw new TypeError('items must be a list or an iterable')
  }
  if (!isPathOrFileUrl(options?.checkpoint)) {
    throw new TypeError('checkpoint must be a path or a file: URL')
  }
  const unknown = Object.keys(options).find((name) => !OPTIONS.has(name))
  if (unknown) throw new TypeError(`resumableBulk has no option ${unknown}`)
  if (options.key !== undefined && typeof options.key !== 'function') {
    throw new TypeError('key must be a function')
  }
}

const identify = <Item extends BulkItem>(
  ofClient: CallConfig,
  item: Item,
  index: number,
  key: ResumableBulkOptions<Item>['key'],
): string => {
  if (key) {
    const name = key(item, index)
    if (KEY_TYPES.has(typeof name) && !Number.isNaN(name)) return identityOfKey(name)
    throw new ApiError(
      'config',
      `key must give a string or a number, and for item ${index} did not`,
    )
  }
  try {
    return identityOf(item, ofClient)
  } catch (error) {
    if (!(error instanceof Unknowable)) throw error
    const problem = `item ${index} has ${error.message}, so a later run would not know it`
    throw new ApiError('config', `${problem}; give resumableBulk a key`)
  }
}

/**
 * Like `api.bulkStream`, but records each finished item in a checkpoint file. After a crash or a
 * failure, the next run sends only the remaining items. An item is finished once its successful
 * response has been yielded, and your loop has asked for the next one.
 * @example for await (const response of resumableBulk(api, paths, { checkpoint: 'a.checkpoint' })) await save(response)
 */
export async function* resumableBulk<T = unknown, Item extends BulkItem<T> = BulkItem<T>>(
  api: ApiClient,
  items: Source<Item & BulkItem<T>>,
  options: ResumableBulkOptions<Item>,
): AsyncGenerator<IndexedResponse<T>, void> {
  checkArguments(items, options)
  const { key, signal, priority } = options
  // An empty bulk sends nothing, and its `config` is what the client gives every call.
  const { config: ofClient } = await api.bulkCall([])
  const checkpoint = await Checkpoint.open(options.checkpoint)
  const { ledger } = checkpoint
  /** The items under way, by their place among those that this run sends. */
  const open = new Map<number, { id: string; index: number }>()
  let isOver = false

  async function* itemsToDo(): AsyncGenerator<BulkItem<T>> {
    let index = 0
    let sent = 0
    for await (const item of items) {
      const id = ledger.admit(identify<Item>(ofClient, item, index, key))
      if (id) {
        open.set(sent, { id, index })
        sent++
        yield getsRandomKey(item, ofClient)
          ? { ...(item as CallConfig<T>), idempotencyKey: ledger.idempotencyKeyOf(id) }
          : item
      } else if ((index + 1 - sent) % SKIPS_PER_TURN === 0) {
        await nextTurn()
      }
      if (isOver) return
      index++
    }
  }

  try {
    for await (const response of api.bulkStream<T>(itemsToDo(), { signal, priority })) {
      const { id, index } = open.get(response.index)!
      const { success } = response
      open.delete(response.index)
      response.index = index
      yield response
      if (success) checkpoint.recordDone(id)
    }
  } finally {
    isOver = true
    await checkpoint.close()
  }
}
