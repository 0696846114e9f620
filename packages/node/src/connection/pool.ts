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

const keyOf = ({ url, proxy, http2, host }: Route): string =>
  proxy || host || !http2
    ? JSON.stringify([url.origin, proxy?.url.origin, proxy?.credentials, http2, host])
    : url.origin

const canResend = (error: unknown, { method, body }: Hop): boolean =>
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
  readonly #opener: Opener
  readonly #keepAlive: number

  constructor(opener: Opener, keepAlive: number) {
    this.#opener = opener
    this.#keepAlive = keepAlive
  }

  /** Sends a request, and resolves when the headers of its reply are in. */
  async send(hop: Hop, call: Call, proxy: Proxy | undefined, http2: boolean): Promise<Incoming> {
    const { abort, timing } = call
    const hostHeader = findHeader(hop.headers, 'host')
    const host = hostHeader && `${hop.headers[hostHeader]}`
    const route: Route = { url: hop.url, proxy, http2, host }
    const key = keyOf(route)
    const sentBefore = timing.bytesSent

    for (let resends = 0; ; resends++) {
      timing.bytesSent = sentBefore
      const message = messageOf(hop, route, call)
      // When one idle connection was stale, the others are likely to be.
      const connection = (!resends && this.#free(key)) || (await this.#open(key, route, call))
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

  async #open(key: string, route: Route, call: Call): Promise<Connection> {
    const socket = await this.#opener.open(route, call)
    const connection =
      (socket as TLSSocket).alpnProtocol === 'h2'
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
