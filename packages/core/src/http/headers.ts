import { hasText, isRecord, tagOf, unref } from '../values/kinds.ts'

/** `null` and `false` remove a header. */
export type HeaderValue = string | number | boolean | readonly string[] | null | undefined

/** A header value, or a function that returns one just before each attempt is sent. */
export type HeaderSource = HeaderValue | (() => HeaderValue | Promise<HeaderValue>)

/** Headers by name. As in axios, `common` or a method's name may hold a group of them. */
export interface HeaderMap {
  [name: string]: HeaderSource | HeaderMap
}

/** A reply's headers, by their names in lower case. */
export type ResponseHeaders = Record<string, string | undefined> & { 'set-cookie'?: string[] }

/** The names under which an object is a group: `common`, and the methods of HTTP and WebDAV. */
const GROUP_NAME =
  /^(common|get|head|post|put|patch|delete|options|query|purge|(un)?link|trace|connect|search|report|prop(find|patch)|mk(col|calendar)|copy|move|(un)?lock)$/

export const isGroup = (name: string, value: unknown): value is HeaderMap =>
  isRecord(value) && GROUP_NAME.test(name)

const isSameName = (a: string, b: string): boolean =>
  a.length === b.length && (a === b || a.toLowerCase() === b.toLowerCase())

/** The key under which `headers` holds a header, whatever its case. */
export const findHeader = (headers: object, name: string): string | undefined => {
  for (const key in headers) if (isSameName(key, name) && Object.hasOwn(headers, key)) return key
}

/** Sets a header in place of any other spelling of it. Undefined sets nothing. */
export const setHeader = (headers: HeaderMap, name: string, value: HeaderMap[string]): void => {
  if (value === undefined) return
  const earlier = findHeader(headers, name) ?? name
  if (earlier !== name) delete headers[earlier]
  headers[name] = value
}

/** Sets each header of `source` on `headers`, and gives those back. */
export const addHeaders = (headers: HeaderMap, source: HeaderMap | undefined): HeaderMap => {
  if (source && Symbol.iterator in source) {
    for (const [name, value] of source as Iterable<[string, string]>)
      setHeader(headers, name, value)
  } else {
    for (const name in source)
      if (Object.hasOwn(source, name)) setHeader(headers, name, source[name])
  }
  return headers
}

/** Merges headers whatever the case of their names. The later one wins. */
export const mergeHeaders = (...sources: (HeaderMap | undefined)[]): HeaderMap =>
  sources.reduce<HeaderMap>(addHeaders, {})

/**
 * Merges headers, as users give them, into earlier ones. axios's `common` group is dissolved, and the
 * group of a method is merged, so that the later value of a header wins in whatever form it came.
 */
export const mergeGroupedHeaders = (base: HeaderMap = {}, given?: HeaderMap): HeaderMap => {
  let own = mergeHeaders(given)
  if (isRecord(own.common)) own = mergeHeaders(own.common, { ...own, common: undefined })
  const merged = mergeHeaders(base, own)
  for (const method in base) {
    const group = base[method]
    if (!isGroup(method, group)) continue
    const kept = Object.entries(group).filter(([name]) => !findHeader(own, name))
    merged[method] = mergeHeaders(Object.fromEntries(kept), own[method] as HeaderMap)
  }
  return merged
}

const hasObject = (headers: HeaderMap): boolean => {
  for (const name in headers) if (isRecord(headers[name])) return true
  return false
}

/** The headers for one method: its group's, over those for all methods. */
export const flattenHeaders = (headers: HeaderMap, method: string): HeaderMap => {
  if (!hasObject(headers)) return headers
  const own = Object.entries(headers).filter(([name, value]) => !isGroup(name, value))
  return mergeHeaders(Object.fromEntries(own), headers[method] as HeaderMap)
}

const headerItem = (name: string, given: unknown): unknown => {
  const value = unref(given)
  if (typeof value !== 'function' && typeof value !== 'symbol') {
    if (typeof value !== 'object' || !value) return value
    if (hasText(value)) return `${value}`
  }
  const problem = `cannot hold the ${tagOf(value)} that it was given; convert it to text first`
  throw new TypeError(`header ${JSON.stringify(name)} ${problem}`)
}

/** What is sent for a header's value: a ref's value, or a list for a `Set`. Throws if it has no text. */
export const headerValue = (name: string, given: unknown): HeaderValue => {
  if (typeof given === 'string') return given
  const value = unref(given)
  const isList = Array.isArray(value) || tagOf(value) === 'Set'
  if (!isList) return headerItem(name, value) as HeaderValue
  return Array.from(value as unknown[], (item) => headerItem(name, item) as string)
}

/** Copies headers as users give them, with each value read that is not for an attempt to read. */
export const copyHeaders = (given: unknown): HeaderMap => {
  const headers = mergeHeaders(given as HeaderMap)
  for (const name in headers) {
    const value = unref(headers[name])
    if (isGroup(name, value)) headers[name] = copyHeaders(value)
    else if (typeof value === 'function' || value instanceof Promise)
      headers[name] = value as HeaderSource
    else headers[name] = headerValue(name, value)
  }
  return headers
}

const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/
export const isHeaderName = (name: string): boolean => HEADER_NAME.test(name)

const FORBIDDEN_IN_VALUE = /[^\t -~\x80-\xff]/

/** A header's value without the characters that HTTP cannot carry, as axios sends it. */
export const withoutForbidden = (value: string): string => value.split(FORBIDDEN_IN_VALUE).join('')

/** Throws on a header that HTTP cannot carry, where axios would drop characters without a word. */
export const checkHeader = (name: string, value: unknown): void => {
  const text = typeof value === 'function' ? '' : `${value}`.trim()
  if (!isHeaderName(name) || FORBIDDEN_IN_VALUE.test(text)) {
    // The value may be a secret, so it stays out of the message.
    throw new TypeError(`header ${JSON.stringify(name)} has a character that HTTP does not allow`)
  }
}
