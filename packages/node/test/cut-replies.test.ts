import { existsSync } from 'node:fs'
import type { Http2ServerResponse } from 'node:http2'
import type { Socket } from 'node:net'
import { join } from 'node:path'
import { download } from '@apiq/node'
import { describe, expect, it } from 'vitest'
import { clientOf, tempFolder } from './support/client.ts'
import { startRawServer } from './support/network.ts'
import { ca, startTlsServer } from './support/tls.ts'

// Each reply is cut from the progress callback, so that its first bytes have been read by then.

describe.each([{}, { family: 4 }] as const)('a body that ends with its connection, %j', (conf) => {
  const start = async (stop: (socket: Socket) => unknown) => {
    const { url, sockets } = await startRawServer((socket) =>
      socket.write('HTTP/1.1 200 OK\r\nConnection: close\r\n\r\ntea'),
    )
    return clientOf(url, {}, { ...conf, onDownloadProgress: () => stop(sockets.at(-1)!) })
  }

  it('is whole when the server closes', async () => {
    expect((await (await start((socket) => socket.end())).get()).data).toBe('tea')
  })

  it('is cut when the connection is reset', async () => {
    const api = await start((socket) => socket.resetAndDestroy())
    expect((await api.get()).error?.kind).toBe('network')
    const target = join(tempFolder(), 'file')
    expect((await download(api, '', target, { resumes: 0 })).error?.kind).toBe('network')
    expect(existsSync(target)).toBe(false)
  })
})

describe.each([{}, { httpVersion: 2 }, { httpVersion: 2, http2Options: {} }] as const)(
  'an HTTP/2 body, %j',
  (conf) => {
    type Stream = Http2ServerResponse['stream']

    it.for<[string, object, (stream: Stream) => unknown]>([
      ['whose session is lost', {}, (stream) => stream.session!.destroy()],
      ['whose stream fails', {}, (stream) => stream.destroy(new Error('broken'))],
      ['that stops short of its length', { 'content-length': 9 }, (stream) => stream.destroy()],
    ])('%s is a failure', async ([, headers, cut]) => {
      let stream: Stream
      const { url } = await startTlsServer(
        {
          '/'(_, response) {
            stream = (response as unknown as Http2ServerResponse).stream
            response.writeHead(200, { ...headers }).write('tea')
          },
        },
        { http2: true },
      )
      const onDownloadProgress = () => cut(stream)
      const response = await clientOf(url, { tls: { ca } }).get('/', {
        ...conf,
        onDownloadProgress,
      })
      expect(response.error?.kind).toBe('network')
    })
  },
)
