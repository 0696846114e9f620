import axios, { AxiosError, type AxiosResponse, type InternalAxiosRequestConfig } from 'axios'
import type { CookieJar } from 'tough-cookie'
import { needsAxios, type AxiosSender } from '../connection/axios-sender.ts'
import type { Pool } from '../connection/pool.ts'
import { proxyFor, type Proxy } from '../connection/proxy.ts'
import type { RedirectOptions } from '../options.ts'
import type { Redirect, WireTiming } from '../reply/fields.ts'
import type { Incoming } from '../reply/incoming.ts'
import { readBody, streamBody } from '../reply/read.ts'
import { bodyOf } from '../request/body.ts'
import { firstHop, hrefOf, isHttp, targetOf, type Hop } from '../request/hop.ts'
import { Abort } from './abort.ts'
import { storeCookies, withCookies } from './cookies.ts'
import { statusError, toAxiosError } from './errors.ts'
import { isRedirect, nextHop } from './redirect.ts'

/** What the calls of one transport share. */
export interface Context {
  pool: Pool
  axios: AxiosSender
  http2: boolean
  proxy: Proxy | false | undefined
  redirects: RedirectOptions
  jar: CookieJar | undefined
}

/** What the steps of one call share. */
export interface Call {
  config: InternalAxiosRequestConfig
  abort: Abort
  timing: WireTiming
}

/** Carries out one axios request: sends it, follows its redirects and reads the last reply. */
export const perform = async (
  config: InternalAxiosRequestConfig,
  context: Context,
): Promise<AxiosResponse> => {
  const url = targetOf(config)
  // axios reads data: URLs, and has the error for any other protocol.
  if (!isHttp(url)) return axios.getAdapter('http')(config)
  checkSensitiveHeaders(config)

  const { jar } = context
  let hop = firstHop(config, url)
  const abort = new Abort(config)
  const call: Call = { config, abort, timing: { wait: 0, bytesSent: 0 } }
  let reply: Incoming | undefined
  let response: AxiosResponse | undefined
  let body: Hop['body']
  let streaming = false
  const finish = (): void => {
    abort.dispose()
    body?.dispose?.()
  }

  try {
    const made = bodyOf(config, hop.headers)
    body = hop.body = made instanceof Promise ? await made : made

    let redirects: Redirect[] | undefined
    for (;;) {
      reply = await send(jar ? await withCookies(hop, jar, config.headers) : hop, call, context)
      if (reply.url) hop = { ...hop, url: reply.url, path: reply.url.pathname + reply.url.search }
      const cookies = reply.headers['set-cookie']
      if (jar && cookies) await storeCookies(cookies, hop.url, jar)
      // As in axios, a custom `transport` follows redirects itself or not at all.
      if (config.maxRedirects === 0 || config.transport || !isRedirect(reply)) break
      reply.discard()
      ;(redirects ??= []).push({ url: hrefOf(hop), status: reply.status })
      hop = nextHop(hop, reply, redirects.length, config, context.redirects)
    }

    response = toResponse(hop, reply, call, redirects)
    if (config.responseType === 'stream') {
      response.data = streamBody(reply, call).once('close', finish)
      streaming = true
    } else response.data = await readBody(reply, call)
  } catch (error) {
    reply?.discard()
    throw toAxiosError(abort.reason ?? error, config, requestOf(hop), response)
  } finally {
    if (streaming) abort.stopTimer()
    else finish()
  }

  if (config.validateStatus && !config.validateStatus(response.status)) throw statusError(response)
  return response
}

const send = (hop: Hop, call: Call, context: Context): Promise<Incoming> => {
  const { config } = call
  call.abort.throwIfFired()
  if (needsAxios(config, hop)) return context.axios.send(hop, call, context.proxy)
  const proxy = proxyFor(hop.url, config.proxy ?? undefined, context.proxy)
  if (config.httpVersion !== 2) {
    return context.pool.send(hop, call, proxy, context.http2 && config.httpVersion !== 1)
  }
  if (proxy && hop.url.protocol === 'http:') {
    throw new AxiosError('httpVersion 2 needs https to pass a proxy', AxiosError.ERR_NOT_SUPPORT)
  }
  return context.pool.send(hop, call, proxy, 'only')
}

const checkSensitiveHeaders = (config: InternalAxiosRequestConfig): void => {
  const names: unknown = config.sensitiveHeaders ?? []
  if (Array.isArray(names) && names.every((name) => typeof name === 'string')) return
  const message = 'sensitiveHeaders must be an array of strings'
  throw new AxiosError(message, AxiosError.ERR_BAD_OPTION_VALUE, config)
}

/** Stands in for Node's ClientRequest, with the fields that axios's users read from it. */
const requestOf = (hop: Hop): object => ({
  method: hop.method,
  protocol: hop.url.protocol,
  host: hop.url.hostname,
  path: hop.path,
  res: { responseUrl: hrefOf(hop) },
})

const toResponse = (
  hop: Hop,
  { status, statusText, headers, httpVersion }: Incoming,
  { config, timing }: Call,
  redirects: Redirect[] | undefined,
): AxiosResponse => {
  const details = redirects ? { timing, httpVersion, redirects } : { timing, httpVersion }
  const request = requestOf(hop)
  return { data: undefined, status, statusText, headers, config, request, details } as AxiosResponse
}
