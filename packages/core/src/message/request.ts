import type { AxiosRequestConfig } from 'axios'
import { copy, isPlainObject, isSearchParams, unref } from './copy.ts'
import { wrapError, type ApiError } from './error.ts'
import { copyHeaders, mergeGroupedHeaders } from './headers.ts'
import { mergeOption } from './merge.ts'
import { check, checkOptions } from './option-rules.ts'
import { fillPath, templateOf } from './path.ts'
import { combineQuery } from './query.ts'
import {
  hasOwnBodySerializer,
  hasOwnQuerySerializer,
  optionIn,
  type Serializers,
} from './serializers.ts'
import type { ApiRequest, CallConfig } from './shapes.ts'
import { isAbsolute, withoutUserInfo } from './url.ts'
import { queryValues } from './values.ts'

/** The options, beside the body and the query, whose insides a caller may go on changing. */
const COPIED_IN_DEPTH = new Set(['pathParams', 'auth', 'middleware', 'trustedOrigins'])

/** The options that name a call in its failure. */
const NAMING = new Set(['url', 'method', 'alias', 'route'])

type Sending = Serializers & Pick<AxiosRequestConfig, 'adapter'>

/** What options are laid over: a client's defaults, and those of its axios instance. */
export interface Inherited {
  readonly defaults: Sending
  readonly axios: { readonly defaults: Sending }
}

/** The configs in which an option is looked up, in order. */
const chainOf = (options: Sending, client?: Inherited): (Sending | undefined)[] => [
  options,
  client?.defaults,
  client?.axios.defaults,
]

const snapshotOf = (
  name: string,
  value: unknown,
  options: CallConfig,
  client?: Inherited,
): unknown => {
  switch (name) {
    case 'headers':
      return mergeGroupedHeaders({}, copyHeaders(value))
    case 'data':
      return value instanceof URL
        ? value.href
        : copy(value, hasOwnBodySerializer(...chainOf(options, client)))
    case 'params':
      if (isSearchParams(value) || hasOwnQuerySerializer(...chainOf(options, client)))
        return copy(value, true)
      return queryValues(copy(value))
    case 'responseType':
      // Only the fetch adapter takes `arrayBuffer`, as the method of a Response is spelt.
      return value && optionIn(chainOf(options, client), 'adapter') === 'fetch'
        ? `${value}`.toLowerCase()
        : value
  }
  if (value instanceof URL) return value.href
  if (name === 'invalidates' && Array.isArray(value)) return [...value]
  return COPIED_IN_DEPTH.has(name) ? copy(value) : value
}

/** Replaces `pathParams` with the path that they give, and names the route for the template. */
const applyPathParams = (options: CallConfig, path: string | URL = ''): void => {
  const template = templateOf(path)
  options.url = fillPath(template, options.pathParams ?? {})
  options.route ??= withoutUserInfo(template.replace(/[?#].*/s, ''))
  options.pathParams = undefined
}

/** Checks options and copies them, so that later changes by the caller do not reach the call. */
export const snapshot = <Options extends CallConfig>(
  options: Options,
  client?: Inherited,
): Options => {
  check('options', options, 'an object', isPlainObject(options))
  const own: Record<string, unknown> = {}
  for (const name in options) {
    const value = name === 'meta' ? options[name] : unref(options[name])
    if (value !== undefined) own[name] = snapshotOf(name, value, options, client)
  }
  checkOptions(own)
  if (own.pathParams !== undefined) applyPathParams(own, unref(options.url) as string | URL)
  return own as Options
}

/**
 * Snapshots the options of a call. Invalid ones give the error instead, with as much of them as
 * names the call.
 */
export const readOptions = (
  conf: CallConfig,
  client?: Inherited,
): [options: CallConfig, problem?: ApiError] => {
  try {
    return [snapshot(conf, client)]
  } catch (error) {
    const names = Object.entries(conf ?? {}).filter(
      ([name, value]) => NAMING.has(name) && typeof value === 'string',
    )
    return [Object.fromEntries(names), wrapError('config', error)]
  }
}

/** Merges options over defaults. Middleware goes inside the defaults' own. The query is left to the caller. */
export const mergeOptions = <Base extends CallConfig>(base: Base, own: CallConfig): Base => {
  // V8 gives each spread copy that gains a key a new hidden class, which slows all that reads it.
  const merged = Object.assign({}, base, own)
  for (const name in own) {
    const value = Reflect.get(own, name)
    if (typeof value === 'object')
      Reflect.set(merged, name, mergeOption(name, Reflect.get(base, name), value))
  }
  if (own.middleware) merged.middleware = [...base.middleware!, ...own.middleware]
  return merged
}

/** Puts the method and URL of a request in the form that later stages rely on. */
export const normalise = (request: ApiRequest): ApiRequest => {
  request.method = request.method.toLowerCase()
  // Only a middleware's are left by now.
  if (request.pathParams) applyPathParams(request, request.url)
  request.url = `${request.url}`
  if (isAbsolute(request.url) && request.allowAbsoluteUrls !== false) request.baseURL = ''
  if (request.baseURL) {
    request.baseURL = `${request.baseURL}`
    // axios would take "//host/path" for another host.
    request.url = request.url.replace(/^\/\/+/, '/')
  }
  return request
}

/** A version 4 UUID. `crypto.randomUUID` is missing on pages served over plain http. */
export const uuid = (): string =>
  'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (place) => {
    const random = crypto.getRandomValues(new Uint8Array(1))[0]!
    return (place === 'x' ? random % 16 : 8 + (random % 4)).toString(16)
  })

/** Makes the request of one call from the client's defaults and a snapshot of its options. */
export const createRequest = (defaults: ApiRequest, options: CallConfig): ApiRequest => {
  const request = normalise(mergeOptions(defaults, options))
  combineQuery(request, defaults, options)
  request.headers = { ...request.headers }
  if (request.idleTimeout && options.timeout === undefined) request.timeout = 0
  if (request.idempotencyKey === true) request.idempotencyKey = isRead(request) ? false : uuid()
  return request
}

const SAFE_METHODS = new Set(['get', 'head', 'options'])

/** Whether the request's method is safe (RFC 9110, 9.2.1), so that cancelling it loses nothing. */
export const isRead = ({ method }: Pick<ApiRequest, 'method'>): boolean => SAFE_METHODS.has(method)
