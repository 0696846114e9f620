import { withoutUserInfo } from '../http/url.ts'
import { oneLine } from '../values/text.ts'
import { ApiError } from './error.ts'
import { urlOf } from './request.ts'
import type { ApiFailure, ApiRequest, ApiResponse, ApiSuccess, ResponseFields } from './types.ts'

/** The fields to build a response from. A whole response will do. */
export type ResponseInit<T = unknown> = Partial<ResponseFields> & { data?: T }

/** Builds a response around an error whose message is final, or around none. */
export const buildResponse = (
  request: ApiRequest,
  error: ApiError | null,
  init: ResponseInit,
): ApiResponse => {
  const response: Record<string, unknown> = {
    success: false,
    attempts: 0,
    data: undefined,
    info: '',
    error,
    status: error ? 0 : 200,
    statusText: '',
    headers: {},
    url: '',
    timing: init.timing ?? { queued: 0, total: 0 },
  }
  for (const name in init) {
    if (name === 'config' || name === 'request' || name === 'warnings' || name === 'timing')
      continue
    response[name] = init[name as keyof ResponseInit]
  }
  if (init.warnings?.length) response.warnings = [...init.warnings]
  response.success = !error
  response.info = error?.message ?? ''
  response.error = error
  response.url = withoutUserInfo(init.url ?? urlOf(request))
  // These two hold credentials and sockets, which must stay out of logs and stores.
  hide(response, 'config', init.config ?? request)
  if (init.request) hide(response, 'request', init.request)
  return response as unknown as ApiResponse
}

const hide = (target: object, name: string, value: unknown): object =>
  Object.defineProperty(target, name, { value, writable: true, configurable: true })

/**
 * Builds a successful response, for middleware that answers by itself.
 * @example successResponse(request, { data: [] })
 */
export const successResponse = <T>(
  request: ApiRequest,
  init: ResponseInit<T> = {},
): ApiSuccess<T> => buildResponse(request, null, init) as ApiSuccess<T>

/**
 * Builds a failed response. Its error has the kind and cause of `reason`, and the message of
 * `reason` after the method and URL. Pass a response as `init` to keep its status and data.
 * @example failureResponse(request, new ApiError('validation', 'the list is empty'), response)
 */
export const failureResponse = (
  request: ApiRequest,
  reason: ApiError,
  init: ResponseInit = {},
): ApiFailure => {
  const message = `${request.method.toUpperCase()} ${urlOf(request)} failed: ${reason.message}`
  const error = new ApiError(reason.kind, oneLine(withoutUserInfo(message)), {
    cause: reason.cause ?? reason,
    reason: reason.reason,
    status: init.status,
    data: init.data,
  })
  return buildResponse(request, error, init) as ApiFailure
}
