import { execFile } from 'node:child_process'
import type { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { createApi } from '@apiq/core'
import { nodeTransport } from '@apiq/node'
import { describe, expect, it } from 'vitest'
import { startServer } from '../../../test/server.ts'
import { clientOf, eventually } from './support/client.ts'
import { socketsOf, startRawServer } from './support/network.ts'
import { ca, startTlsServer } from './support/tls.ts'

const OK = 'HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nok'

describe('keep-alive', () => {
  it.for(['get', 'head', 'post'])('reuses connections for %s', async (method) => {
    const { url, server } = await startServer()
    const sockets = socketsOf(server)
    const api = clientOf(url, {}, { simultaneousCalls: 3 })
    const result = await api.bulkCall(Array.from({ length: 30 }, () => ({ url: '/ok', method })))
    expect(result.success).toBe(true)
    expect(sockets).toHaveLength(3)
  })

  it.for(['get', 'head'])('keeps none with keepAlive: 0, for %s', async (method) => {
    const { url, server } = await startServer()
    const sockets = socketsOf(server)
    const api = clientOf(url, { keepAlive: 0 }, { simultaneousCalls: 1 })
    expect((await api.bulkCall([1, 2, 3].map(() => ({ url: '/ok', method })))).success).toBe(true)
    expect(sockets).toHaveLength(3)
  })

  it('closes a connection that has been idle for keepAlive', async () => {
    const { url, sockets } = await startRawServer((socket) => socket.write(OK))
    await clientOf(url, { keepAlive: 50 }).get()
    await eventually(() => expect(sockets[0]!.destroyed).toBe(true))
  })

  it('lets calls in flight finish on close(), and serves later ones', async () => {
    const held: (() => void)[] = []
    const { url, sockets } = await startRawServer((socket, text) =>
      text.includes('/held') ? held.push(() => socket.write(OK)) : socket.write(OK),
    )
    const adapter = nodeTransport({ keepAlive: 60_000 })
    const api = createApi({ baseURL: url, adapter })
    const slow = api.get('/held')
    await api.get()
    await eventually(() => expect(held).toHaveLength(1))
    adapter.close()
    held[0]!()
    expect((await slow).data).toBe('ok')
    await eventually(() => expect(sockets.map((socket) => socket.destroyed)).toEqual([true, true]))
    expect((await api.get()).data).toBe('ok')
  })

  it('keeps no process alive', async () => {
    const [plain, secure] = [await startServer(), await startTlsServer({}, { http2: true })]
    const script = `
      import { createApi } from '@apiq/core'
      import { nodeTransport } from '@apiq/node'
      const adapter = nodeTransport({ keepAlive: 3_600_000, tls: { ca: ${JSON.stringify(ca)} } })
      const { data } = await createApi({ adapter }).bulkGet(['${plain.url}/ok', '${secure.url}/ok'])
      console.log(data.map((response) => response.httpVersion).join())`
    plain.server.keepAliveTimeout = 3_600_000
    const loader = `${new URL('../../../scripts/from-source.ts', import.meta.url)}`
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ['--import', loader, '--input-type=module', '-e', script],
      { timeout: 18_000 },
    )
    expect(stdout).toBe('1,2\n')
  })
})

describe('a connection that the server closes as it is reused', () => {
  const startFickleServer = async () => {
    const used = new WeakSet()
    const requests: string[] = []
    const { url } = await startRawServer((socket, text) => {
      requests.push(text.split(' ')[0]!)
      if (used.has(socket)) socket.destroy()
      else socket.write(OK)
      used.add(socket)
    })
    const api = clientOf(url)
    await api.get()
    return { api, requests }
  }

  it.for(['GET', 'PUT', 'DELETE'])('does not fail a %s', async (method) => {
    const { api, requests } = await startFickleServer()
    expect(await api.call({ method })).toMatchObject({ data: 'ok', attempts: 1 })
    expect(requests).toEqual(['GET', method, method])
  })

  it('fails a POST, which the server may have acted on', async () => {
    const { api, requests } = await startFickleServer()
    expect((await api.post()).error?.kind).toBe('network')
    expect(requests).toEqual(['GET', 'POST'])
  })

  it('does not fail a POST if it closed before', async () => {
    const { url, sockets } = await startRawServer((socket) => socket.end(OK))
    const api = clientOf(url)
    await api.post()
    await eventually(() => expect(sockets[0]!.destroyed).toBe(true))
    expect((await api.post()).data).toBe('ok')
  })

  it('sends nothing again when a new connection fails', async () => {
    const { url, requests } = await startServer()
    expect((await clientOf(url).get('/reset')).error?.kind).toBe('network')
    expect(requests).toHaveLength(1)
  })
})

