import { resolveUrl } from '../http/url.ts'
import { urlOf } from '../message/request.ts'
import type { ApiRequest, ApiResponse } from '../message/types.ts'
import { addWarning } from '../message/warnings.ts'
import { canCopy } from './copy-data.ts'

const comparable = (url: string): string => {
  const { origin, pathname, searchParams } = resolveUrl(url)
  return `${origin}${pathname.replace(/\/$/, '')}?${searchParams}`
}

/** Whether a reply is from the URL that was asked for. A redirect that adds a slash still is. */
export const isFromSameUrl = (request: ApiRequest, response: ApiResponse): boolean =>
  comparable(urlOf(request)) === comparable(response.url)

/** Why a reply cannot serve a second call, and the cure. Undefined if it can. */
export const obstacleIn = (request: ApiRequest, response: ApiResponse): string | undefined => {
  if (!isFromSameUrl(request, response)) {
    return 'it was redirected. Call the URL that it ends at, which is `response.url`'
  }
  if (!canCopy(response.data)) {
    return 'a copy would change its body. Make class instances in `schema` or `transform`, which run later'
  }
}

/** The same, for a call that may gain a credential from `source` after all middleware has run. */
export const unknownUser = (source: string): string =>
  `${source} may add a credential unseen. Name the user with the option \`user\`, ` +
  "or give `user: () => 'me'` if there is only one"

/** Says on a response why `feature` did nothing for its call. */
export const warnOf = (
  feature: 'cache' | 'dedupe' | 'batch',
  obstacle: string,
  response: ApiResponse,
): ApiResponse => addWarning(response, `\`${feature}\` does nothing for this call, as ${obstacle}.`)
