import type { IncomingHttpHeaders } from 'node:http'

/** How a connection is steered while it delivers one reply. */
export interface Flow {
  resume(): void
  abort(reason: Error): void
}

/** Takes a body. When `data` returns false, no more comes until `resume()`. */
export interface Sink {
  data(chunk: Buffer): boolean
  end(): void
  fail(error: Error): void
}

/** How much of a body is taken in before anything reads it. */
const READ_AHEAD = 2 ** 18

/**
 * One reply as it arrives. A connection calls the `on` methods. The body waits here until the call
 * has seen the headers and chosen how to read it, by which time a small one is whole.
 */
export class Incoming {
  status = 0
  statusText = ''
  headers: IncomingHttpHeaders = {}
  httpVersion: 1 | 2 = 1
  /** Where it came from, if a custom `transport` followed redirects. */
  url?: URL
  /** When the headers arrived. */
  headAt = 0
  /** Bytes of body so far. */
  size = 0
  ended = false
  flow?: Flow
  /** Resolves when the headers are in. */
  readonly head: Promise<void>
  #onHead!: () => void
  #sink: Sink | undefined
  #onEarlyError!: (error: Error) => void
  #chunks: Buffer[] = []
  #error?: Error

  constructor() {
    this.head = new Promise((resolve, reject) => {
      this.#onHead = resolve
      this.#onEarlyError = reject
    })
  }

  onHead(status: number, statusText: string, headers: IncomingHttpHeaders): void {
    this.status = status
    this.statusText = statusText
    this.headers = headers
    this.headAt = performance.now()
    this.#onHead()
  }

  /** Returns false to ask for a pause. */
  onData(chunk: Buffer): boolean {
    if (this.#error) return true
    this.size += chunk.length
    if (this.#sink) return this.#sink.data(chunk)
    this.#chunks.push(chunk)
    return this.size < READ_AHEAD
  }

  onEnd(): void {
    if (this.ended || this.#error) return
    this.ended = true
    this.#sink?.end()
  }

  onError(error: Error): void {
    if (this.ended || this.#error) return
    this.#error = error
    if (this.status) this.#sink?.fail(error)
    else this.#onEarlyError(error)
  }

  /**
   * undici and Node take a reset for the end of a body that has no length. An error reply may
   * pass, since servers reset the uploads that they refuse.
   */
  onSocketError(error: Error): void {
    const { status, headers } = this
    const framed = 'content-length' in headers || 'transfer-encoding' in headers
    if (status && status < 300 && !framed) this.onError(error)
  }

  /** The body, if all of it is here already. */
  get whole(): Buffer | undefined {
    if (this.ended && !this.#sink) return join(this.#chunks)
    return undefined
  }

  read(sink: Sink): void {
    this.#sink = sink
    let more = true
    for (const chunk of this.#chunks.splice(0)) more = sink.data(chunk)
    if (this.#error) sink.fail(this.#error)
    else if (this.ended) sink.end()
    else if (more) this.resume()
  }

  // Once the reply is over, its connection may be serving another, and must be left alone.
  resume(): void {
    if (!this.ended && !this.#error) this.flow?.resume()
  }

  abort(reason: Error): void {
    if (this.ended || this.#error) return
    this.onError(reason)
    this.flow?.abort(reason)
  }

  /** Gives up the body. If it is still arriving, that costs an HTTP/1 connection. */
  discard(): void {
    if (!this.ended) this.abort(new Error('the reply was discarded'))
  }
}

export const join = (chunks: Buffer[]): Buffer =>
  chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks)
