import { BlockList, isIP } from 'node:net'
import { AxiosError, type AxiosProxyConfig } from 'axios'
import { isHttp, takeUserInfo } from '../request/hop.ts'

export interface Proxy {
  url: URL
  /** `user:password`. */
  credentials: string | undefined
}

/** A host name or address without the brackets that IPv6 has in a URL. */
export const bare = (hostname: string): string =>
  hostname[0] === '[' ? hostname.slice(1, -1) : hostname

export const portOf = (url: URL): number =>
  Number(url.port) || (url.protocol === 'https:' ? 443 : 80)

const invalid = (message: string): AxiosError => new AxiosError(message, AxiosError.ERR_BAD_OPTION)

/** Reads a proxy that is given as a URL or in axios's form. Its errors leave out the password. */
export const parseProxy = (proxy: string | URL | AxiosProxyConfig): Proxy => {
  const isUrl = typeof proxy === 'string' || proxy instanceof URL
  const url = URL.parse(isUrl ? `${proxy}` : hrefOf(proxy))
  if (!url || !isHttp(url)) throw invalid('proxy must be an http or https URL with a host')
  if (isUrl) return { url, credentials: takeUserInfo(url) }

  const auth = proxy.auth as AxiosProxyConfig['auth'] | string
  if (!auth || typeof auth === 'string') return { url, credentials: auth }
  if (!auth.username && !auth.password) throw invalid('Invalid proxy authorization')
  return { url, credentials: `${auth.username || ''}:${auth.password || ''}` }
}

const hrefOf = (proxy: AxiosProxyConfig & { hostname?: string }): string => {
  const { protocol = 'http', hostname, host, port } = proxy
  const name = hostname || host
  if (!name) return ''
  return `${protocol.replace(':', '')}://${isIP(name) === 6 ? `[${name}]` : name}:${port ?? ''}`
}

/** The proxy for one request: the call's, else the transport's, else the environment's. */
export const proxyFor = (
  url: URL,
  ofCall: AxiosProxyConfig | false | undefined,
  ofTransport: Proxy | false | undefined,
): Proxy | undefined => {
  if (ofCall !== undefined) return ofCall ? parseProxy(ofCall) : undefined
  if (ofTransport !== undefined) return ofTransport || undefined

  const { env } = process
  const named =
    (url.protocol === 'https:'
      ? env.https_proxy || env.HTTPS_PROXY
      : env.http_proxy || env.HTTP_PROXY) ||
    env.all_proxy ||
    env.ALL_PROXY
  if (!named || isExempt(url, env.no_proxy || env.NO_PROXY || '')) return
  return parseProxy(named.includes('://') ? named : `${url.protocol}//${named}`)
}

const isLoopback = (host: string): boolean =>
  host === 'localhost' || host === '::1' || (isIP(host) === 4 && host.startsWith('127.'))

const inSubnet = (host: string, base: string, bits: number): boolean => {
  const familyOf = (address: string): 'ipv4' | 'ipv6' => (isIP(address) === 6 ? 'ipv6' : 'ipv4')
  if (!isIP(host) || !isIP(base) || !(bits <= (isIP(base) === 6 ? 128 : 32))) return false
  const subnet = new BlockList()
  subnet.addSubnet(base, bits, familyOf(base))
  return subnet.check(host, familyOf(host))
}

/** Reads NO_PROXY as axios does: names, `.suffixes`, addresses and subnets, and `:port`s. */
export const isExempt = (url: URL, noProxy: string): boolean => {
  const host = bare(url.hostname).replace(/\.$/, '')
  return noProxy
    .toLowerCase()
    .split(/[\s,]+/)
    .some((entry) => {
      const subnet = /^(.+)\/(\d+)$/.exec(entry)
      if (subnet) return inSubnet(host, bare(subnet[1]!), Number(subnet[2]))

      const [, written = entry, port] = /^(\[.+\]|[^:]+):(\d+)$/.exec(entry) ?? []
      if (port && Number(port) !== portOf(url)) return false
      const name = bare(written).replace(/\.$/, '')
      if (/^[*.]/.test(name)) return host.endsWith(name.replace(/^\*/, ''))
      if (name === host || (isLoopback(name) && isLoopback(host))) return true
      return inSubnet(host, name, isIP(name) === 6 ? 128 : 32)
    })
}
