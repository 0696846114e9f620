import { once } from 'node:events'
import http from 'node:http'
import https from 'node:https'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import axios, { type AxiosProgressEvent, type AxiosRequestConfig } from 'axios'
import LegacyForm from 'form-data'
import { expect, onTestFinished } from 'vitest'
import { tempFolder } from '../support/client.ts'
import { named, startProxy, startRawServer, toLoopback } from '../support/network.ts'
import { ca, startTlsServer } from '../support/tls.ts'
import type { Scene, Setup } from './observe.ts'

/** A request, and a part of its outcome which shows that the option had its effect. */
export type Case = [config: AxiosRequestConfig | Setup, shows: object]

const sent = (...requests: object[]): object => ({ sent: requests })
const header = (name: string, value: unknown): object => sent({ headers: { [name]: value } })
const post = (data: unknown, rest?: AxiosRequestConfig) => ({ method: 'post', data, ...rest })
const has = (text: string): unknown => expect.stringContaining(text)
const lacks = (name: string): unknown => expect.not.objectContaining({ [name]: expect.anything() })
const to = (url: string, code = 302): string => `/redirect?code=${code}&to=${url}`
const ok = { status: 200 }
const auth = { username: 'ada', password: 'pä:ss' }
const basic = `Basic ${Buffer.from('ada:pä:ss').toString('base64')}`
const multipart = { 'Content-Type': 'multipart/form-data' }

const form = (): FormData => {
  const data = new FormData()
  data.append('a "b"', 'one\ntwo')
  data.append('file', new File(['tea'], 'é.txt', { type: 'text/plain' }))
  return data
}
const legacyForm = (): LegacyForm => {
  const data = new LegacyForm()
  data.append('file', Buffer.from('tea'), 'a.txt')
  const own = data.getHeaders()
  return Object.assign(data, { getHeaders: () => ({ ...own, 'x-form': '1' }) })
}
const lastEvent =
  ({ note }: Scene) =>
  ({ loaded, total, progress, upload, download, lengthComputable }: AxiosProgressEvent) =>
    loaded === total && note({ loaded, progress, upload, download, lengthComputable })
const unixSocket = async ({ server }: Scene): Promise<string> => {
  const path = join(tempFolder(), 'socket')
  const front = http.createServer((...pair) => server.server.emit('request', ...pair))
  await once(front.listen(path), 'listening')
  onTestFinished(() => void front.close().closeAllConnections())
  return path
}
const overHttp2 = async (http2Options: object): Promise<AxiosRequestConfig> => {
  const { url } = await startTlsServer({}, { http2: true })
  return { url: `${url}/echo`, httpVersion: 2, http2Options }
}

