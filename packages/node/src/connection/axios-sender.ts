import { Agent } from 'node:https'
import type { LookupFunction } from 'node:net'
import { Readable } from 'node:stream'
import axios, { AxiosHeaders, type AxiosProxyConfig, type InternalAxiosRequestConfig } from 'axios'
import type { Call } from '../call/perform.ts'
import type { TlsOptions } from '../options.ts'
import { Incoming } from '../reply/incoming.ts'
import { payloadOf } from '../request/body.ts'
import { hrefOf, type Hop } from '../request/hop.ts'
import { cutShort, isWhole, SESSION_MEMORY } from './http2.ts'
import { bare, portOf, type Proxy } from './proxy.ts'

/** The request headers that undici refuses or rewrites. */
const HOP_BY_HOP = /^(connection|expect|keep-alive|transfer-encoding|upgrade)$/i

const isPlainConnection = (name: string, value: string | string[]): boolean =>
  /^connection:(close|keep-alive)$/i.test(`${name}:${value}`)

/** Whether a request has an option or a header that only Node's http module can serve. */
export const needsAxios = (config: InternalAxiosRequestConfig, hop: Hop): boolean => {
  if (
    config.httpAgent ||
    config.httpsAgent ||
    config.transport ||
    config.socketPath ||
    config.lookup ||
    config.family ||
    config.maxRate ||
    config.insecureHTTPParser ||
    (config.httpVersion !== 2 ? (config.httpVersion ?? 1) !== 1 : config.http2Options)
  ) {
    return true
  }
  for (const name in hop.headers) {
    if (HOP_BY_HOP.test(name) && !isPlainConnection(name, hop.headers[name]!)) return true
  }
  return false
}

const inAxiosForm = ({ url, credentials }: Proxy): AxiosProxyConfig => ({
  protocol: url.protocol,
  host: bare(url.hostname),
  port: portOf(url),
  // axios takes `user:password` too, though its types do not say so.
  auth: credentials as never,
})

/**
 * Sends single requests through axios's own adapter. Redirects, cookies and the reading of the body
 * stay with the transport, so that its options hold on these calls too.
 */
export class AxiosSender {
  readonly #tls: TlsOptions
  readonly #lookup: LookupFunction
  /** Carries the transport's TLS options, if it has any, for calls that bring no agent. */
  readonly #agent: Agent | undefined

  constructor(tls: TlsOptions, lookup: LookupFunction) {
    this.#tls = { ...tls }
    this.#lookup = lookup
    if (Object.keys(tls).length) this.#agent = new Agent({ ...tls, keepAlive: true, timeout: 4000 })
  }

  async send(hop: Hop, call: Call, proxy: Proxy | false | undefined): Promise<Incoming> {
    const { config, abort, timing } = call
    const controller = new AbortController()
    const payload = payloadOf(hop.body, call)
    const sentAt = performance.now()
    abort.during(() => controller.abort())

    const response = await axios.getAdapter('http')({
      ...config,
      ...targetOf(hop),
      baseURL: undefined,
      method: hop.method,
      // axios would add these two where the caller has removed them.
      headers: new AxiosHeaders(hop.headers).set(
        { 'User-Agent': false, 'Accept-Encoding': false },
        false,
      ),
      data:
        !payload || Buffer.isBuffer(payload)
          ? payload
          : Readable.from(payload, { objectMode: false }),
      auth: undefined,
      proxy: config.proxy ?? (proxy && inAxiosForm(proxy)),
      httpsAgent: config.httpsAgent ?? this.#agent,
      http2Options: { maxSessionMemory: SESSION_MEMORY, ...this.#tls, ...config.http2Options },
      lookup:
        config.lookup ??
        (config.httpAgent || config.httpsAgent ? undefined : (this.#lookup as never)),
      signal: controller.signal,
      cancelToken: undefined,
      timeout: 0,
      maxRedirects: 0,
      maxContentLength: -1,
      maxBodyLength: -1,
      onUploadProgress: undefined,
      onDownloadProgress: undefined,
      decompress: false,
      responseType: 'stream',
      validateStatus: null,
    })

    const body = response.data as Readable
    const reply = new Incoming()
    if (Number(config.httpVersion) === 2) reply.httpVersion = 2
    if (config.transport) reply.url = URL.parse(response.request?.res?.responseUrl) ?? undefined
    reply.flow = { resume: () => body.resume(), abort: () => controller.abort() }
    reply.onHead(response.status, response.statusText ?? '', { ...response.headers } as never)
    body
      .on('data', (chunk: Buffer) => reply.onData(chunk) || body.pause())
      .on('end', () => {
        const cut = reply.httpVersion === 2 && !isWhole(response.request, hop.method, reply)
        if (cut) reply.onError(cutShort())
        else reply.onEnd()
      })
      .on('error', (error) => reply.onError(error))
    response.request?.on?.('error', (error: Error) => reply.onSocketError(error))
    abort.during((reason) => reply.abort(reason))
    timing.wait += reply.headAt - sentAt
    return reply
  }

  close(): void {
    for (const sockets of Object.values(this.#agent?.freeSockets ?? {})) {
      for (const socket of [...sockets!]) socket.destroy()
    }
  }
}

/** Gives the query as serialised params, which axios sends as they are. In a URL it escapes more. */
const targetOf = (hop: Hop): Partial<InternalAxiosRequestConfig> => {
  const [, url, query = ''] = /^([^?]*)(?:\?(.*))?$/s.exec(hrefOf(hop))!
  return { url, params: {}, paramsSerializer: { serialize: () => query } }
}
