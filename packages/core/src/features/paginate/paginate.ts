import type { ApiClient } from '../../client/api-client.ts'
import { mergeGroupedHeaders, type HeaderMap } from '../../http/headers.ts'
import { ApiError, toApiError } from '../../message/error.ts'
import { copyForLater } from '../../message/options.ts'
import { failureResponse } from '../../message/response.ts'
import type {
  ApiFailure,
  ApiResponse,
  ApiSuccess,
  CallConfig,
  PathConfig,
} from '../../message/types.ts'
import { expectCounts, expectFunctions, expectOptions } from '../../values/check.ts'
import { nextLink } from './links.ts'
import { Walk } from './walk.ts'

type NextPage = string | URL | CallConfig | null | undefined | false | 0

/** The options of each page's call, and of the loop over the pages. */
export interface PaginateOptions<T = unknown> extends CallConfig<T> {
  /**
   * Finds the next page. It returns a link, or options to merge into those of the first call, or
   * nothing after the last page. `count` is the number of pages so far.
   * @default the `next` link of the `Link` header
   * @example next: ({ data }) => data.cursor && { params: { cursor: data.cursor } }
   */
  next?: (page: ApiSuccess<T>, count: number) => NextPage | Promise<NextPage>
  /**
   * Ends the loop after this many pages. Without it, a page after the 10,000th is a `limit`
   * failure.
   */
  maxPages?: number
}

const PAGE_LIMIT = 10_000

async function* readPages<T>(
  api: Pick<ApiClient, 'call'>,
  first: CallConfig<T>,
  next: NonNullable<PaginateOptions<T>['next']>,
  maxPages: number | undefined,
): AsyncGenerator<ApiResponse<T>, void> {
  const walk = new Walk(first)
  let conf = first

  for (let count = 1; ; count++) {
    const page = await api.call(conf)
    if (!page.success || count === maxPages) return yield page

    // What comes next is worked out before the caller gets the page, and may change it.
    let nextConf: CallConfig<T> | undefined
    let failure: ApiFailure | undefined
    try {
      walk.visit(page, conf)
      const target = await next(page, count)
      if (target) nextConf = walk.optionsAfter(page, target)
      if (nextConf && count >= (maxPages ?? PAGE_LIMIT)) {
        throw new ApiError('limit', `there are over ${count} pages; set maxPages to read more`)
      }
    } catch (error) {
      failure = failureResponse(page.config, toApiError('middleware', error))
    }

    yield page
    if (failure) return yield failure
    if (!nextConf) return
    conf = nextConf
  }
}

/**
 * Yields one response for each page, and requests a page only when your loop asks for it. A failed
 * page is yielded too, and ends the loop.
 * @example for await (const page of paginate(api, '/users')) if (page.success) show(page.data)
 */
export const paginate = <T = unknown, Path extends string = string>(
  api: Pick<ApiClient, 'call'>,
  path: Path | URL,
  options: PaginateOptions<T> & PathConfig<Path, T> = {},
): AsyncGenerator<ApiResponse<T>, void> => {
  const { next = nextLink, maxPages, ...conf } = expectOptions(options)
  expectFunctions({ next })
  if (maxPages !== undefined) expectCounts({ maxPages })
  // Copied now, so that a filter which changes during the walk does not mix two lists.
  const first = {
    ...copyForLater(conf),
    url: path,
    headers: mergeGroupedHeaders({}, conf.headers as HeaderMap),
  }
  return readPages(api, first, next, maxPages)
}