describe('replies', () => {
  it.for([
    ['no HTTP', 'hello\r\n\r\n'],
    ['a cut chunk', 'HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n5\r\nab'],
    [
      'no last chunk',
      'HTTP/1.1 200 OK\r\nConnection: close\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nab\r\n',
    ],
    ['too few bytes', 'HTTP/1.1 200 OK\r\nConnection: close\r\nContent-Length: 5\r\n\r\nab'],
    ['an upgrade', 'HTTP/1.1 101 Switching\r\nConnection: upgrade\r\nUpgrade: x\r\n\r\n'],
  ])('fails on %s', async ([, reply]) => {
    const { url } = await startRawServer((socket) => socket.end(reply!))
    expect((await clientOf(url).get()).error?.kind).toBe('network')
  })

  it('reads a body that ends with the connection', async () => {
    const { url } = await startRawServer((socket) => socket.end('HTTP/1.0 200 OK\r\n\r\ntea'))
    expect((await clientOf(url).get()).data).toBe('tea')
  })

  it("reads headers that are named like an object's own", async () => {
    const { url } = await startRawServer((socket) =>
      socket.end(
        'HTTP/1.1 200 OK\r\nConstructor: a\r\n__proto__: b\r\nContent-Length: 2\r\n\r\nok',
      ),
    )
    expect((await clientOf(url).get()).data).toBe('ok')
  })

  it('gives a slow reader all of a body whose server has since hung up', async () => {
    const size = 2 ** 18
    const { url, sockets } = await startRawServer((socket) => {
      socket.write(`HTTP/1.1 200 OK\r\nContent-Length: ${size}\r\n\r\n`)
      socket.end(Buffer.alloc(size))
    })
    const { data } = await clientOf(url).get('', { responseType: 'stream' })
    await eventually(() => expect(sockets[0]!.destroyed).toBe(true))
    expect((await buffer(data as Readable)).length).toBe(size)
  })

  it('lets the reader of one stream read another', async () => {
    const size = 2 ** 22
    const { url } = await startServer({ '/': (_, response) => response.end(Buffer.alloc(size)) })
    const api = clientOf(url)
    const open = async () => (await api.get('/', { responseType: 'stream' })).data as Readable
    const [first, second] = [await open(), await open()]
    let read = 0
    await sleep(50)
    first.on('data', () => (read += second.read()?.length ?? 0))
    await new Promise((resolve, reject) => first.on('end', resolve).on('error', reject))
    expect(read + (await buffer(second)).length).toBe(size)
  })

  it('takes no more from the server than its reader wants', async () => {
    let written = 0
    const { url } = await startServer({
      '/': (_, response) => {
        const fill = (): void => {
          do written += 2 ** 16
          while (response.write(Buffer.alloc(2 ** 16)))
        }
        response.on('drain', fill)
        fill()
      },
    })
    const stream = (await clientOf(url).get('/', { responseType: 'stream' })).data as Readable
    stream.read(0)
    await eventually(async () => {
      const before = written
      await sleep(100)
      expect(written).toBe(before)
    })
    expect(stream.readableLength).toBeLessThan(2 ** 20)
    stream.destroy()
  })
})

describe('options', () => {
  it.for([
    [{ keepalive: 1 }, 'nodeTransport has no option keepalive'],
    [{ constructor: 1 }, 'nodeTransport has no option constructor'],
    [{ redirects: { samehost: true } }, 'nodeTransport has no option redirects.samehost'],
    [{ keepAlive: NaN }, 'keepAlive must be a number'],
    [{ dns: { ttl: -1 } }, 'dns.ttl must be a number'],
    [{ cookies: {} }, 'cookies must be'],
    [
      { proxy: 'socks5://ada:secret@127.0.0.1' },
      /^proxy must be an http or https URL with a host$/,
    ],
  ] as const)('refuses %j', ([options, message]) => {
    expect(() => nodeTransport(options as never)).toThrow(message)
  })

  it('says so when it is given as the adapter without being called', async () => {
    const { url } = await startServer()
    const response = await createApi({ adapter: nodeTransport as never }).get(url)
    expect(response.info).toContain('adapter: nodeTransport()')
  })
})
