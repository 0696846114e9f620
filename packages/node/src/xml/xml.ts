import {
  ApiError,
  failureResponse,
  type ApiRequest,
  type ApiResponse,
  type Middleware,
} from '@apiq/core'
import type { XmlBuilderOptions } from 'fast-xml-builder'
import { XMLParser, XMLValidator, type X2jOptions } from 'fast-xml-parser'
import { getHeader } from '../http/headers.ts'
import { isPlainObject, markupWriter } from './markup.ts'

export interface XmlOptions {
  /**
   * Options for fast-xml-parser. By default attributes are kept as `@_name`, and all values as text.
   * @example { isArray: (name) => name === 'item' }
   */
  parser?: X2jOptions
  /** Options for fast-xml-builder. By default a key `@_name` is an attribute. */
  builder?: XmlBuilderOptions
}

const XML_TYPE = 'application/xml; charset=utf-8'

/** Whether a content type ends in `/xml` or `+xml`, before any parameters. */
const isXmlType = (type: unknown): boolean => /^[^;]*[/+]xml\s*(;|$)/i.test(`${type}`)

const headerOf = ({ headers, clientHeaders }: ApiRequest, name: string): unknown =>
  getHeader(headers, name) ?? getHeader(clientHeaders, name)

const isDocument = (data: unknown): data is string | object =>
  typeof data === 'string' ? /^\s*</.test(data) : isPlainObject(data) || Array.isArray(data)

const valueOf = (source: unknown): unknown => (typeof source === 'function' ? source() : source)

/**
 * Sends an object as XML, unless the call or the client sets another content type, and parses the
 * replies that are XML.
 * @example api.use(xml()).post('/orders', { order: { '@_id': '7', item: ['tea', 'milk'] } })
 */
export const xml = (options: XmlOptions = {}): Middleware => {
  const unknown = Object.keys(options).find((name) => name !== 'parser' && name !== 'builder')
  if (unknown) throw new TypeError(`xml has no option ${unknown}, only parser and builder`)
  const parser = new XMLParser({
    ignoreAttributes: false,
    ignoreDeclaration: true,
    parseTagValue: false,
    // This is what turns on character references, such as &#233;.
    htmlEntities: true,
    ...options.parser,
  })
  const write = markupWriter(options.builder)

  /** The XML to send, or undefined if the data or the type is of another kind. */
  const markupOf = (data: unknown, type: unknown): string | undefined => {
    if (!isDocument(data) || (type && !isXmlType(type))) return
    return typeof data === 'string' ? data : write(data)
  }

  const encode = (request: ApiRequest): ApiRequest => {
    const headers = { ...request.headers }
    const type = headerOf(request, 'content-type')
    const { data } = request
    if (!headerOf(request, 'accept')) headers.Accept = 'application/xml, text/xml, */*;q=0.8'

    // Functions are read as each attempt leaves. By then only a blob can bring a type of its own.
    if (typeof data === 'function' || (typeof type === 'function' && isDocument(data))) {
      const makeBody = async (): Promise<unknown> => {
        const currentData = await valueOf(data)
        const currentType = await valueOf(type)
        const markup = markupOf(currentData, currentType)
        if (markup === undefined) return currentData
        return currentType ? markup : new Blob([markup], { type: XML_TYPE })
      }
      return { ...request, headers, data: makeBody }
    }

    const markup = markupOf(data, type)
    if (markup !== undefined && !type) headers['Content-Type'] = XML_TYPE
    return { ...request, headers, data: markup ?? data }
  }

  const parse = (text: string): unknown => {
    const validation = XMLValidator.validate(text)
    if (validation !== true) {
      const { msg, line } = validation.err
      throw new Error(`the reply is not valid XML: ${msg} (line ${line})`)
    }
    try {
      return parser.parse(text)
    } catch (cause) {
      throw new Error(`the XML parser threw: ${(cause as Error).message}`, { cause })
    }
  }

  const decode = (request: ApiRequest, response: ApiResponse): ApiResponse => {
    const { data, headers } = response
    const type = headers['content-type']!
    const wantsText = request.responseType === 'text' && response.success
    const isXml = typeof data === 'string' && isXmlType(type) && data.trim() !== ''
    if (wantsText || !isXml) return response
    try {
      // A copy, since a cache further in may hold the response.
      const fields = Object.getOwnPropertyDescriptors(response)
      return Object.assign(Object.create(Object.prototype, fields), { data: parse(data) })
    } catch (cause) {
      if (!response.success) return response
      const { message } = cause as Error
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
