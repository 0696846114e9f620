import { once } from 'node:events'
import { STATUS_CODES, type IncomingHttpHeaders } from 'node:http'
import { connect, isIP, type Socket } from 'node:net'
import { createSecureContext, type TLSSocket } from 'node:tls'
import { buildConnector } from 'undici'
import type { Call } from '../call/perform.ts'
import type { TlsOptions } from '../options.ts'
import { basic } from '../request/headers.ts'
import type { DnsCache } from './dns.ts'
import { clientOn } from './http1.ts'
import { bare, portOf, type Proxy } from './proxy.ts'

/** Everything that decides whether two requests may share a connection. */
export interface Route {
  url: URL
  proxy: Proxy | undefined
  /** Whether to offer HTTP/2. `'only'` insists on it, without TLS too. */
  http2: boolean | 'only'
  /** The `Host` header, if the caller set one. TLS asks for that name, as Node's agent does. */
  host: string | undefined
}

/** A proxy's answer to CONNECT that is not a success. */
export class TunnelRefused extends Error {
  readonly status: number
  readonly statusText: string
  readonly headers: IncomingHttpHeaders

  constructor(status: number, headers: IncomingHttpHeaders) {
    super(`the proxy refused the tunnel with status ${status}`)
    this.status = status
    this.statusText = STATUS_CODES[status] ?? ''
    this.headers = headers
  }
}

type Phase = 'dns' | 'connect' | 'tls'

/** Opens sockets: TCP, then a proxy's tunnel, then TLS, as a route needs them. */
export class Opener {
  readonly #dns: DnsCache
  readonly #servername: string | undefined
  readonly #secure: Record<'http1' | 'http2' | 'proxy', buildConnector.connector>

  constructor({ servername, ...tls }: TlsOptions, dns: DnsCache) {
    this.#dns = dns
    this.#servername = servername
    // Made once: it is slow, and a bad key should throw where it is given.
    const options = { ...tls, secureContext: createSecureContext(tls), timeout: 0 }
    this.#secure = {
      http1: buildConnector(options),
      http2: buildConnector({ ...options, allowH2: true }),
      // The client certificate and a pinned identity are for the server alone.
      proxy: buildConnector({ ca: tls.ca, rejectUnauthorized: tls.rejectUnauthorized, timeout: 0 }),
    }
  }

  /** Adds the time of each phase to the call's timing. Aborting the call closes the socket. */
  open(route: Route, { abort, timing }: Call): Promise<Socket> {
    let mark = performance.now()
    const lap = (phase: Phase): void => {
      const now = performance.now()
      timing[phase] = (timing[phase] ?? 0) + now - mark
      mark = now
    }
    const first = route.proxy?.url ?? route.url
    const tcp = connect({
      host: bare(first.hostname),
      port: portOf(first),
      lookup: this.#dns.lookup,
      noDelay: true,
      keepAlive: true,
      keepAliveInitialDelay: 60_000,
    })
    let connected = false
    tcp.once('lookup', () => lap('dns')).once('connect', () => (connected = true))

    return new Promise((resolve, reject) => {
      const fail = (error: Error): void => {
        // The host may have moved, or its lookup may hang. A retry should not meet the same.
        if (!connected) this.#dns.flush(first.hostname)
        tcp.destroy()
        reject(error)
      }
      tcp.on('error', fail)
      abort.during(fail)
      this.#negotiate(tcp, route, lap).then(resolve, fail)
    })
  }

  async #negotiate(socket: Socket, route: Route, lap: (phase: Phase) => void): Promise<Socket> {
    const { url, proxy } = route
    await once(socket, 'connect')
    if (proxy?.url.protocol === 'https:') socket = await this.#handshake('proxy', socket, proxy.url)
    if (proxy && url.protocol === 'https:') await tunnel(socket, url, proxy)
    lap('connect')
    if (url.protocol !== 'https:') return socket

    const name = this.#servername ?? route.host?.replace(/:\d+$/, '')
    socket = await this.#handshake(route.http2 ? 'http2' : 'http1', socket, url, name)
    lap('tls')
    if (route.http2 === 'only' && (socket as TLSSocket).alpnProtocol !== 'h2') {
      throw new Error('httpVersion is 2, and the server does not offer HTTP/2')
    }
    return socket
  }

  #handshake(
    kind: 'http1' | 'http2' | 'proxy',
    httpSocket: Socket,
    { host, hostname, port }: URL,
    name?: string,
  ): Promise<Socket> {
    const servername = name && !isIP(bare(name)) ? name : undefined
    const target = { protocol: 'https:', host, hostname: bare(hostname), port, servername }
    return new Promise((resolve, reject) =>
      this.#secure[kind]({ ...target, httpSocket }, (error, socket) =>
        error ? reject(error) : resolve(socket),
      ),
    )
  }
}

/** Turns a socket to a proxy into one to the server (RFC 9110, 9.3.6). */
const tunnel = async (socket: Socket, url: URL, { credentials }: Proxy): Promise<void> => {
  const host = `${url.hostname}:${portOf(url)}`
  const { statusCode, headers } = await clientOn(socket, 1).connect({
    path: host,
    headers: credentials ? { host, 'Proxy-Authorization': basic(credentials) } : { host },
  })
  if (statusCode >= 300) throw new TunnelRefused(statusCode, headers)
}
