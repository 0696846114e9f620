import type { LookupFunction } from 'node:net'
import { gzipSync } from 'node:zlib'
import { expect, it } from 'vitest'
import { startServer } from '../../../test/server.ts'
import { clientOf } from './support/client.ts'
import { named, toLoopback } from './support/network.ts'
import { ca, startTlsServer } from './support/tls.ts'

const EVERY_CALL = ['bytesReceived', 'bytesSent', 'queued', 'receive', 'total', 'wait']

it.for([false, true])('times each phase and counts the bytes (HTTP/2: %s)', async (http2) => {
  const packed = gzipSync('tea '.repeat(1000))
  let finish: () => void
  const { url } = await startTlsServer(
    {
      '/': (_, response) => {
        finish = () => response.end(packed.subarray(9))
        response.setHeader('content-encoding', 'gzip')
        setTimeout(() => response.write(packed.subarray(0, 9)), 50)
      },
    },
    { http2 },
  )
  const lookup: LookupFunction = (...args) => setTimeout(() => toLoopback(...args), 50)
  const api = clientOf(named(url, 'api.test'), { tls: { ca }, dns: { lookup } })
  const onDownloadProgress = ({ loaded }: { loaded: number }) =>
    loaded > 9 || setTimeout(finish, 50)
  const { timing } = await api.post('/', Buffer.from('milk'), { onDownloadProgress })

  const { dns, connect, tls, wait, receive } = timing as Required<typeof timing>
  expect(Math.min(dns, wait, receive)).toBeGreaterThan(40)
  expect(Math.min(connect, tls)).toBeGreaterThan(0)
  expect(dns + connect + tls + wait + receive).toBeLessThanOrEqual(timing.total)
  expect(timing).toMatchObject({ bytesSent: 4, bytesReceived: packed.length })
  expect(Object.keys((await api.get('/ok')).timing).sort()).toEqual(EVERY_CALL)
})

it('leaves out the phases that did not happen', async () => {
  const { timing } = await clientOf((await startServer()).url).get('/ok')
  expect(Object.keys(timing).sort()).toEqual([...EVERY_CALL, 'connect'].sort())
})

it('is there on an error status, and sums what redirects sent', async () => {
  const api = clientOf((await startServer()).url)
  const response = await api.post('/redirect?code=307&to=/missing', Buffer.from('milk'))
  expect(response).toMatchObject({ status: 404, timing: { bytesSent: 8, bytesReceived: 21 } })
})
