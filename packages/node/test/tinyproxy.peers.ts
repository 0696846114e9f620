import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { findProgram } from '../../../test/programs.ts'
import { startServer } from '../../../test/server.ts'
import { clientOf } from './support/client.ts'
import { setProxyEnv } from './support/network.ts'
import { freePort, startPeer } from './support/peers.ts'
import { ca, startTlsServer } from './support/tls.ts'

const tinyproxy = findProgram('tinyproxy')

describe.skipIf(!tinyproxy)('tinyproxy', () => {
  let address: string
  let proxy: string

  beforeAll(async () => {
    const port = await freePort()
    const folder = mkdtempSync(join(tmpdir(), 'apiq-tinyproxy-'))
    const config = join(folder, 'tinyproxy.conf')
    address = `127.0.0.1:${port}`
    proxy = `http://ada:secret@${address}`
    writeFileSync(config, `Listen 127.0.0.1\nPort ${port}\nTimeout 60\nBasicAuth ada secret\n`)
    const stop = await startPeer(tinyproxy!, ['-d', '-c', config], port)
    return () => stop().then(() => rmSync(folder, { recursive: true }))
  })

  it('forwards a bulk of writes, and a redirect', async () => {
    const { url, requests } = await startServer()
    const api = clientOf(url, { proxy })
    const items = Array.from({ length: 200 }, (_, id) => ({ url: '/echo', data: { id } }))
    expect((await api.bulkPost(items)).info).toBe('')
    expect(requests).toHaveLength(200)
    expect((await api.get('/redirect?to=/ok')).data).toEqual({ ok: true })
    expect(requests.at(-1)!.headers.via).toContain('tinyproxy')
  })

  it.for([1, 2])('tunnels HTTP/%i', async (httpVersion) => {
    const { url } = await startTlsServer({}, { http2: httpVersion === 2 })
    const response = await clientOf(url, { proxy, tls: { ca } }).post('/echo', { a: 1 })
    expect(response).toMatchObject({ httpVersion, data: { body: '{"a":1}' } })
  })

  it('is refused without credentials', async () => {
    for (const { url, requests } of [await startServer(), await startTlsServer()]) {
      const api = clientOf(url, { proxy: `http://${address}`, tls: { ca } })
      expect((await api.get('/ok')).status).toBe(407)
      expect(requests).toHaveLength(0)
    }
  })

  it('is found in the environment, unless NO_PROXY names the host', async () => {
    const { url, requests } = await startServer()
    setProxyEnv({ HTTP_PROXY: proxy })
    await clientOf(url).get('/ok')
    setProxyEnv({ HTTP_PROXY: proxy, NO_PROXY: '127.0.0.1' })
    await clientOf(url).get('/ok')
    expect(requests.map(({ headers }) => 'via' in headers)).toEqual([true, false])
  })
})
