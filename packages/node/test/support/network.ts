import { once } from 'node:events'
import { createServer as createHttpServer, request, type IncomingMessage } from 'node:http'
import { createServer as createHttpsServer } from 'node:https'
import {
  connect,
  createServer,
  type AddressInfo,
  type LookupFunction,
  type Server,
  type Socket,
} from 'node:net'
import type { TlsOptions } from 'node:tls'
import { onTestFinished, vi } from 'vitest'

/** Resolves every name to this machine. */
export const toLoopback: LookupFunction = (_, { all }, done) =>
  all ? done(null, [{ address: '127.0.0.1', family: 4 }]) : done(null, '127.0.0.1', 4)

/** The URL of a loopback server under a name, for use with `toLoopback`. */
export const named = (url: string, name: string): string => url.replace('127.0.0.1', name)

/** The sockets that a server accepts from now on. */
export function socketsOf(server: Server): Socket[] {
  const sockets: Socket[] = []
  server.on('connection', (socket) => sockets.push(socket.on('error', () => {})))
  return sockets
}

async function listen(server: Server): Promise<{ port: number; sockets: Socket[] }> {
  const sockets = socketsOf(server)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.close()
    for (const socket of sockets) socket.destroy()
  })
  return { port: (server.address() as AddressInfo).port, sockets }
}

/** A server for replies that Node's would not write. `answer` gets each packet. */
export async function startRawServer(answer: (socket: Socket, text: string) => unknown) {
  const { port, sockets } = await listen(
    createServer((socket) => socket.on('data', (data) => answer(socket, data.toString('latin1')))),
  )
  return { url: `http://127.0.0.1:${port}`, port, sockets }
}

/** A forward and CONNECT proxy. Whatever host it is asked for, it goes to loopback. */
export async function startProxy({ user, tls }: { user?: string; tls?: TlsOptions } = {}) {
  const seen: string[] = []
  const admits = ({ method, url, headers }: IncomingMessage): boolean => {
    seen.push(`${method} ${url}`)
    const given = headers['proxy-authorization']
    delete headers['proxy-authorization']
    return !user || given === `Basic ${Buffer.from(user).toString('base64')}`
  }
  const server = (tls ? createHttpsServer(tls) : createHttpServer())
    .on('request', (incoming, response) => {
      if (!admits(incoming)) return response.writeHead(407).end()
      const { method, headers } = incoming
      const [, port, path] = /:(\d+)(\/.*)/.exec(incoming.url!)!
      const onward = request({ host: '127.0.0.1', port, path, method, headers }, (reply) =>
        reply.pipe(response.writeHead(reply.statusCode!, reply.headers)),
      )
      incoming.pipe(onward.on('error', () => response.destroy()))
    })
    .on('connect', (incoming, socket) => {
      if (!admits(incoming)) return socket.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n')
      const onward = connect(Number(incoming.url!.split(':').at(-1)), '127.0.0.1')
      socket.write('HTTP/1.1 200 OK\r\n\r\n')
      socket.pipe(onward.on('error', () => socket.destroy())).pipe(socket)
      socket.on('error', () => {}).on('close', () => onward.destroy())
    })
  const { port } = await listen(server)
  return { url: `${tls ? 'https' : 'http'}://127.0.0.1:${port}`, port, seen }
}

/** Makes these the only proxy variables until the test ends. */
export function setProxyEnv(variables: Record<string, string>): void {
  for (const name of Object.keys(process.env)) {
    if (/_proxy$/i.test(name)) vi.stubEnv(name, undefined)
  }
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value)
  onTestFinished(() => void vi.unstubAllEnvs())
}
