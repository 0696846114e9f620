import type { ApiError, ApiResponse, BulkItem, CallConfig } from '@apiq/core'
import { computed, shallowRef, type Ref } from 'vue'
import { useApi } from './context.ts'
import { whenDisposed } from './lifecycle.ts'
import {
  isRead,
  readItem,
  readSource,
  refuseOthers,
  sendOnChange,
  withSignal,
  type Source,
  type SourceOptions,
} from './source.ts'

export interface UseRequest<T> {
  /** The data of the newest response, if it succeeded. It stays while the next one loads. */
  data: Readonly<Ref<T | undefined>>
  /** The error of the newest response, or null. */
  error: Readonly<Ref<ApiError | null>>
  /** The newest response, for its status, headers and error body. */
  response: Readonly<Ref<ApiResponse<T> | undefined>>
  loading: Readonly<Ref<boolean>>
  /** Sends the source as it is now. Resolves to undefined if that asks for nothing. */
  refresh(): Promise<ApiResponse<T> | undefined>
  /** Cancels the newest call, a write too. `data` and `error` stay as they are. */
  cancel(): void
}

/**
 * Makes a call, and makes it again when its source changes. Only the newest reply is kept. A read
 * is cancelled when it is replaced or its component unmounts; a write is left to finish.
 * @example const { data, error, loading } = useRequest<User>(() => `/users/${props.id}`)
 */
export function useRequest<T = unknown>(
  source: Source<BulkItem<T>>,
  { client = useApi(), manual = false, ...others }: SourceOptions = {},
): UseRequest<T> {
  refuseOthers('useRequest', others)
  const read = (): CallConfig | undefined => {
    const item = readSource(source)
    return item === undefined ? undefined : readItem(item)
  }
  const response = shallowRef<ApiResponse<T>>()
  const loading = shallowRef(!manual && readSource(source) !== undefined)
  let newest: { controller: AbortController; isRead: boolean } | undefined
  let disposed = false

  const letGo = (): void => {
    if (newest?.isRead) newest.controller.abort()
    newest = undefined
  }

  async function send(conf: CallConfig | undefined): Promise<ApiResponse<T> | undefined> {
    letGo()
    loading.value = conf !== undefined
    if (conf === undefined) return (response.value = undefined)

    const call = (newest = { controller: new AbortController(), isRead: isRead(conf) })
    if (disposed && call.isRead) call.controller.abort()
    const result = await client.call(withSignal(conf, call.controller.signal) as CallConfig<T>)
    if (call === newest) {
      newest = undefined
      response.value = result
      loading.value = false
    }
    return result
  }

  whenDisposed(() => {
    disposed = true
    letGo()
    loading.value = false
  })
  const refresh = manual ? () => send(read()) : sendOnChange(read, send)

  return {
    data: computed(() => (response.value?.success ? response.value.data : undefined)),
    error: computed(() => response.value?.error ?? null),
    response,
    loading,
    refresh,
    cancel() {
      newest?.controller.abort()
      newest = undefined
      loading.value = false
    },
  }
}
