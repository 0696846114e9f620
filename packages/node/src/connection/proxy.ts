import { isIP } from 'node:net'
import { AxiosError, type AxiosProxyConfig } from 'axios'
import { isHttp, takeUserInfo } from '../http/url.ts'
import { isExempt } from './no-proxy.ts'

export interface Proxy {
  url: URL
  /** `user:password`. */
  credentials: string | undefined
}

const invalid = (message: string): AxiosError => new AxiosError(message, AxiosError.ERR_BAD_OPTION)

/** Reads a proxy that is given as a URL or in axios's form. Its errors leave out the password. */
export const parseProxy = (proxy: string | URL | AxiosProxyConfig, name = 'proxy'): Proxy => {
  const isUrl = typeof proxy === 'string' || proxy instanceof URL
  const url = URL.parse(isUrl ? `${proxy}` : hrefOfProxy(proxy))
  if (!url || !isHttp(url)) throw invalid(`${name} must be an http or https URL with a host`)
  if (isUrl) return { url, credentials: takeUserInfo(url) }

  // axios reads these two as well, though its types do not say so.
  const { username, password } = proxy as { username?: string; password?: string }
  if (username) return { url, credentials: `${username}:${password || ''}` }

  const auth = proxy.auth as AxiosProxyConfig['auth'] | string
  if (!auth || typeof auth === 'string') return { url, credentials: auth }
  if (!auth.username && !auth.password) throw invalid('Invalid proxy authorization')
  return { url, credentials: `${auth.username || ''}:${auth.password || ''}` }
}

const hrefOfProxy = (proxy: AxiosProxyConfig & { hostname?: string }): string => {
  const { protocol = 'http', hostname, host, port } = proxy
  const name = hostname || host
  if (!name) return ''
  const nameInUrl = isIP(name) === 6 ? `[${name}]` : name
  return `${protocol.replace(':', '')}://${nameInUrl}:${port ?? ''}`
}

/** The proxy for one request: the call's, else the transport's, else the environment's. */
export const proxyFor = (
  url: URL,
  ofCall: AxiosProxyConfig | false | undefined,
  ofTransport: Proxy | false | undefined,
): Proxy | undefined => {
  if (ofCall !== undefined) return ofCall ? parseProxy(ofCall) : undefined
  if (ofTransport !== undefined) return ofTransport || undefined
  return proxyFromEnvironment(url)
}

const proxyFromEnvironment = (url: URL): Proxy | undefined => {
  const { env } = process
  const forProtocol =
    url.protocol === 'https:'
      ? env.https_proxy || env.HTTPS_PROXY
      : env.http_proxy || env.HTTP_PROXY
  const address = forProtocol || env.all_proxy || env.ALL_PROXY
  if (!address) return undefined
  if (isExempt(url, env.no_proxy || env.NO_PROXY || '')) return undefined
  const variable = forProtocol ? `${url.protocol.slice(0, -1)}_proxy` : 'all_proxy'
  const href = address.includes('://') ? address : `${url.protocol}//${address}`
  return parseProxy(href, `the environment's ${variable}`)
}