/** Every option is a key, so one that axios adds is a type error until it has a case. */
// prettier-ignore
export const cases: Record<Exclude<keyof AxiosRequestConfig, 'adapter'>, Case[]> = {
  url: [
    [{ url: '/a b/é/../c?x=é&y=[1]#part' }, sent({ url: '/a%20b/c?x=%C3%A9&y=[1]' })],
    [({ other }) => ({ url: other.replace('//', '//ada:p%C3%A4%3Ass@') }), header('authorization', basic)],
    [{ url: 'data:text/plain;base64,dGVh', baseURL: '', responseType: 'text' }, { data: 'tea' }],
    [{ url: 'ftp://127.0.0.1/' }, { error: 'ERR_BAD_REQUEST' }],
    [{ url: 'nowhere', baseURL: '' }, { error: 'ERR_INVALID_URL' }],
    [{ url: '/repeats' }, { statusText: 'Fine', headers: { 'x-tag': 'a, b', 'set-cookie': ['a=1'] } }],
    [{ url: '/bodiless?code=204' }, { status: 204 }],
    [{ url: '/bodiless?code=304' }, { status: 304 }],
    [{ url: '/hints' }, ok],
    [{ url: '/reset' }, { error: 'ECONNRESET' }],
    [{ url: '/cut' }, { error: 'ERR_BAD_RESPONSE' }],
    [{ url: '/huge-header' }, { error: 'HPE_HEADER_OVERFLOW' }],
    [({ server }) => (server.server.close(), {}), { error: 'ECONNREFUSED' }],
  ],
  method: ['get', 'post', 'put', 'patch', 'delete', 'head', 'options', 'propfind', 'query'].map(
    (method) => [{ method }, sent({ method: method.toUpperCase() })],
  ),
  baseURL: [
    [({ other }) => ({ baseURL: `${other}/v1//`, url: 'a' }), sent({ url: '/v1/a' })],
    [({ other }) => ({ baseURL: `${other}/v1`, url: '' }), sent({ url: '/v1' })],
  ],
  allowAbsoluteUrls: [
    [({ other }) => ({ url: `${other}/a`, allowAbsoluteUrls: false }), sent({ url: has('/http:') })],
  ],
  transformRequest: [[post('a', { transformRequest: (data) => `${data}b` }), sent({ body: 'ab' })]],
  transformResponse: [
    [{ transformResponse: (data, headers) => [data, headers.get('Content-Type')] }, { data: ['{"ok":true}', 'application/json'] }],
  ],
  headers: [
    [{ headers: { 'X-List': ['a', 'b'], 'X-Count': 0, 'X-Latin': 'é', 'X-No': null } }, header('x-list', 'a, b')],
    [{ headers: { 'X-Lines': 'a\r\nX-More: b' } }, sent({ headers: lacks('x-more') })],
    [{ headers: { 'User-Agent': false, 'Accept-Encoding': null } }, sent({ headers: lacks('user-agent') })],
    [{ headers: { Host: 'shop.test' } }, header('host', 'shop.test')],
    [{ headers: { Cookie: ['a=1', 'b=2'] } }, header('cookie', 'a=1; b=2')],
    [{ headers: { Connection: 'close' } }, header('connection', 'close')],
    [{ headers: { Connection: 'keep-alive, x-hop' } }, header('connection', 'keep-alive, x-hop')],
    [post('a', { headers: { Expect: '100-continue' } }), header('expect', '100-continue')],
    [post('a', { headers: { 'Content-Length': 1 } }), sent({ body: 'a' })],
  ],
  params: [
    [{ url: '/?z=1', params: { a: [1, 2], b: { c: "é &'" }, d: null, e: new Date(0) } }, sent({ url: has('?z=1&a') })],
    [{ params: new URLSearchParams('a=1&a=2') }, sent({ url: '/?a=1&a=2' })],
  ],
  paramsSerializer: [
    [{ params: { a: [1, 2] }, paramsSerializer: { indexes: null } }, sent({ url: '/?a=1&a=2' })],
    [{ params: {}, paramsSerializer: () => 'raw="x"' }, sent({ url: '/?raw="x"' })],
    [{ params: {}, paramsSerializer: () => JSON.parse('{') }, { error: 'ERR_BAD_REQUEST' }],
  ],
  data: [
    [post({ a: 'é' }), sent({ body: '{"a":"é"}' })],
    [post(''), sent({ body: '' })],
    [post(Buffer.from('tea')), sent({ body: 'tea' })],
    [post(new Uint8Array([97])), sent({ body: 'a' })],
    [post(new URLSearchParams('a=1')), sent({ body: 'a=1' })],
    [post(new Blob(['tea'], { type: 'text/csv' })), header('content-type', 'text/csv')],
    [post(new Blob([])), header('content-length', '0')],
    [() => post(form()), sent({ body: has('filename="é.txt"') })],
    [() => post(legacyForm()), header('content-length', true)],
    [() => post(Readable.from(['t', 'é'])), sent({ body: 'té' })],
    [{ method: 'get', data: 'a' }, sent({ body: 'a' })],
    [{ method: 'delete', data: { a: 1 } }, sent({ body: '{"a":1}' })],
    [post(7, { transformRequest: [] }), { error: 'ERR_BAD_REQUEST' }],
  ],
  timeout: [
    [async () => ({ url: (await startRawServer(() => {})).url, timeout: 50 }), { error: 'ECONNABORTED' }],
    [{ timeout: -1 }, { error: 'ECONNABORTED', sent: [] }],
  ],
  timeoutErrorMessage: [[{ timeout: -1, timeoutErrorMessage: 'my timeout' }, { message: 'my timeout' }]],
  transitional: [
    [{ timeout: -1, transitional: { clarifyTimeoutError: true } }, { error: 'ETIMEDOUT' }],
    [{ transitional: { forcedJSONParsing: false } }, { data: '{"ok":true}' }],
    [{ transitional: { advertiseZstdAcceptEncoding: true } }, header('accept-encoding', has('zstd'))],
  ],
  auth: [
    [{ auth, headers: { authorization: 'Bearer t' } }, header('authorization', basic)],
    [{ auth, url: to('/a') }, sent({}, { headers: { authorization: basic } })],
    [({ other }) => ({ auth, url: to(other) }), sent({}, { headers: lacks('authorization') })],
  ],
  responseType: [
    [{ responseType: 'text' }, { data: '{"ok":true}' }],
    [{ responseType: 'json' }, { data: { ok: true } }],
    [{ responseType: 'arraybuffer' }, { data: { type: 'Buffer' } }],
    [{ responseType: 'blob', url: '/text' }, { data: 'café' }],
    [{ responseType: 'stream' }, { data: { stream: '{"ok":true}' } }],
    [{ responseType: 'stream', url: '/status?code=500' }, { data: { stream: has('nope') } }],
  ],
  responseEncoding: [
    [{ url: '/text?body=é', responseEncoding: 'latin1' }, { data: 'Ã©' }],
    [{ responseEncoding: 'runes' }, { error: 'ERR_UNKNOWN_ENCODING' }],
  ],
  onUploadProgress: [
    [(scene) => post('tea', { onUploadProgress: lastEvent(scene) }), { notes: [{ loaded: 3, upload: true }] }],
  ],
  onDownloadProgress: [
    [(scene) => ({ url: '/compressed?as=gzip', onDownloadProgress: lastEvent(scene) }), { notes: [{ progress: 1, download: true }] }],
  ],
  maxContentLength: [
    [{ maxContentLength: 11, url: '/ok' }, ok],
    [{ maxContentLength: 10, url: '/ok' }, { message: has('maxContentLength') }],
    [{ maxContentLength: 399, url: '/compressed?as=gzip' }, { message: has('maxContentLength') }],
    [{ maxContentLength: 1, responseType: 'stream' }, { data: { stream: 'ERR_BAD_RESPONSE' } }],
  ],
  maxBodyLength: [
    [post('tea', { maxBodyLength: 3 }), ok],
    [post('tea', { maxBodyLength: 2 }), { message: has('maxBodyLength'), sent: [] }],
    [() => post(Readable.from(['tea']), { maxBodyLength: 2 }), { message: has('maxBodyLength') }],
  ],
  validateStatus: [
    [{ url: '/status?code=404' }, { error: 'ERR_BAD_REQUEST', data: { error: 'nope' } }],
    [{ url: '/status?code=503' }, { error: 'ERR_BAD_RESPONSE' }],
    [{ url: '/status?code=503', validateStatus: null }, { statusText: 'Service Unavailable' }],
    [{ validateStatus: (status) => status === 201 }, { isAxiosError: true, status: 200 }],
  ],
  maxRedirects: [
    ...[301, 302, 303, 307, 308].flatMap((code) =>
      ['post', 'put'].map((method): Case => [{ method, data: 'a', url: to('/b', code) }, sent({}, { url: '/b' })]),
    ),
    [{ url: to('/a'), maxRedirects: 0 }, { status: 302 }],
    [{ url: '/loop', maxRedirects: 2 }, { error: 'ERR_FR_TOO_MANY_REDIRECTS', ...sent({}, {}, {}) }],
    [{ url: '/loop' }, { error: 'ERR_FR_TOO_MANY_REDIRECTS' }],
    [{ url: to('ftp://127.0.0.1/') }, { error: 'ERR_FR_REDIRECTION_FAILURE' }],
  ],
  beforeRedirect: [
    [({ note }) => ({
      url: to('/a?b=1'),
      beforeRedirect({ href, hostname, path, method, headers }, { statusCode }, request) {
        note({ href, hostname, path, method, statusCode, from: request.url })
        headers['X-Added'] = '1'
      },
    }), sent({}, { headers: { 'x-added': '1' } })],
    [{ url: to('/a'), beforeRedirect: (next) => void (next.auth = 'ada:pä:ss') }, sent({}, { headers: { authorization: basic } })],
    [{ url: to('/a'), beforeRedirect: () => JSON.parse('{') }, { error: 'ERR_FR_REDIRECTION_FAILURE' }],
  ],
  sensitiveHeaders: [
    [({ other }) => ({ url: to(other), headers: { 'X-Key': 'k', Cookie: 'a=1' }, sensitiveHeaders: ['x-KEY'] }), sent({}, { headers: lacks('x-key') })],
    [{ sensitiveHeaders: 'x-key' as never }, { error: 'ERR_BAD_OPTION_VALUE' }],
  ],
  maxRate: [
    [({ note }) => {
      const began = performance.now()
      const transformResponse = () => note(performance.now() - began > 400)
      return post('x'.repeat(1500), { maxRate: 2000, transformResponse })
    }, { notes: [true] }],
  ],
  socketPath: [[async (scene) => ({ baseURL: '', headers: { Host: 'docker' }, socketPath: await unixSocket(scene) }), sent({ url: '/' })]],
  allowedSocketPaths: [
    [async (scene) => ({ socketPath: await unixSocket(scene), allowedSocketPaths: [] }), { error: 'ERR_BAD_OPTION_VALUE' }],
  ],
  transport: [
    [({ note }) => ({ transport: { request: (...args: [object]) => (note('used'), http.request(...args)) } }), { notes: ['used'] }],
    [{ url: to('/a'), transport: http }, { status: 302 }],
  ],
  httpAgent: [[() => ({ httpAgent: new http.Agent({ keepAlive: false }) }), header('connection', 'close')]],
  httpsAgent: [
    [async () => ({ url: `${(await startTlsServer()).url}/ok`, httpsAgent: new https.Agent({ ca }) }), ok],
    [async () => ({ url: `${(await startTlsServer()).url}/ok` }), { error: 'UNABLE_TO_VERIFY_LEAF_SIGNATURE' }],
  ],
  proxy: [
    [async () => ({ proxy: { host: '127.0.0.1', port: (await startProxy({ user: 'ada:pä:ss' })).port, auth } }), ok],
    [async () => ({ proxy: { host: '127.0.0.1', port: (await startProxy({ user: 'a:b' })).port } }), { status: 407 }],
    [{ proxy: false }, ok],
  ],
  cancelToken: [
    [({ server }) => ({ url: '/hang', cancelToken: new axios.CancelToken((cancel) => server.server.on('request', () => cancel())) }), { isCancel: true }],
  ],
  signal: [
    [{ signal: AbortSignal.abort() }, { isCancel: true, sent: [] }],
    [() => {
      const controller = new AbortController()
      return { url: '/stall', signal: controller.signal, onDownloadProgress: () => controller.abort() }
    }, { isCancel: true }],
  ],
  decompress: [
    ...['gzip', 'deflate', 'raw', 'br'].map((as): Case => [{ url: `/compressed?as=${as}` }, { data: has('tea tea') }]),
    [{ url: '/compressed?as=gzip', method: 'head' }, { data: '' }],
    [{ url: '/compressed?as=unknown' }, { headers: { 'content-encoding': 'unknown' } }],
    [{ url: '/compressed?as=gzip', decompress: false }, { headers: { 'content-encoding': 'gzip' } }],
  ],
  insecureHTTPParser: [
    [async () => {
      const { url } = await startRawServer((socket) => socket.end('HTTP/1.1 200 OK\r\nX-Odd: \x01\r\n\r\ntea'))
      return { url, insecureHTTPParser: true }
    }, { data: 'tea' }],
  ],
  env: [[post({ a: 1 }, { headers: multipart, env: { FormData } }), sent({ body: has('name="a"') })]],
  formSerializer: [[post({ a: { b: 1 } }, { headers: multipart, formSerializer: { dots: true } }), sent({ body: has('"a.b"') })]],
  formDataHeaderPolicy: [
    [() => post(legacyForm(), { formDataHeaderPolicy: 'legacy' }), header('x-form', '1')],
    [() => post(legacyForm(), { formDataHeaderPolicy: 'content-only' }), sent({ headers: lacks('x-form') })],
  ],
  lookup: [
    [({ other }) => ({ url: named(other, 'api.test'), lookup: toLoopback as never }), ok],
    [({ other }) => ({ url: named(other, 'api.test'), lookup: async () => '127.0.0.1' }), ok],
  ],
  family: [
    [({ other, note }) => ({
      url: named(other, 'family.test'),
      family: 4,
      lookup: async (_: string, options: object) => (note(options), '127.0.0.1'),
    }), { notes: [{ family: 4 }] }],
  ],
  httpVersion: [
    [{ httpVersion: 1 }, ok],
    [() => overHttp2({ ca }), { data: { headers: { ':method': 'GET' } } }],
    [{ httpVersion: 3 as never }, { error: 'ERR_BAD_OPTION_VALUE' }],
  ],
  http2Options: [[() => overHttp2({ rejectUnauthorized: false }), ok]],
  parseReviver: [[{ parseReviver: (key, value) => (key ? 'revived' : value) }, { data: { ok: 'revived' } }]],
  redact: [[{ url: '/status?code=500', auth, redact: ['password'] }, { password: has('REDACTED') }]],
  // These are for browsers and fetch, and do nothing on either adapter.
  withCredentials: [[{ withCredentials: true }, ok]],
  withXSRFToken: [[{ withXSRFToken: true }, sent({ headers: lacks('x-xsrf-token') })]],
  xsrfCookieName: [[{ xsrfCookieName: 'a', headers: { Cookie: 'a=1' } }, sent({ headers: lacks('x-xsrf-token') })]],
  xsrfHeaderName: [[{ xsrfHeaderName: 'X-A' }, sent({ headers: lacks('x-a') })]],
  fetchOptions: [[{ url: to('/a'), fetchOptions: { redirect: 'error' } }, ok]],
}
