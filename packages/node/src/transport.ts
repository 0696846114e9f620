import type { AxiosAdapter } from 'axios'
import { CookieJar } from 'tough-cookie'
import { perform, type Context } from './call/perform.ts'
import { AxiosSender } from './connection/axios-sender.ts'
import { DnsCache } from './connection/dns.ts'
import { Opener } from './connection/open.ts'
import { Pool } from './connection/pool.ts'
import { parseProxy } from './connection/proxy.ts'
import { checkOptions, type TransportOptions } from './options.ts'

/** An axios adapter, with the state that its calls share. */
export interface NodeTransport extends AxiosAdapter {
  /** The cookie jar, if the `cookies` option is on. */
  readonly cookies: CookieJar | undefined
  /** Forgets what is cached for one host name, or for all. Open connections stay. */
  flushDns(hostname?: string): void
  /** Closes the idle connections now, and the others as they finish. Later calls open new ones. */
  close(): void
}

/**
 * Makes an axios adapter on undici, with connections of its own. Throws on an invalid option.
 * @example const api = createApi({ adapter: nodeTransport({ cookies: true }) })
 */
export const nodeTransport = (options: TransportOptions = {}): NodeTransport => {
  if ('adapter' in options) throw new TypeError('call it first, as in adapter: nodeTransport()')
  checkOptions(options)
  const { tls = {}, http2 = true, keepAlive = 4000, proxy, cookies } = options
  const dns = new DnsCache(options.dns)
  const context: Context = {
    pool: new Pool(new Opener(tls, dns), Math.min(keepAlive, 2 ** 31 - 1)),
    axios: new AxiosSender(tls, dns.lookup),
    http2,
    proxy: proxy === undefined || proxy === false ? proxy : parseProxy(proxy),
    redirects: { ...options.redirects },
    jar: cookies === true ? new CookieJar() : cookies || undefined,
  }
  const adapter: AxiosAdapter = (config) => perform(config, context)
  return Object.assign(adapter, {
    cookies: context.jar,
    flushDns: (hostname?: string) => dns.flush(hostname),
    close() {
      context.pool.close()
      context.axios.close()
    },
  })
}
