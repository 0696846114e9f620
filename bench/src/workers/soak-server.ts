// Answers /<fault>/<n> with that fault, and tells its parent how many connections it has.
import { once } from 'node:events'
import { createServer, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { gzipSync } from 'node:zlib'
import { asWorker } from '../processes.ts'

const cut = (response: ServerResponse, part: string | Buffer): unknown =>
  response.write(part, () => response.socket?.end())

const faults = {
  ok: (response, body) => response.end(body),
  gzip: (response, body) => response.setHeader('content-encoding', 'gzip').end(gzipSync(body)),
  redirect: (response) =>
    response.writeHead(307, { location: response.req.url!.replace('redirect', 'ok') }).end(),
  busy: (response) => response.writeHead(503).end('{}'),
  garbled: (response, body) => response.end(body.slice(0, -1)),
  reset: (response) => response.socket?.resetAndDestroy(),
  stall: () => {},
  'stalled-body': (response, body) => response.write(body.slice(0, 5)),
  cut: (response, body) => cut(response.setHeader('content-length', body.length + 1), body),
  'cut-chunks': (response, body) => cut(response, body),
  'cut-gzip': (response, body) =>
    cut(response.setHeader('content-encoding', 'gzip'), gzipSync(body).subarray(0, 20)),
} satisfies Record<string, (response: ServerResponse, body: string) => unknown>

export type Fault = keyof typeof faults

await asWorker(async () => {
  // It never closes a connection for being idle, so one that the client forgets is seen.
  const server = createServer({ keepAliveTimeout: 0, requestTimeout: 0 }, (request, response) => {
    const [, fault, n] = request.url!.split('/')
    response.setHeader('content-type', 'application/json')
    request.resume().on('end', () => faults[fault as Fault](response, `{"n":${n}}`))
  })
  process.on('message', () => server.getConnections((_, count) => process.send!(count)))
  await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 4096 }), 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
})
