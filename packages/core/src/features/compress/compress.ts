import axios, { AxiosHeaders, type InternalAxiosRequestConfig } from 'axios'
import { atStage } from '../../call/stages.ts'
import { findHeader, flattenHeaders, mergeHeaders, type HeaderMap } from '../../http/headers.ts'
import { channelOf } from '../../message/channel.ts'
import type { ApiRequest, Middleware } from '../../message/types.ts'
import { readHeaders } from '../../send/request/headers.ts'
import { transformsOf } from '../../send/request/serialize.ts'
import { check, expectAmounts, expectOptions } from '../../values/check.ts'
import { copy } from '../../values/copy.ts'
import { isStream, tagOf } from '../../values/kinds.ts'

export interface CompressOptions {
  /** @default 'gzip' */
  format?: 'gzip' | 'deflate'
  /**
   * The size in bytes from which a body is compressed.
   * @default 1024
   */
  threshold?: number
}

/** The tags of the bodies whose bytes are all at hand. */
const WHOLE_BODY_TAGS = /* @__PURE__ */ new Set([
  'String',
  'Blob',
  'File',
  'ArrayBuffer',
  'Uint8Array',
])

interface Serialized {
  bytes: Blob
  headers: HeaderMap
}

const contentHeaders = (headers: HeaderMap, method: string): HeaderMap => {
  const all = Object.entries(flattenHeaders(headers, method))
  return Object.fromEntries(all.filter(([name]) => /^content-/i.test(name)))
}

/** The bytes that axios would send and their headers, unless they are not all at hand. */
const serialize = async (request: ApiRequest): Promise<Serialized | undefined> => {
  // Only the content headers are read, so that a token's function runs as the attempt leaves.
  const clientHeaders = contentHeaders(request.clientHeaders, request.method)
  const own = contentHeaders(request.headers, request.method)
  const read = await readHeaders({ ...request, clientHeaders, headers: own }, request.data)
  if (read[findHeader(read, 'content-encoding')!]) return

  const headers = new AxiosHeaders(read as AxiosHeaders)
  const { defaults } = channelOf(request).sender ?? axios
  const formSerializer = { ...defaults.formSerializer, ...request.formSerializer }
  const config = { ...defaults, ...request, formSerializer, headers }
  let body = copy(request.data, true)
  for (const step of transformsOf(request, defaults)) {
    body = step.call(config as InternalAxiosRequestConfig, body, headers)
  }
  if (!WHOLE_BODY_TAGS.has(tagOf(body))) return
  return { bytes: new Blob([body as BlobPart]), headers: headers.toJSON() as HeaderMap }
}

const asItIs = (body: unknown): unknown => body

/**
 * Compresses request bodies. The server must support `Content-Encoding` on requests. `FormData`,
 * streams, bodies given as functions, and bodies that would not shrink are sent as they are.
 * @example api.post('/events', events, { middleware: [compress()] })
 */
export const compress = (options: CompressOptions = {}): Middleware => {
  const { format = 'gzip', threshold = 1024 } = expectOptions(options)
  check('format', format, "'gzip' or 'deflate'", format === 'gzip' || format === 'deflate')
  expectAmounts({ threshold })

  return atStage('compress', async (request, next) => {
    const { data } = request
    const skip = data == null || typeof data === 'function' || isStream(data)
    if (skip || tagOf(data) === 'FormData' || !globalThis.CompressionStream) return next(request)
    // Sending reports a body or a header that cannot be written.
    const plain = await serialize(request).catch(() => undefined)
    if (!plain || plain.bytes.size < threshold) return next(request)

    const stream = plain.bytes.stream().pipeThrough(new CompressionStream(format))
    const packed = await new Response(stream).arrayBuffer()
    if (packed.byteLength >= plain.bytes.size) return next(request)
    const headers = mergeHeaders(request.headers, plain.headers, {
      'Content-Encoding': format,
      'Content-Length': null,
    })
    delete headers['Content-Length']
    // Node's hashes, which a signer may use, take no ArrayBuffer.
    const { Buffer } = globalThis as { Buffer?: { from(bytes: ArrayBuffer): unknown } }
    return next({
      ...request,
      data: Buffer?.from(packed) ?? packed,
      headers,
      transformRequest: asItIs,
    })
  })
}
