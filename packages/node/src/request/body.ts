import { PassThrough, pipeline, type Readable } from 'node:stream'
import { isAnyArrayBuffer } from 'node:util/types'
import { AxiosError, type InternalAxiosRequestConfig } from 'axios'
import type { Call } from '../call/perform.ts'
import { Progress } from '../call/progress.ts'
import { findHeader, setHeader, type RequestHeaders } from './headers.ts'
import { encodeForm } from './multipart.ts'

export interface Body {
  /** The bytes, or the way to start reading them. */
  content: Buffer | (() => AsyncIterable<Uint8Array>)
  length: number | undefined
  /** Whether it can be read only once. */
  once?: boolean
  /** Closes its source. */
  dispose?(): void
}

/** A body as a connection takes it. */
export type Payload = Buffer | AsyncIterable<Uint8Array> | undefined

/** A form of the form-data package, which axios makes for an object that is sent as multipart. */
interface StreamedForm extends Readable {
  getHeaders(): Record<string, string>
  getLength(done: (error: unknown, length: number) => void): void
}

const tooLarge = (): AxiosError =>
  new AxiosError('Request body larger than maxBodyLength limit', AxiosError.ERR_BAD_REQUEST)

const wrongLength = (length: number): AxiosError =>
  new AxiosError(
    `the body is not the ${length} bytes of its Content-Length`,
    AxiosError.ERR_BAD_REQUEST,
  )

/** The body of a request. It sets the headers that describe it. */
export const bodyOf = (
  config: InternalAxiosRequestConfig,
  headers: RequestHeaders,
): Body | undefined | Promise<Body> => {
  const { data } = config
  if (!data) return
  if (typeof data === 'string') return ofBuffer(Buffer.from(data), headers)
  if (Buffer.isBuffer(data)) return ofBuffer(data, headers)
  if (isAnyArrayBuffer(data)) return ofBuffer(Buffer.from(data), headers)
  if (typeof data.pipe === 'function') {
    return typeof data.getHeaders === 'function' && typeof data.getLength === 'function'
      ? ofStreamedForm(data, headers, config.formDataHeaderPolicy)
      : ofStream(data, headers)
  }

  switch (data[Symbol.toStringTag]) {
    case 'ReadableStream':
      return ofStream(data, headers)
    case 'Blob':
    case 'File':
      if (data.size) setHeader(headers, 'Content-Type', data.type || 'application/octet-stream')
      return ofBlobs([data], headers)
    case 'FormData': {
      const [parts, type] = encodeForm(data, `${headers[findHeader(headers, 'content-type')!]}`)
      setHeader(headers, 'Content-Type', type)
      return ofBlobs(parts, headers)
    }
  }
  throw new AxiosError(
    'Data after transformation must be a string, an ArrayBuffer, a Buffer, or a Stream',
    AxiosError.ERR_BAD_REQUEST,
  )
}

const ofBuffer = (content: Buffer, headers: RequestHeaders): Body => {
  // With progress on it is sent in pieces, from which no connection could tell its length.
  if (!findHeader(headers, 'content-length') && !findHeader(headers, 'transfer-encoding')) {
    headers['Content-Length'] = `${content.length}`
  }
  return { content, length: content.length }
}

const ofBlobs = (blobs: Blob[], headers: RequestHeaders): Body => {
  const length = blobs.reduce((sum, blob) => sum + blob.size, 0)
  setHeader(headers, 'Content-Length', `${length}`)
  return {
    length,
    async *content() {
      for (const blob of blobs) yield* blob.stream() as unknown as AsyncIterable<Uint8Array>
    },
  }
}

const ofStream = (source: Readable, headers: RequestHeaders): Body => {
  // This gives old-style and web streams one interface, and keeps an early error for the reader.
  const stream = pipeline(source, new PassThrough(), () => {})
  const length = Number(headers[findHeader(headers, 'content-length')!])
  return {
    content: () => stream,
    length: length >= 0 ? length : undefined,
    once: true,
    dispose: () => stream.destroy(),
  }
}

const ofStreamedForm = async (
  form: StreamedForm,
  headers: RequestHeaders,
  policy: InternalAxiosRequestConfig['formDataHeaderPolicy'],
): Promise<Body> => {
  for (const [name, value] of Object.entries(form.getHeaders())) {
    if (policy !== 'content-only' || /^content-(type|length)$/i.test(name)) {
      setHeader(headers, name, value)
    }
  }
  if (!findHeader(headers, 'content-length')) {
    const length = await new Promise<number>((resolve, reject) => {
      form.on('error', reject).getLength((error, length) => resolve(error ? NaN : length))
    })
    if (length >= 0) headers['Content-Length'] = `${length}`
  }
  return ofStream(form, headers)
}

/** A body for one sending, counted against `maxBodyLength` and reported as it leaves. */
export const payloadOf = (body: Body | undefined, call: Call): Payload => {
  if (!body) return
  const { maxBodyLength = -1, onUploadProgress } = call.config
  const limit = maxBodyLength > -1 ? (maxBodyLength ?? Infinity) : Infinity
  if (body.length! > limit) throw tooLarge()
  if (typeof body.content === 'function' || onUploadProgress) return meter(body, limit, call)
  call.timing.bytesSent += body.content.length
  return body.content
}

async function* meter(body: Body, limit: number, call: Call): AsyncGenerator<Uint8Array> {
  const { content, length } = body
  const { onUploadProgress } = call.config
  const progress = onUploadProgress && new Progress(onUploadProgress, 'upload', length)
  let sent = 0
  for await (const chunk of typeof content === 'function' ? content() : [content]) {
    if ((sent += chunk.length) > limit) throw tooLarge()
    if (sent > length!) throw wrongLength(length!)
    // In pieces, so that the progress of a large buffer follows the socket.
    for (let start = 0; start < chunk.length; start += 2 ** 16) {
      const piece = chunk.subarray(start, start + 2 ** 16)
      call.timing.bytesSent += piece.length
      progress?.add(piece.length)
      // The reply can arrive before this generator is resumed.
      if (sent === length && start + piece.length === chunk.length) progress?.flush()
      yield piece
    }
  }
  if (sent < length!) throw wrongLength(length!)
  progress?.flush()
}
