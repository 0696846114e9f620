import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

export interface Received {
  method: string
  /** Path and query. */
  url: string
  path: string
  query: URLSearchParams
  headers: IncomingMessage['headers']
  body: Buffer
  /** How many requests this path and query has had, this one included. */
  nth: number
  /** Whether the client hung up before the reply was whole. */
  aborted: boolean
  at: number
}

export type Route = (request: Received, response: ServerResponse) => unknown

export const json = (response: ServerResponse, body: unknown, status = 200, headers = {}) =>
  response
    .writeHead(status, { 'content-type': 'application/json', ...headers })
    .end(JSON.stringify(body))

const builtIn: Record<string, Route> = {
  '/ok': (_, response) => json(response, { ok: true }),
  '/echo': ({ method, url, headers, body }, response) =>
    json(response, { method, url, headers, body: body.toString() }),
  '/status': ({ query }, response) => json(response, { error: 'nope' }, Number(query.get('code'))),
  '/slow': ({ query }, response) =>
    setTimeout(() => json(response, { ok: true }), Number(query.get('ms') ?? 30)),
  '/hang': () => {},
  '/hang-once': ({ nth }, response) => nth > 1 && json(response, { nth }),
  '/reset': (_, response) => response.destroy(),
  '/redirect': ({ query }, response) =>
    response.writeHead(Number(query.get('code') ?? 302), { location: query.get('to')! }).end(),
}

/** Starts a loopback server that records what it gets, and closes when the test ends. */
export async function startServer(routes: Record<string, Route> = {}) {
  const seen = new Map<string, number>()
  const state = { requests: [] as Received[], inFlight: 0, peak: 0 }

  const server = createServer(async (incoming, response) => {
    const url = incoming.url!
    const { pathname: path, searchParams: query } = new URL(url, 'http://localhost')
    const nth = (seen.get(url) ?? 0) + 1
    seen.set(url, nth)
    const request: Received = {
      method: incoming.method!,
      url,
      path,
      query,
      headers: incoming.headers,
      body: Buffer.alloc(0),
      nth,
      aborted: false,
      at: performance.now(),
    }
    state.requests.push(request)
    state.peak = Math.max(state.peak, ++state.inFlight)
    response.on('close', () => {
      state.inFlight--
      request.aborted = !response.writableFinished
    })
    try {
      request.body = await buffer(incoming)
    } catch {
      return
    }
    const route = routes[path] ?? builtIn[path] ?? routes['*']
    if (route) route(request, response)
    else json(response, { error: 'not found' }, 404)
  })

  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening))
  onTestFinished(() => {
    server.close()
    server.closeAllConnections()
  })
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return Object.assign(state, { url, server })
}
