import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib'
import axios, { type AxiosError, type AxiosRequestConfig, type AxiosResponse } from 'axios'
import { json, startServer, type Route } from '../../../../test/server.ts'

const compressors = { gzip: gzipSync, deflate: deflateSync, raw: deflateRawSync }

const routes: Record<string, Route> = {
  '/text': ({ query }, response) => response.end(query.get('body') ?? '\ufeffcafé'),
  '/compressed': ({ query }, response) => {
    const format = query.get('as')!
    const compress = compressors[format as keyof typeof compressors] ?? brotliCompressSync
    response
      .setHeader('content-encoding', format === 'raw' ? 'deflate' : format)
      .end(compress('tea '.repeat(100)))
  },
  '/repeats': (_, response) =>
    response
      .writeHead(200, 'Fine', [
        ...['X-Tag', 'a', 'x-tag', 'b', 'ETag', '"1"', 'ETag', '"2"', 'Set-Cookie', 'a=1'],
        ...['X-Latin', 'caf\xe9', 'X-Empty', ''],
      ])
      .end(),
  '/bodiless': ({ query }, response) =>
    response
      .writeHead(Number(query.get('code')), { 'content-length': 9, 'content-encoding': 'gzip' })
      .end(),
  '/hints': (_, response) => {
    response.writeEarlyHints({ link: '</a.css>; rel=preload' })
    json(response, { ok: true })
  },
  '/huge-header': (_, response) => response.setHeader('x-huge', 'x'.repeat(20_000)).end(),
  '/cut': (_, response) =>
    response.writeHead(200, { 'content-length': 99 }).write('half', () => response.destroy()),
  '/stall': (_, response) => response.write('half'),
  '/loop': (_, response) => response.writeHead(302, { location: '/loop' }).end(),
  '*': (_, response) => json(response, { ok: true }),
}

export interface Scene {
  /** The server that is the `baseURL`. */
  server: Awaited<ReturnType<typeof startServer>>
  /** The URL of a second origin. */
  other: string
  /** Adds what a callback saw to the outcome. */
  note(value: unknown): void
}

export type Setup = (scene: Scene) => AxiosRequestConfig | Promise<AxiosRequestConfig>

const replyOf = async ({ status, statusText, headers, data }: AxiosResponse) => ({
  status,
  statusText: statusText ?? '',
  headers: { ...headers, date: undefined },
  data: data instanceof Readable ? { stream: await text(data).catch(({ code }) => code) } : data,
})

/** Makes one request with plain axios, and gives all that the caller and the servers saw. */
export async function observe(adapter: AxiosRequestConfig['adapter'], setup: Setup) {
  const [server, other] = [await startServer(routes), await startServer(routes)]
  const notes: unknown[] = []
  const config = await setup({ server, other: other.url, note: (value) => notes.push(value) })
  const outcome = await axios
    .create({ adapter, baseURL: server.url })
    .request({ url: '/', ...config })
    .then(
      async (response) => ({
        ...(await replyOf(response)),
        // axios leaves the password in the final URL, and has no true one with these options.
        url:
          config.transport || config.socketPath || config.httpVersion === 2
            ? undefined
            : response.request?.res?.responseUrl.replace(/\/\/.*@/, '//'),
      }),
      async (error: AxiosError) => ({
        error: error.code ?? error.name,
        isAxiosError: axios.isAxiosError(error),
        isCancel: axios.isCancel(error),
        // Of the messages, these two are what applications and core match on.
        message: /timeout|max\w+Length|status code/.test(error.message) ? error.message : '',
        status: error.response?.status,
        data: error.response && (await replyOf(error.response)).data,
        password: (error.toJSON?.() as AxiosError | undefined)?.config?.auth?.password,
      }),
    )

  const sent = [...server.requests, ...other.requests].map(({ method, url, headers, body }) => {
    const boundary = /boundary=(.+)/.exec(headers['content-type'] ?? '')?.[1]
    if (!boundary) return { method, url, headers, body: `${body}` }
    // Boundaries are random, and of different lengths.
    const exact = Number(headers['content-length']) === body.length
    const type = headers['content-type']!.replace(boundary, 'B')
    const fields = { ...headers, 'content-type': type, 'content-length': exact }
    return { method, url, headers: fields, body: `${body}`.replaceAll(boundary, 'B') }
  })
  const seen = JSON.stringify({ ...outcome, sent, notes })
  return JSON.parse(seen.replace(/(:|%3A)\d{4,5}\b(?![,}])/g, ':PORT')) as object
}
