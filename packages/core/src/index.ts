import { ApiClient } from './client/api-client.ts'
import type { ClientOptions } from './client/settings.ts'

/**
 * Makes a client with a queue of its own.
 * @example const api = createApi({ baseURL: 'https://api.example.com', simultaneousCalls: 8 })
 */
export const createApi = (options?: ClientOptions): ApiClient => new ApiClient(options)

/** The shared default client. */
const api: ApiClient = /* @__PURE__ */ createApi()
export default api

export { ApiClient, type ClientOptions }
export { urlOf } from './request/url.ts'
export { ApiError, type ErrorKind } from './response/error.ts'
export { failureResponse, successResponse } from './response/response.ts'

export type { BulkOptions, BulkProgress } from './bulk/bulk.ts'
export type { BulkItem } from './bulk/items.ts'
export type { BulkResponse, ByAlias } from './bulk/result.ts'
export type { IndexedResponse } from './bulk/stream.ts'
export type { Middleware } from './call/middleware.ts'
export type { Schema } from './call/schema.ts'
export type { ApiEvents } from './client/events.ts'
export type { Limiter } from './queue/limiter.ts'
export type { CallConfig } from './request/options.ts'
export type { ApiRequest } from './request/request.ts'
export type {
  ApiFailure,
  ApiResponse,
  ApiSuccess,
  ResponseFields,
  Timing,
} from './response/response.ts'
export type { RetryOptions } from './retry/policy.ts'
export type { ApiState } from './state/counters.ts'
export type { StoreLike } from './state/store.ts'
