import { isRead, type ApiResponse, type CallConfig } from '@apiq/core'
import { computed, type MaybeRefOrGetter, type Ref } from 'vue'
import { useApi } from '../app/context.ts'
import { onlyReads } from '../calls/calls.ts'
import { privateKeyOf } from '../calls/describe.ts'
import type { ErrorWith, ResponseWith } from '../calls/error-body.ts'
import { forFirstRender, whenDisposed } from '../component/lifecycle.ts'
import { forgetOnUserChange } from '../component/user-change.ts'
import { keepFresh } from '../live/keep-fresh.ts'
import type { LiveOptions } from '../live/options.ts'
import { useLivePolicy } from '../live/policy.ts'
import { prepareCall, type Reason } from '../live/prepare.ts'
import type { DebounceOption } from '../source/debounce.ts'
import { readCall } from '../source/read-item.ts'
import { sendOnChange } from '../source/send-on-change.ts'
import {
  readSource,
  refuseUnknownOptions,
  type Source,
  type SourceItem,
  type SourceOptions,
} from '../source/source.ts'
import { usePayload } from '../ssr/use-payload.ts'
import { OptimisticChanges } from './optimistic.ts'
import { RequestState } from './state.ts'

export interface UseRequestOptions extends SourceOptions, LiveOptions, DebounceOption {}

/** `Empty` is what `refresh()` resolves to while the source asks for nothing. */
export interface UseRequest<T, ErrorBody = unknown, Empty = undefined> {
  /**
   * The data of the newest response, if it succeeded. It stays while the next response loads, and
   * with `live`, after a failure too. It is shallow, so changing something inside it does not
   * render.
   */
  data: Readonly<Ref<T | undefined>>
  /** The error of the newest response, or null. */
  error: Readonly<Ref<ErrorWith<ErrorBody> | null>>
  /** The newest response, for its status, headers and error body. */
  response: Readonly<Ref<ResponseWith<T, ErrorBody> | undefined>>
  /** Whether the newest call is waiting or running. A poll does not count. */
  loading: Readonly<Ref<boolean>>
  /** When `data` arrived, in Unix milliseconds. */
  updatedAt: Readonly<Ref<number | undefined>>
  /** Sends the current source. A read asks the server, bypassing `cache`. */
  refresh(): Promise<ResponseWith<T, ErrorBody> | Empty>
  /**
   * Shows `change(data)` at once, and undoes that change if `write` fails. `change` must return new
   * data, and leave the old data unchanged.
   * @example optimistic((rows) => rows.filter((row) => row.id !== id), api.delete(`/rows/${id}`))
   */
  optimistic<Result>(change: (data: T) => T, write: PromiseLike<Result>): Promise<Result>
  /** Cancels the newest call, a write too. `data` and `error` stay as they are. */
  cancel(): void
}

/**
 * Makes a call, and makes it again when its source changes. Only the newest reply is kept. A read
 * is cancelled when it is replaced or its component unmounts; a write is left to finish.
 * @example const { data, error, loading } = useRequest<User>(() => `/users/${props.id}`)
 */
