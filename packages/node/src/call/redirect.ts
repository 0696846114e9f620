import { ApiError } from '@apiq/core'
import { AxiosError, type InternalAxiosRequestConfig } from 'axios'
import type { RedirectOptions } from '../options.ts'
import type { Incoming } from '../reply/incoming.ts'
import { basic, sendable, without, type RequestHeaders } from '../request/headers.ts'
import { hrefOf, isHttp, takeUserInfo, type Hop } from '../request/hop.ts'

/** axios's default, which is the Fetch standard's limit plus one. */
const MAX_REDIRECTS = 21

export const isRedirect = ({ status, headers }: Incoming): boolean =>
  status >= 300 && status < 400 && !!headers.location

const failure = (reason: string, cause?: unknown): AxiosError =>
  Object.assign(
    new AxiosError(`Redirected request failed: ${reason}`, 'ERR_FR_REDIRECTION_FAILURE'),
    { cause },
  )

const targetOf = (location: string, base?: URL): URL => {
  const url = URL.parse(location, base)
  if (!url) throw failure('the location is not a URL')
  if (!isHttp(url)) throw failure(`unsupported protocol ${url.protocol}`)
  return url
}

/** The request that a redirect asks for (RFC 9110, 15.4). `count` includes this redirect. */
export const nextHop = (
  hop: Hop,
  reply: Incoming,
  count: number,
  config: InternalAxiosRequestConfig,
  { sameHost, downgrade }: RedirectOptions,
): Hop => {
  if (count > (config.maxRedirects ?? MAX_REDIRECTS)) {
    throw new AxiosError('Maximum number of redirects exceeded', 'ERR_FR_TOO_MANY_REDIRECTS')
  }
  const { status } = reply
  // Headers are read as Latin-1, and servers that put raw text in a location mean UTF-8.
  const location = reply.headers.location!.replace(
    /[\x80-\xff]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
  )
  const url = targetOf(location, hop.url)
  const refuse = (reason: string): never => {
    throw new ApiError('limit', `the ${status} redirect to ${url.origin} was refused: ${reason}`)
  }
  if (sameHost && url.hostname !== hop.url.hostname) refuse('redirects.sameHost is on')
  if (downgrade === false && hop.url.protocol === 'https:' && url.protocol === 'http:') {
    refuse('redirects.downgrade is off')
  }

  const becomesGet =
    status === 303
      ? hop.method !== 'GET' && hop.method !== 'HEAD'
      : (status === 301 || status === 302) && hop.method === 'POST'
  if (hop.body?.once && !becomesGet) refuse('a stream cannot be sent twice, though a Blob can')

  const secret = ['authorization', 'cookie', ...(config.sensitiveHeaders ?? [])]
  const headers = without(
    hop.headers,
    (name) =>
      name === 'proxy-authorization' ||
      // A relative location stays with the virtual host that the caller named.
      (name === 'host' && (url.origin !== hop.url.origin || /^(\w+:|\/\/)/.test(location))) ||
      (becomesGet && /^(content-|transfer-encoding$|expect$)/.test(name)) ||
      (url.origin !== hop.url.origin && secret.some((other) => other.toLowerCase() === name)),
  )
  takeUserInfo(url)
  const next: Hop = {
    url,
    path: url.pathname + url.search,
    method: becomesGet ? 'GET' : hop.method,
    headers,
    body: becomesGet ? undefined : hop.body,
  }
  return config.beforeRedirect ? consult(config.beforeRedirect, next, hop, reply) : next
}

/** Calls `beforeRedirect` with the arguments that axios gives it, and takes over its changes. */
const consult = (
  beforeRedirect: NonNullable<InternalAxiosRequestConfig['beforeRedirect']>,
  next: Hop,
  previous: Hop,
  reply: Incoming,
): Hop => {
  const { href, protocol, host, hostname, port, pathname, search, hash } = next.url
  const { path, method, headers } = next
  const given = { href, protocol, host, hostname, port, pathname, search, hash, path, method }
  const options = { ...given, headers, auth: undefined as string | undefined }
  try {
    beforeRedirect(
      options,
      { headers: reply.headers as Record<string, string>, statusCode: reply.status },
      {
        url: hrefOf(previous),
        method: previous.method,
        headers: { Host: previous.url.host, ...previous.headers },
      },
    )
  } catch (error) {
    throw failure((error as Error | undefined)?.message ?? String(error), error)
  }

  const url = targetOf(
    `${options.protocol}//${options.hostname}:${options.port || ''}${options.path}`,
  )
  let changed: RequestHeaders = sendable(options.headers)
  if (options.auth) {
    changed = without(changed, (name) => name === 'authorization')
    changed.Authorization = basic(options.auth)
  }
  return {
    ...next,
    url,
    path: options.path,
    method: options.method.toUpperCase(),
    headers: changed,
  }
}
