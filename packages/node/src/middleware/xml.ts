import {
  ApiError,
  failureResponse,
  type ApiRequest,
  type ApiResponse,
  type Middleware,
} from '@apiq/core'
import Builder, { type XmlBuilderOptions } from 'fast-xml-builder'
import { XMLParser, XMLValidator, type X2jOptions } from 'fast-xml-parser'
import { findHeader } from '../request/headers.ts'

export interface XmlOptions {
  /**
   * Options for fast-xml-parser. By default attributes are kept as `@_name`, and all values as text.
   * @example { isArray: (name) => name === 'item' }
   */
  parser?: X2jOptions
  /** Options for fast-xml-builder. By default a key `@_name` is an attribute. */
  builder?: XmlBuilderOptions
}

const isXmlType = (type: unknown): boolean => /^[^;]*[/+]xml\s*(;|$)/i.test(`${type}`)

const isPlain = (data: unknown): data is object =>
  Object.prototype.toString.call(data) === '[object Object]' && !('pipe' in (data as object))

const headerOf = ({ headers, clientHeaders }: ApiRequest, name: string): unknown =>
  headers[findHeader(headers, name)!] ?? clientHeaders[findHeader(clientHeaders, name)!]

/** The builder would write any key as it is, so a user's text in one could add markup. */
const checkName = (name: string): string => {
  if (/^[\p{L}_:][\p{L}\p{N}\p{M}_:.·-]*$/u.test(name)) return name
  throw new TypeError(`${JSON.stringify(name)} is not an XML name`)
}

/** The builder would write a date as local prose. */
const withIsoDates = (value: unknown): unknown => {
  if (value instanceof Date) return value.toISOString()
  if (Array.isArray(value)) return value.map(withIsoDates)
  if (!isPlain(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withIsoDates(item)]))
}

/** Whether core had to guess UTF-8 for a document that declares another encoding, and lost text. */
const isMisread = (text: string, type: string): boolean =>
  /^<\?xml[^>]*encoding=["'](?!utf-)/i.test(text) &&
  !/charset/i.test(type) &&
  text.includes('\ufffd')

/**
 * Sends an object as XML, unless the call or the client sets another content type, and parses the
 * replies that are XML.
 * @example api.use(xml()).post('/orders', { order: { '@_id': '7', item: ['tea', 'milk'] } })
 */
export const xml = (options: XmlOptions = {}): Middleware => {
  const parser = new XMLParser({
    ignoreAttributes: false,
    ignoreDeclaration: true,
    parseTagValue: false,
    // This is what turns on character references, such as &#233;.
    htmlEntities: true,
    ...options.parser,
  })
  const builder = new Builder({
    ignoreAttributes: false,
    suppressBooleanAttributes: false,
    sanitizeName: checkName,
    ...options.builder,
  })

  const encode = (request: ApiRequest): ApiRequest => {
    const headers = { ...request.headers }
    const type = headerOf(request, 'content-type')
    let { data } = request
    if (!headerOf(request, 'accept')) headers.Accept = 'application/xml, text/xml, */*;q=0.8'
    const isMarkup = typeof data === 'string' && /^\s*</.test(data)
    if ((isPlain(data) || isMarkup) && (!type || isXmlType(type))) {
      if (!isMarkup) data = builder.build(withIsoDates(data))
      if (!type) headers['Content-Type'] = 'application/xml; charset=utf-8'
    }
    return { ...request, headers, data }
  }

  const parse = (text: string, type: string): unknown => {
    if (isMisread(text, type)) throw new Error('it is not in UTF-8, so set responseEncoding')
    const verdict = XMLValidator.validate(text)
    if (verdict !== true) throw new Error(`${verdict.err.msg} (line ${verdict.err.line})`)
    return parser.parse(text)
  }

  const decode = (request: ApiRequest, response: ApiResponse): ApiResponse => {
    const { data, headers } = response
    const type = headers['content-type']!
    const wantsText = request.responseType === 'text' && response.success
    if (wantsText || typeof data !== 'string' || !isXmlType(type) || !data.trim()) return response
    try {
      // A copy, since a cache further in may hold the response.
      const fields = Object.getOwnPropertyDescriptors(response)
      return Object.assign(Object.create(Object.prototype, fields), { data: parse(data, type) })
    } catch (cause) {
      if (!response.success) return response
      const message = `the reply is not valid XML: ${(cause as Error).message}`
      return failureResponse(request, new ApiError('parse', message, { cause }), response)
    }
  }

  return async (request, next) => {
    let encoded: ApiRequest
    try {
      encoded = encode(request)
    } catch (cause) {
      return failureResponse(request, new ApiError('config', (cause as Error).message, { cause }))
    }
    return decode(request, await next(encoded))
  }
}
