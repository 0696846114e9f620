import type { Socket } from 'node:net'
import type { TLSSocket } from 'node:tls'
import type { Call } from '../call/perform.ts'
import { Incoming } from '../reply/incoming.ts'
import { payloadOf } from '../request/body.ts'
import { basic, findHeader, setHeader } from '../request/headers.ts'
import { hrefOf, type Hop } from '../request/hop.ts'
import { Stale, type Connection, type Message } from './connection.ts'
import { Http1Connection } from './http1.ts'
import { Http2Connection } from './http2.ts'
import type { Opener, Route } from './open.ts'
import type { Proxy } from './proxy.ts'

/** The methods that may be repeated without asking (RFC 9110, 9.2.2). */
const IDEMPOTENT = /^(GET|HEAD|OPTIONS|TRACE|PUT|DELETE|QUERY)$/

/** How often one request may be given to another connection. */
const MAX_RESENDS = 3

/** How many routes are remembered to speak HTTP/2. */
const MAX_MULTIPLEXED = 1000

const keyOf = ({ url, proxy, http2, host }: Route): string =>
  proxy || host || http2 !== true
    ? JSON.stringify([url.origin, proxy?.url.origin, proxy?.credentials, http2, host])
    : url.origin

const canResend = (error: unknown, { method, body }: Hop): error is Stale =>
  error instanceof Stale &&
  (error.fate === 'unsent' ||
    (!body?.once && (error.fate === 'refused' || IDEMPOTENT.test(method))))

/** Whether the requests themselves go to a proxy, and not through its tunnel. */
const isForwarded = ({ url, proxy }: Route): boolean => !!proxy && url.protocol === 'http:'

const messageOf = (hop: Hop, route: Route, call: Call): Message => {
  const { url, proxy, host } = route
  const headers = host ? { ...hop.headers } : { host: url.host, ...hop.headers }
  const forwarded = isForwarded(route)
  if (forwarded && proxy?.credentials) {
    setHeader(headers, 'Proxy-Authorization', basic(proxy.credentials))
  }
  const path = forwarded ? hrefOf(hop) : hop.path
  return { method: hop.method, path, headers, body: payloadOf(hop.body, call) }
}

/**
 * The open connections of a transport. It sets no cap, which is the queue's job. Unlike undici's
 * Pool it knows which socket a request is on, so it can time the opening, abort it, and tell a
 * stale connection from a failing server.
 */
export class Pool {
  readonly #connections = new Map<string, Connection[]>()
  /** The routes that last spoke HTTP/2, each with the connection that is being opened for it. */
  readonly #multiplexed = new Map<string, Promise<unknown> | undefined>()
  readonly #opener: Opener
  readonly #keepAlive: number

  constructor(opener: Opener, keepAlive: number) {
    this.#opener = opener
    this.#keepAlive = keepAlive
  }

  /** Sends a request, and resolves when the headers of its reply are in. */
  async send(
    hop: Hop,
    call: Call,
    proxy: Proxy | undefined,
    http2: Route['http2'],
  ): Promise<Incoming> {
    const { abort, timing } = call
    const hostHeader = findHeader(hop.headers, 'host')
    const host = hostHeader && `${hop.headers[hostHeader]}`
    const route: Route = { url: hop.url, proxy, http2, host }
    const key = keyOf(route)
    const sentBefore = timing.bytesSent

    let share = true
    for (let resends = 0; ; resends++) {
      timing.bytesSent = sentBefore
      const message = messageOf(hop, route, call)
      let connection = share && this.#free(key)
      // A new connection may refuse the streams over its limit, and a stream cannot be sent again.
      const opening = share && !connection && !hop.body?.once && this.#multiplexed.get(key)
      if (opening) {
        await new Promise((resolve, reject) => {
          abort.during(reject)
          void opening.then(resolve)
        })
        abort.throwIfFired()
        connection = this.#free(key)
      }
      connection ||= await this.#open(key, route, call)
      const reply = new Incoming()
      const sentAt = performance.now()
      connection.send(message, reply)
      abort.during((reason) => reply.abort(reason))
      try {
        await reply.head
        timing.wait += reply.headAt - sentAt
        return reply
      } catch (error) {
        if (resends === MAX_RESENDS || !canResend(error, hop)) throw error
        // When one idle connection was stale, the others are likely to be.
        share = !resends && error.fate === 'refused'
      }
    }
  }

  close(): void {
    for (const connection of [...this.#connections.values()].flat()) connection.retire()
  }

  /** The oldest that is free, so that those which a burst opened fall idle and close. */
  #free(key: string): Connection | undefined {
    return this.#connections.get(key)?.find((connection) => connection.free)
  }

  #open(key: string, route: Route, call: Call): Promise<Connection> {
    const multiplexed = this.#multiplexed
    const opening = this.#opener.open(route, call).then((socket) => this.#add(key, route, socket))
    if (multiplexed.has(key) && !multiplexed.get(key)) {
      const over = (): unknown => multiplexed.has(key) && multiplexed.set(key, undefined)
      multiplexed.set(key, opening.then(over, over))
    }
    return opening
  }

  #add(key: string, route: Route, socket: Socket): Connection {
    const multiplexed = this.#multiplexed
    const http2 = route.http2 === 'only' || (socket as TLSSocket).alpnProtocol === 'h2'
    if (multiplexed.size > MAX_MULTIPLEXED) multiplexed.clear()
    if (http2) multiplexed.set(key, undefined)
    else multiplexed.delete(key)

    const connection = http2
      ? new Http2Connection(socket, route.url.origin, this.#keepAlive)
      : new Http1Connection(socket, this.#keepAlive, isForwarded(route))
    const siblings = this.#connections.get(key) ?? []
    this.#connections.set(key, siblings)
    siblings.push(connection)
    socket.once('close', () => {
      siblings.splice(siblings.indexOf(connection), 1)
      if (!siblings.length) this.#connections.delete(key)
    })
    return connection
  }
}
