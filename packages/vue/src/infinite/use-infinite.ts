import type { ApiResponse, ApiSuccess, CallConfig } from '@apiq/core'
import type { PaginateOptions } from '@apiq/core/middleware'
import { computed, shallowRef, type Ref } from 'vue'
import { useApi, type ClientOption } from '../app/context.ts'
import type { ErrorWith } from '../calls/error-body.ts'
import { isDeepEqual } from '../calls/objects.ts'
import { forFirstRender, whenDisposed } from '../component/lifecycle.ts'
import { forgetOnUserChange } from '../component/user-change.ts'
import { keepFresh } from '../live/keep-fresh.ts'
import type { LiveOptions } from '../live/options.ts'
import { useLivePolicy } from '../live/policy.ts'
import type { Reason } from '../live/prepare.ts'
import type { Extent } from '../live/schedule.ts'
import type { DebounceOption } from '../source/debounce.ts'
import { readCall } from '../source/read-item.ts'
import { sendOnChange } from '../source/send-on-change.ts'
import {
  expectOptionalFunctions,
  readSource,
  refuseUnknownOptions,
  type Source,
  type SourceItem,
} from '../source/source.ts'
import { ListState } from './state.ts'

export interface UseInfiniteOptions<Item = unknown, Page = unknown>
  extends
    ClientOption,
    Omit<LiveOptions, 'ssr'>,
    DebounceOption,
    Pick<PaginateOptions<Page>, 'next'> {
  /**
   * Gives the items of a page.
   * @default the body if it is a list, else its `results`, `items` or `data`
   */
  items?: (page: ApiSuccess<Page>) => readonly Item[]
}

export interface UseInfinite<Item, ErrorBody = unknown> {
  /** The items of all pages that are loaded, in order. */
  items: Readonly<Ref<readonly Item[]>>
  /** Loads the next page, or the one that has failed. While that runs, another call joins it. */
  loadMore(): Promise<void>
  /** Whether a page is waiting or running. A poll does not count. */
  loading: Readonly<Ref<boolean>>
  /** Whether the last page is loaded. */
  done: Readonly<Ref<boolean>>
  /** The error of the last load, or null. The loaded items stay after an error. */
  error: Readonly<Ref<ErrorWith<ErrorBody> | null>>
  /** Reloads the loaded pages. The old items stay until all pages have arrived. */
  refresh(): Promise<void>
  /**
   * Shows `change(items)` at once, and undoes that change if `write` fails. `change` must return a
   * new list.
   */
  optimistic<Result>(
    change: (items: readonly Item[]) => readonly Item[],
    write: PromiseLike<Result>,
  ): Promise<Result>
}

function usualItems({ data }: ApiSuccess): unknown {
  const body = Object(data)
  return [data, body.results, body.items, body.data].find(Array.isArray)
}

/**
 * Loads a list page by page: the first at once, and the next on `loadMore()`. It finds each next
 * page as `paginate` does, and starts over when the source or the user changes.
 * @example const { items, loadMore, done } = useInfinite<Comment>('/comments')
 */
export function useInfinite<
  Item = unknown,
  Page = unknown,
  ErrorBody = unknown,
  Path extends string = string,
>(
  source: Source<SourceItem<Page, Path>>,
  options?: UseInfiniteOptions<Item, Page>,
): UseInfinite<Item, ErrorBody>
export function useInfinite(
  source: Source<SourceItem>,
  options: UseInfiniteOptions = {},
): UseInfinite<unknown> {
  const { client = useApi(), next, items = usualItems, debounce, ...rest } = options
  const { live, poll, pollWhenHidden, ...others } = rest
  refuseUnknownOptions('useInfinite', others)
  expectOptionalFunctions({ next, items })
  const policy = useLivePolicy({ live, poll, pollWhenHidden }, false)
  const willLoad = forFirstRender(() => readSource(source) !== undefined)
  /** Null for an empty source, and undefined until the page is live. */
  const state = shallowRef<ListState | null>()
  /** The same, for the functions: an effect that calls one must not come to depend on what it changes. */
  let list: ListState | undefined
  let disposed = false

  function replace(conf: CallConfig | undefined): void {
    list?.abandon()
    const { live } = freshness.follow(conf === undefined ? [] : [conf])
    const reload = (): void => void refresh('poll')
    list =
      conf === undefined || disposed
        ? undefined
        : new ListState(client, conf, live, { next, items }, reload)
    state.value = list ?? null
  }

  async function track(
    extent: Extent,
    load: (list: ListState) => Promise<ApiResponse | undefined>,
  ): Promise<void> {
    cancelReload()
    if (!list) return
    const endLoad = freshness.beginLoad(extent)
    const response = await load(list)
    endLoad(new Map(response && [[0, response]]))
  }

  const refresh = (reason: Reason): Promise<void> => track('all', (list) => list.refresh(reason))
  const loadPage = (extent: Extent): Promise<void> => track(extent, (list) => list.loadMore())

  function start(conf: CallConfig | undefined): Promise<void> {
    replace(conf)
    return loadPage('all')
  }

  function forget(): void {
    replace(list?.conf)
    if (list) list.loading.value = true
  }

  const freshness = keepFresh(client, policy, {
    reload: (_, reason) => void refresh(reason),
    forget,
  })
  const cancelReload = forgetOnUserChange(client, false, {
    // It reads, whatever its method.
    asked: () => (list && !list.live ? { isRead: true, isLoading: true } : undefined),
    forget,
    reload: () => void loadPage('all'),
  })
  whenDisposed(() => {
    disposed = true
    list?.abandon()
  })
  const sender = sendOnChange(
    client,
    () => readCall(source),
    (conf) => void start(conf),
    debounce,
  )

  const shown = computed(() => state.value?.shown.value)
  return {
    items: computed(() => state.value?.changes.over(shown.value!.items) ?? []),
    loadMore: () => loadPage('some'),
    loading: computed(() =>
      state.value === undefined ? willLoad.value : !!state.value?.loading.value,
    ),
    done: computed(() => shown.value?.done ?? state.value === null),
    error: computed(() => shown.value?.error ?? null),
    refresh() {
      const conf = sender.read()
      return list && isDeepEqual(conf, list.conf) ? refresh('asked') : start(conf)
    },
    optimistic: async (change, write) => (list ? list.changes.add(change, write) : write),
  }
}
