import { isRead, type CallConfig } from '@apiq/core'
import { computed, shallowRef } from 'vue'
import { useApi } from '../app/context.ts'
import { privateKeyOf } from '../calls/describe.ts'
import { isDeepEqual } from '../calls/objects.ts'
import { forFirstRender, whenDisposed } from '../component/lifecycle.ts'
import { forgetOnUserChange } from '../component/user-change.ts'
import { keepFresh } from '../live/keep-fresh.ts'
import { useLivePolicy } from '../live/policy.ts'
import { prepareCall, type Reason } from '../live/prepare.ts'
import { readItem } from '../source/read-item.ts'
import { sendOnChange } from '../source/send-on-change.ts'
import { readSource, refuseUnknownOptions, type Source } from '../source/source.ts'
import { usePayload } from '../ssr/use-payload.ts'
import { BulkState } from './state.ts'
import type { SourceItems, SourcePathItems, UseBulk, UseBulkOptions } from './types.ts'

function readItems(source: Source<SourceItems>): CallConfig[] | undefined {
  const items = readSource(source)
  if (items === undefined) return undefined
  if (Array.isArray(items)) return items.map(readItem)
  throw new TypeError(`useBulk takes an array of items, got ${typeof items}`)
}

const askForTheSame = (a: CallConfig[], b: CallConfig[]): boolean =>
  isDeepEqual(a.map(privateKeyOf), b.map(privateKeyOf))

/**
 * Runs items as one bulk, and again when they change. Reads are cancelled when the list is replaced
 * or the component unmounts; writes are left to finish.
 * @example const { byAlias, progress } = useBulk([{ url: '/users', alias: 'users' }])
 */
export function useBulk<
  T = unknown,
  const Items extends SourceItems = SourceItems,
  ErrorBody = unknown,
  const Paths extends readonly unknown[] = readonly unknown[],
>(
  source: Source<Items> & Source<SourcePathItems<Paths>>,
  options?: UseBulkOptions,
): UseBulk<Items, T, ErrorBody>
export function useBulk(source: Source<SourceItems>, options: UseBulkOptions = {}): UseBulk {
  const { client = useApi(), manual = false, continueWithFailure = true, ...rest } = options
  const { live, poll, pollWhenHidden, ssr, debounce, ...others } = rest
  refuseUnknownOptions('useBulk', others)
  const policy = useLivePolicy({ live, poll, pollWhenHidden, ssr }, manual)
  const read = (): CallConfig[] | undefined => readItems(source)
  const firstItems = forFirstRender(() => (manual ? undefined : read()))
  /** Whether a load is yet to begin, as on a server and during hydration. Undefined: the first. */
  const pending = shallowRef<boolean>()
  const state = shallowRef<BulkState>()
  /** The same, for `send`: an effect that calls it must not come to depend on what it changes. */
  let newest: BulkState | undefined
  /** After a server render: the indexes of the items that it did not load for this user. */
  let notFromServer: number[] | undefined
  let disposed = false

  function replace(next: BulkState | undefined): void {
    newest?.abandon()
    newest = next
    state.value = next
    if (disposed) next?.abandon()
  }

  const freshness = keepFresh(client, policy, {
    reload: (indexes, reason) => void run(indexes, reason),
    forget: () => forget(true),
  })
  const cancelReload = forgetOnUserChange(client, manual, {
    asked: () =>
      newest && !newest.live
        ? { isRead: newest.items.every(isRead), isLoading: newest.running.value || !!pending.value }
        : undefined,
    forget,
    reload: () => void run([...newest!.items.keys()], 'source'),
  })

  function forget(willReload: boolean): void {
    replace(newest && new BulkState(newest.items, newest.live))
    notFromServer = undefined
    pending.value = willReload
  }

  async function run(indexes: number[], reason: Reason): Promise<void> {
    cancelReload()
    pending.value = false
    if (!newest || indexes.length === 0) return
    const { items, live } = newest
    const endLoad = freshness.beginLoad(indexes.length === items.length ? 'all' : 'some')
    const responses = await newest.run(client, indexes, {
      continueWithFailure,
      silent: reason === 'poll',
      prepare: (item) => prepareCall(client, item, reason, live),
    })
    endLoad(responses)
  }

  function send(items: CallConfig[] | undefined, reason: Reason): Promise<void> {
    const { live } = freshness.follow(items ?? [])
    const missing = reason === 'source' ? notFromServer : undefined
    notFromServer = undefined
    if (missing && items && askForTheSame(items, newest!.items)) return run(missing, reason)

    const next = items && new BulkState(items, live)
    if (live && newest?.live) next?.inherit(newest)
    replace(next)
    return run([...(items ?? []).keys()], reason)
  }

  if (!manual) {
    usePayload(client, policy, read, (items, replies) => {
      const restored = new BulkState(items, policy.optionsFor(items).live)
      replies.forEach(
        (reply, index) => reply && restored.restore(index, reply.response, reply.time),
      )
      replace(restored)
      notFromServer = [...replies.keys()].filter((index) => replies[index]?.isGuests ?? true)
      pending.value = !replies.every(Boolean)
    })
  }
  whenDisposed(() => {
    disposed = true
    newest?.abandon()
  })
  const sender = manual
    ? undefined
    : sendOnChange(client, read, (items) => void send(items, 'source'), debounce)

  /** The items that the first load is yet to send. */
  const upcoming = computed(() => (pending.value === undefined ? firstItems.value : undefined))
  const failures = computed(() => [...(state.value?.failures ?? [])].sort(([a], [b]) => a - b))
  return {
    byAlias: computed(() => state.value?.byAlias ?? {}),
    responses: computed(() => state.value?.responses ?? upcoming.value?.map(() => undefined) ?? []),
    failed: computed(() => failures.value.map(([, failure]) => failure)),
    progress: computed(() => {
      if (!state.value) return 0
      const { completed, items } = state.value
      return items.length ? completed.size / items.length : 1
    }),
    loading: computed(() => Boolean(upcoming.value || pending.value || state.value?.running.value)),
    updatedAt: computed(() => state.value?.updatedAt.value),
    refresh: () => send(sender ? sender.read() : read(), 'asked'),
    async retryFailed() {
      const indexes = failures.value.map(([index]) => index)
      if (indexes.length) await run(indexes, 'asked')
    },
    cancel() {
      if (cancelReload()) pending.value = false
      sender?.cancel()
      freshness.forgetOutage()
      newest?.cancel()
    },
  }
}
