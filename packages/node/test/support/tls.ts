import { once } from 'node:events'
import { createSecureServer, type SecureServerOptions, type ServerHttp2Session } from 'node:http2'
import { createServer } from 'node:https'
import type { AddressInfo, Server } from 'node:net'
import type { TLSSocket } from 'node:tls'
import { generate } from 'selfsigned'
import { onTestFinished } from 'vitest'
import { startServer, type Route } from '../../../../test/server.ts'

const keys = { keyType: 'ec', algorithm: 'sha256' } as const

const authority = await generate([{ name: 'commonName', value: 'apiq test CA' }], {
  ...keys,
  extensions: [{ name: 'basicConstraints', cA: true }],
})

/** The certificate of the authority that signs the others. */
export const ca = authority.cert

/** A key and a certificate for a host name, and for an address if one is given. */
export async function identity(name: string, ip?: string): Promise<{ key: string; cert: string }> {
  const altNames = [{ type: 2 as const, value: name }, ...(ip ? [{ type: 7 as const, ip }] : [])]
  const { private: key, cert } = await generate([{ name: 'commonName', value: name }], {
    ...keys,
    ca: { key: authority.private, cert: ca },
    extensions: [{ name: 'subjectAltName', altNames }],
  })
  return { key, cert }
}

export const serverIdentity = await identity('api.test', '127.0.0.1')

/** The shared test server behind TLS. With `http2`, it offers both versions of HTTP. */
export async function startTlsServer(
  routes: Record<string, Route> = {},
  { http2 = false, ...options }: SecureServerOptions & { http2?: boolean } = {},
) {
  const plain = await startServer(routes)
  const front: Server = http2
    ? createSecureServer({ ...serverIdentity, allowHTTP1: true, ...options })
    : createServer({ ...serverIdentity, ...options })
  const sockets: TLSSocket[] = []
  const sessions: ServerHttp2Session[] = []
  front
    .on('request', (request, response) => plain.server.emit('request', request, response))
    .on('secureConnection', (socket) => sockets.push(socket))
    .on('session', (session) => sessions.push(session))
  await once(front.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    front.close()
    for (const socket of sockets) socket.destroy()
  })
  const { port } = front.address() as AddressInfo
  return Object.assign(plain, { url: `https://127.0.0.1:${port}`, port, front, sockets, sessions })
}
