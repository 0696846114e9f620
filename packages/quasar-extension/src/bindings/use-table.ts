import { ApiError, type ApiResponse, type CallConfig, type Middleware } from '@apiq/core'
import {
  useDebounced,
  useRequest,
  type Source,
  type SourceItem,
  type UseRequestOptions,
} from '@apiq/vue'
import { computed, shallowRef, toValue, watch, type Ref } from 'vue'
import {
  checkParams,
  fingerprintOf,
  mergeParams,
  paramsFor,
  type TableParams,
  type TableQuery,
} from './table-query.ts'
import { readPage, type TablePlaces } from './table-reply.ts'

type Pagination = Omit<TableQuery, 'search'>
type SourceConfig = Exclude<SourceItem, string | URL>

export interface UseTableOptions<Row>
  extends TablePlaces<Row>, Omit<UseRequestOptions, 'manual' | 'debounce'> {
  /**
   * The names of the params, or a function that makes them.
   * @default { page: 'page', rowsPerPage: 'perPage', sortBy: 'sortBy', descending: 'descending', search: 'search' }
   * @example params: ({ page, rowsPerPage: limit }) => ({ limit, offset: (page - 1) * limit })
   */
  params?: TableParams
  /**
   * Where the table starts.
   * @default { page: 1, rowsPerPage: 10, sortBy: null, descending: false }
   */
  pagination?: Partial<Pagination>
  /**
   * Milliseconds for which typing in `search` must pause before the table loads.
   * @default 300
   */
  debounce?: number
  /**
   * As in `useRequest`: the page loads again after a related write.
   * @default true
   */
  live?: boolean
}

/** The props and listeners of a QTable. */
interface TableBinding<Row> {
  rows: readonly Row[]
  loading: boolean
  filter: string
  pagination: Pagination & { rowsNumber: number }
  rowsPerPageOptions: readonly number[]
  onRequest(request: { pagination: Pagination }): void
  'onUpdate:pagination'(): void
}

export interface UseTable<Row> {
  /** For `<q-table v-bind="table" />`. */
  table: Readonly<Ref<TableBinding<Row>>>
  /** For the `v-model` of a search field. */
  search: Ref<string | null>
  /** The error of the newest load, or null. The previous rows stay after an error. */
  error: Readonly<Ref<ApiError | null>>
  /** Loads the page that the table last asked for again. */
  refresh(): Promise<ApiResponse | undefined>
}

/** The rows on show, and what was asked for to get them. */
interface Shown<Row> {
  rows: readonly Row[]
  total: number
  query: TableQuery
  list: string
}

const FIRST_PAGE: Pagination = { page: 1, rowsPerPage: 10, sortBy: null, descending: false }
/** QTable's own end with "All", which few servers offer. */
const PAGE_SIZES = [5, 10, 20, 50]

function configOf(source: Source<SourceItem>): SourceConfig | undefined {
  const item = toValue(source) ?? false
  if (item === false) return undefined
  return typeof item === 'string' || item instanceof URL ? { url: item } : item
}

/**
 * Gives a QTable server-side paging, sorting and search. The source is that of `useRequest`.
 * @example const { table, search } = useTable<User>('/users')
 */
export function useTable<Row = unknown>(
  source: Source<SourceItem>,
  options: UseTableOptions<Row> = {},
): UseTable<Row> {
  const { params = {}, rows, total, pagination, debounce = 300, ...requestOptions } = options
  checkParams(params)
  const query = shallowRef<TableQuery>({ ...FIRST_PAGE, ...pagination, search: '' })
  const shown = shallowRef<Shown<Row>>()
  const error = shallowRef<ApiError | null>(null)
  const search = shallowRef<string | null>('')

  function ask(change: Partial<TableQuery>): void {
    query.value = { ...query.value, ...change }
  }

  /** Names the list that the source asks for. Another list starts on its first page. */
  const list = computed(() => {
    const { baseURL, url, pathParams, params, data } = configOf(source) ?? {}
    return fingerprintOf([baseURL, url, pathParams, params, data])
  })
  watch(list, () => ask({ page: 1 }), { flush: 'sync' })

  watch(useDebounced(search, debounce), (text) => {
    const search = text?.trim() ?? ''
    if (search !== query.value.search) ask({ search, page: 1 })
  })

  /** Django answers 404 past the last page, as when its only row has been deleted. */
  const isPastEnd = ({ status }: ApiResponse): boolean => status === 404 && query.value.page > 1
  const spareToast: Middleware = async (request, next) => {
    const response = await next(request)
    if (isPastEnd(response)) response.handled = true
    return response
  }
  /** Whether the page that is asked for is a step back from one that was not found. */
  let steppedBack = false

  const request = useRequest(
    () => {
      const conf = configOf(source)
      const own: CallConfig['params'] = toValue(conf?.params)
      const middleware = [spareToast].concat(conf?.middleware ?? [])
      return (
        conf && { ...conf, middleware, params: mergeParams(own, paramsFor(query.value, params)) }
      )
    },
    { live: true, ...requestOptions },
  )

  function take(response: ApiResponse | undefined): void {
    if (response && !response.success && isPastEnd(response)) {
      if (shown.value?.query.page === query.value.page) shown.value = { ...shown.value, rows: [] }
      // A 404 tells no total. After one step the first page is next, rather than each in turn.
      ask({ page: steppedBack ? 1 : query.value.page - 1 })
      steppedBack = true
      return
    }
    steppedBack = false
    const page = response?.success ? readPage(response, { rows, total }) : response?.error
    error.value = page instanceof ApiError ? page : null
    // Rows outlast a failure, but not a sign-out, and not as those of another list.
    if (!page || shown.value?.list !== list.value) shown.value = undefined
    if (!page || page instanceof ApiError) return

    const { page: number, rowsPerPage } = query.value
    if (page.rows.length === 0 && number > 1) {
      const lastPage = Math.ceil(page.total / rowsPerPage) || 1
      ask({ page: Math.min(number - 1, lastPage) })
    } else {
      shown.value = { ...page, query: query.value, list: list.value }
    }
  }
  // Only a synchronous watcher runs during a server render.
  watch(request.response, take, { flush: 'sync', immediate: true })

  function onRequest({ pagination }: { pagination: Pagination }): void {
    const { page, rowsPerPage, sortBy, descending } = pagination
    const before = fingerprintOf(query.value)
    ask({ page, rowsPerPage, sortBy, descending })
    // To ask for a page that has failed changes no param, and so would send nothing.
    if (error.value && before === fingerprintOf(query.value)) void request.refresh()
  }

  const table = computed((): TableBinding<Row> => {
    const loading = request.loading.value
    // After a failure, the footer goes back to the page whose rows are on show.
    const described = error.value && !loading && shown.value ? shown.value.query : query.value
    const { search, ...pagination } = described
    return {
      rows: shown.value?.rows ?? [],
      loading,
      filter: query.value.search,
      pagination: { ...pagination, rowsNumber: shown.value?.total ?? 0 },
      rowsPerPageOptions: PAGE_SIZES,
      onRequest,
      // Without this listener, QTable reads `pagination` only once.
      'onUpdate:pagination'() {},
    }
  })
  return { table, search, error, refresh: request.refresh }
}
