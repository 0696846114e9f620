import { STATUS_CODES } from 'node:http'
import { connect, constants, type ClientHttp2Session, type ClientHttp2Stream } from 'node:http2'
import type { Socket } from 'node:net'
import { Readable } from 'node:stream'
import type { Incoming } from '../reply/incoming.ts'
import type { RequestHeaders } from '../request/headers.ts'
import { Stale, type Connection, type Message } from './connection.ts'

/** Bytes that a server may send ahead on one stream. Node's 64 kB would throttle a distant one. */
const WINDOW = 2 ** 20

/** In megabytes, with the bodies that wait to be sent. Over Node's 10, new streams would fail. */
export const SESSION_MEMORY = 2 ** 20

/** These speak of an HTTP/1 connection, and are an error here (RFC 9113, 8.2.2). */
const isForHttp1 = (name: string, value: unknown): boolean =>
  name === 'te' ? value !== 'trailers' : /^((proxy-)?connection|http2-settings)$/.test(name)

const headersOf = ({ method, path, headers }: Message): RequestHeaders => {
  const fields: RequestHeaders = { ':method': method, ':path': path }
  for (const key in headers) {
    const name = key.toLowerCase()
    if (name === 'host') fields[':authority'] = headers[key]!
    else if (!isForHttp1(name, headers[key])) fields[name] = headers[key]!
  }
  return fields
}

export const cutShort = (cause?: Error): Error =>
  Object.assign(new Error('the server reset the stream', { cause }), { code: 'ECONNRESET' })

/**
 * An HTTP/2 connection, which carries many requests at once. It is on Node's own client: undici 7
 * fails the requests in flight on a graceful GOAWAY, which nginx sends after every 1000.
 */
export class Http2Connection implements Connection {
  readonly #socket: Socket
  readonly #session: ClientHttp2Session
  readonly #keepAlive: number
  #idleTimer?: NodeJS.Timeout
  #active = 0
  #answered = false
  #retired = false

  constructor(socket: Socket, origin: string, keepAlive: number) {
    this.#socket = socket
    this.#keepAlive = keepAlive
    this.#session = connect(origin, {
      createConnection: () => socket,
      maxSessionMemory: SESSION_MEMORY,
      settings: { enablePush: false, initialWindowSize: WINDOW },
    })
      .once('connect', (session) => session.destroyed || session.setLocalWindowSize(16 * WINDOW))
      .once('close', () => clearTimeout(this.#idleTimer))
      // Each stream gets the error too.
      .on('error', () => {})
  }

  get free(): boolean {
    const session = this.#session
    if (this.#retired || session.closed || this.#gone) return false
    return this.#active < (session.remoteSettings.maxConcurrentStreams ?? 100)
  }

  /** The session hears of a closed socket a moment late. */
  get #gone(): boolean {
    return this.#session.destroyed || this.#socket.destroyed
  }

  retire(): void {
    this.#retired = true
    if (!this.#active) this.#session.destroy()
  }

  send(message: Message, reply: Incoming): void {
    const { body } = message
    const reused = this.#answered
    let stream: ClientHttp2Stream
    this.#count(1)
    try {
      stream = this.#session.request(headersOf(message), { endStream: !body })
    } catch (error) {
      this.#count(-1)
      return reply.onError(error as Error)
    }

    const cancel = (): void => stream.close(constants.NGHTTP2_CANCEL)
    reply.httpVersion = 2
    reply.flow = {
      resume: () => stream.resume(),
      abort: () => {
        // The silence may be a dead connection's, and a retry should not meet it again.
        if (!reply.status) this.retire()
        // Unlike close(), this sends no END_STREAM, which would pass off half a body as whole.
        stream.destroy(new Error('aborted'))
      },
    }

    let failure: Error | undefined
    stream
      .on('response', ({ ':status': status, ...fields }) => {
        this.#answered = true
        const headers = Object.fromEntries(Object.entries(fields))
        reply.onHead(status!, STATUS_CODES[status!] ?? '', headers)
      })
      .on('data', (chunk: Buffer) => reply.onData(chunk) || stream.pause())
      .on('end', () => {
        if (isWhole(stream, message.method, reply)) reply.onEnd()
        if (!stream.writableFinished && reply.ended) stream.destroy(new Error('answered early'))
        else if (!stream.closed && !reply.ended) cancel()
      })
      .on('error', (error) => (failure = error))
      .on('close', () => {
        this.#count(-1)
        if (reply.ended) return
        const lost = reused && !reply.status && this.#gone
        if (stream.rstCode === constants.NGHTTP2_REFUSED_STREAM) {
          reply.onError(new Stale('refused', failure))
        } else reply.onError(lost ? new Stale('unanswered', failure) : cutShort(failure))
      })

    if (Buffer.isBuffer(body)) stream.end(body)
    else if (body) {
      const source = Readable.from(body, { objectMode: false })
      source.on('error', (error) => reply.abort(error)).pipe(stream)
      stream.on('close', () => source.destroy())
    }
  }

  /** An idle session keeps no process alive, and closes after a while. */
  #count(change: number): void {
    const session = this.#session
    this.#active += change
    clearTimeout(this.#idleTimer)
    if (this.#gone) return
    if (this.#active) return session.ref()
    session.unref()
    if (this.#retired || !this.#keepAlive) this.retire()
    else this.#idleTimer = setTimeout(() => this.retire(), this.#keepAlive).unref()
  }
}

/** Node ends a stream that was reset as if it were whole. */
export const isWhole = (
  stream: ClientHttp2Stream,
  method: string,
  { status, headers, size }: Incoming,
): boolean => {
  if (stream.rstCode) return false
  const bodiless = method === 'HEAD' || status === 204 || status === 304
  return status > 0 && (bodiless || size === Number(headers['content-length'] ?? size))
}
