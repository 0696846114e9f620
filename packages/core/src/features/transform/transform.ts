import { channelOf, withChannel } from '../../message/channel.ts'
import type { ApiRequest, Middleware } from '../../message/types.ts'
import { expectFunctions, expectOptions } from '../../values/check.ts'
import { copy } from '../../values/copy.ts'
import { isRecord } from '../../values/kinds.ts'
import { hasOwnBodySerializer, hasOwnQuerySerializer } from '../../values/serializers.ts'

/** Gets a copy of an object or array, and returns its replacement. It may be async. */
type Convert = (value: object) => unknown

export interface TransformOptions {
  /** Converts the body and the params of a call. */
  request?: Convert
  /**
   * Converts the params in another way than the body. `false` leaves them as they are.
   * @default request
   */
  params?: Convert | false
  /** Converts the body of a successful reply. */
  response?: Convert
  /** Converts the body of a failed reply, which seldom has the shape of the others. */
  error?: Convert
}

const apply = (convert: Convert | false | undefined, value: unknown): unknown =>
  convert && (Array.isArray(value) || isRecord(value)) ? convert(value) : value

/**
 * Converts objects and arrays on their way to and from the server. Text, forms, files and streams
 * pass unchanged.
 * @example api.use(transform({ request: snakeKeys, response: camelKeys }))
 */
export const transform = (options: TransformOptions): Middleware => {
  const {
    request: toServer,
    params: toQuery = toServer,
    response: fromServer,
    error: fromError,
  } = expectOptions(options)
  const given = { request: toServer, params: toQuery, response: fromServer, error: fromError }
  expectFunctions(Object.fromEntries(Object.entries(given).filter(([, convert]) => convert)))

  return async (request, next) => {
    const { sender, clientParams, retryOf } = channelOf(request)
    // Copies, since outer middleware may send the same request again.
    const convertBody = (body: unknown): unknown =>
      toServer ? apply(toServer, copy(body, hasOwnBodySerializer(request, sender?.defaults))) : body
    const convertParams = (query: unknown): unknown =>
      apply(toQuery, copy(query, hasOwnQuerySerializer(request, sender?.defaults)))

    const body = request.data
    let data =
      typeof body === 'function' ? async () => convertBody(await body()) : convertBody(body)
    let params = convertParams(request.params)
    // Only if need be: a wait changes the order of calls, and hides from `auth` those of a refresh.
    if (data instanceof Promise || params instanceof Promise) {
      ;[data, params] = await Promise.all([data, params])
    }
    let converted: ApiRequest = { ...request, data, params: params as object | undefined }
    if (clientParams) {
      converted = withChannel(converted, {
        clientParams: async () => convertParams(await clientParams()),
      })
    }
    const response = await next(converted)
    // A failure that is not retried after all comes back, and has been through here.
    if (response.error === retryOf?.error) return response
    response.data = await apply(response.success ? fromServer : fromError, response.data)
    return response
  }
}