export function useRequest<T = unknown, ErrorBody = unknown, Path extends string = string>(
  source: MaybeRefOrGetter<SourceItem<T, Path>>,
  options?: UseRequestOptions,
): UseRequest<T, ErrorBody, never>
/** While the source gives `null`, `undefined` or `false`, nothing is sent. */
export function useRequest<T = unknown, ErrorBody = unknown, Path extends string = string>(
  source: Source<SourceItem<T, Path>>,
  options?: UseRequestOptions,
): UseRequest<T, ErrorBody>
export function useRequest(
  source: Source<SourceItem>,
  options: UseRequestOptions = {},
): UseRequest<unknown> {
  const { client = useApi(), manual = false, debounce, ...rest } = options
  const { live, poll, pollWhenHidden, ssr, ...others } = rest
  refuseUnknownOptions('useRequest', others)
  const policy = useLivePolicy({ live, poll, pollWhenHidden, ssr }, manual)
  const read = (): CallConfig | undefined => readCall(source)
  const willSend = forFirstRender(() => !manual && readSource(source) !== undefined)
  const state = new RequestState()
  /** The call that was last asked for, and whether `live` holds for it. */
  let current: { conf: CallConfig; live?: boolean } | undefined
  /** The key of the call that the server has made for this page. */
  let serverKey: string | undefined

  const changes = new OptimisticChanges<unknown>(() => void sendCurrent('poll'))
  /** The call whose data is on show, and that the changes are for. */
  let shownCall: CallConfig | undefined

  function clear(loading: boolean): void {
    shownCall = undefined
    changes.clear()
    state.clear(loading)
  }

  /** Gives the test of whether a success of `conf` may take the place of the data on show. */
  function mayShowFor(conf: CallConfig): () => boolean {
    const isCurrent = changes.beginLoad()
    return () => {
      const isOtherData =
        !changes.isEmpty && !!shownCall && privateKeyOf(shownCall) !== privateKeyOf(conf)
      // A write is never sent again, so its reply cannot wait for another.
      if (isOtherData || !onlyReads(conf)) changes.clear()
      else if (!isCurrent()) return false
      shownCall = conf
      return true
    }
  }

  const freshness = keepFresh(client, policy, {
    reload: (_, reason) => void sendCurrent(reason),
    forget: () => clear(true),
  })

  const cancelReload = forgetOnUserChange(client, manual, {
    asked: () =>
      current && !current.live
        ? { isRead: isRead(current.conf), isLoading: !!state.loading.value }
        : undefined,
    forget: clear,
    reload: () => void sendCurrent('source'),
  })

  async function sendCurrent(reason: Reason): Promise<ApiResponse | undefined> {
    cancelReload()
    if (!current) return undefined
    const { conf, live } = current
    const endLoad = freshness.beginLoad('all')
    const response = await state.send(client, prepareCall(client, conf, reason, live), {
      key: live ? privateKeyOf(conf) : undefined,
      silent: reason === 'poll',
      mayShow: mayShowFor(conf),
    })
    endLoad(new Map([[0, response]]))
    return response
  }

  async function ask(conf: CallConfig | undefined, reason: Reason): ReturnType<typeof sendCurrent> {
    const { live } = freshness.follow(conf === undefined ? [] : [conf])
    current = conf === undefined ? undefined : { conf, live }
    const isShown = reason === 'source' && conf && serverKey && serverKey === privateKeyOf(conf)
    serverKey = undefined
    if (!current) clear(false)
    return isShown ? undefined : sendCurrent(reason)
  }

  const readAsList = (): CallConfig[] => [read()].filter((conf) => conf !== undefined)
  if (!manual) {
    usePayload(client, policy, readAsList, ([conf], [reply]) => {
      const key = privateKeyOf(conf!)
      serverKey = reply!.isGuests ? undefined : key
      shownCall = conf
      state.show(reply!.response, key, reply!.time)
    })
  }
  whenDisposed(() => {
    state.dispose()
    changes.clear()
  })
  const sender = manual
    ? undefined
    : sendOnChange(client, read, (conf) => void ask(conf, 'source'), debounce)

  return {
    data: computed(() => {
      const loaded = state.outcome.value?.shown?.data
      return loaded === undefined ? undefined : changes.over(loaded)
    }),
    error: computed(() => state.outcome.value?.response.error ?? null),
    response: computed(() => state.outcome.value?.response),
    loading: computed(() => state.loading.value ?? willSend.value),
    updatedAt: computed(() => state.outcome.value?.shown?.time),
    refresh: () => ask(sender ? sender.read() : read(), 'asked'),
    optimistic: changes.add,
    cancel() {
      cancelReload()
      sender?.cancel()
      freshness.forgetOutage()
      state.cancel()
    },
  }
}
