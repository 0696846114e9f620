import { describe, expect, it, vi } from 'vitest'
import { browserWith, chromiumPath } from '../../../../test/browser.ts'
import { json, startServer } from '../../../../test/server.ts'

// The functions given to `evaluate` run in the page, where this is a global.
declare const apiq

const CORS = { 'access-control-allow-origin': '*' }

const routes = {
  '/': (_, response) =>
    response
      .writeHead(200, { 'content-type': 'text/html', 'set-cookie': 'session=1' })
      .end('<link rel="icon" href="data:,">'),
  '/open': (_, response) => json(response, {}, 200, CORS),
  '/empty': (_, response) => response.writeHead(204).end(),
  '/legacy': (_, response) =>
    response.writeHead(200, { 'content-type': 'application/json' }).end('"\x805"', 'latin1'),
  // Chromium reads on for five seconds after a cancel if it may reuse the connection.
  '/quiet': (_, response) =>
    response
      .writeHead(200, { 'content-type': 'text/event-stream', connection: 'close' })
      .write('x'),
  '/drip': ({ query }, response) => {
    let left = Number(query.get('n') ?? Infinity)
    response.writeHead(200, { 'content-type': 'text/event-stream' })
    const timer = setInterval(() => (left-- ? response.write('é') : response.end()), 25)
    response.on('close', () => clearInterval(timer))
  },
  '/size': ({ body }, response) => json(response, body.length),
}

describe.skipIf(!chromiumPath)('replies in Chromium', () => {
  const openProfile = browserWith(
    `import * as core from '../../src/index.ts'; window.apiq = core`,
    import.meta.dirname,
  )
  const open = async () => {
    const server = await startServer(routes)
    const tab = await (await openProfile()).newPage()
    await tab.goto(server.url)
    return { server, tab }
  }

  describe.each(['xhr', 'fetch'])('on %s', (adapter) => {
    it('gives the final URL, and sends no preflight for idleTimeout', async () => {
      const [{ tab }, other] = await Promise.all([open(), startServer(routes)])
      const to = `${other.url}/open`
      const seen = await tab.evaluate(
        async ([adapter, to]) => {
          const api = apiq.createApi({ adapter, idleTimeout: 5000 })
          const responses = [
            await api.get('/redirect', { params: { to } }),
            await api.get(to),
            await api.post(to),
            await api.get('/empty'),
          ]
          return [responses[0].url, ...responses.map(({ info }) => info)]
        },
        [adapter, to],
      )
      expect(seen).toEqual([to, '', '', '', ''])
      expect(other.requests.map(({ method }) => method)).toEqual(['GET', 'GET', 'POST'])
    })

    it('warns of a legacy encoding, and reads it with responseEncoding', async () => {
      const { tab } = await open()
      const seen = await tab.evaluate(async (adapter) => {
        const api = apiq.createApi({ adapter })
        const { warnings } = await api.get('/legacy')
        return [warnings, (await api.get('/legacy', { responseEncoding: 'windows-1252' })).data]
      }, adapter)
      expect(seen).toEqual([[expect.stringContaining('responseEncoding')], '€5'])
    })

    it('lets a moving download finish under idleTimeout, and names it otherwise', async () => {
      const { tab } = await open()
      const seen = await tab.evaluate(async (adapter) => {
        const api = apiq.createApi({ adapter, timeout: 700 })
        const idle = { idleTimeout: 700 }
        const responses = await Promise.all([
          api.get('/drip?n=80', idle),
          api.post('/size', new Uint8Array(1e5), idle),
          api.get('/quiet', idle),
          api.get('/drip'),
          api.get('/hang'),
        ])
        return responses.map(({ info }) => info.split('failed: ')[1] ?? '')
      }, adapter)
      expect(seen).toEqual([
        '',
        '',
        'timed out after 700 ms of silence',
        expect.stringContaining('set idleTimeout'),
        'timed out after 700 ms',
      ])
    })

    it('gives streams, and frees the slot of a quiet one that is cancelled', async () => {
      const { tab, server } = await open()
      const seen = await tab.evaluate(async (adapter) => {
        const api = apiq.createApi({ adapter, timeout: 0, responseType: 'stream' }).extend()
        api.axios.interceptors.response.use((reply) => reply)
        for (let count = 0; count < 8; count++) {
          const reader = (await api.get('/quiet')).data.getReader()
          await reader.read()
          await reader.cancel()
        }
        const whole = await new Response((await api.get('/drip?n=3')).data).text()
        const others = [await api.get('/missing'), await api.get('/empty')]
        await api.onIdle()
        return [whole, others[0].data, others[1].info]
      }, adapter)
      expect(seen).toEqual(['ééé', { error: 'not found' }, ''])
      await vi.waitUntil(() => server.inFlight === 0, 5000)
    })

    it('takes a reply that came while the page was blocked', async () => {
      const { tab } = await open()
      const info = await tab.evaluate(async (adapter) => {
        const call = apiq.createApi({ adapter, timeout: 500 }).get('/slow?ms=100')
        await new Promise((resolve) => setTimeout(resolve, 20))
        for (const end = Date.now() + 2500; Date.now() < end;);
        return (await call).info
      }, adapter)
      expect(info).toBe('')
    })
  })

  it('sends for a stream what XMLHttpRequest would have sent', async () => {
    const { tab } = await open()
    const echo = await tab.evaluate(async () => {
      const conf = { responseType: 'stream', withCredentials: false, onUploadProgress() {} }
      return new Response((await apiq.createApi().post('/echo', { a: 1 }, conf)).data).json()
    })
    expect(echo).toMatchObject({ body: '{"a":1}', headers: { cookie: 'session=1' } })
  })

  it('lets onDownloadProgress read responseText', async () => {
    const { tab } = await open()
    for (const responseType of ['text', undefined]) {
      const { texts, data } = await tab.evaluate(async (responseType) => {
        const texts = []
        const onDownloadProgress = ({ event }) => texts.push(event.target.responseText)
        const { data } = await apiq.default.get('/drip?n=20', { responseType, onDownloadProgress })
        return { texts, data }
      }, responseType)
      expect(texts[0].length).toBeLessThan(20)
      expect([texts.at(-1), data]).toEqual(Array(2).fill('é'.repeat(20)))
    }
  })

  it('finishes a 3 MB upload on a slow line under idleTimeout', async () => {
    const { tab } = await open()
    const devtools = await tab.context().newCDPSession(tab)
    const line = { offline: false, latency: 0, downloadThroughput: -1, uploadThroughput: 1e6 }
    await devtools.send('Network.enable')
    await devtools.send('Network.emulateNetworkConditions', line)
    const seen = await tab.evaluate(async () => {
      const api = apiq.createApi({ timeout: 1000 })
      const body = new Blob([new Uint8Array(3e6)])
      const { info } = await api.put('/size', body)
      return [info, (await api.put('/size', body, { idleTimeout: 1000 })).data]
    })
    expect(seen).toEqual([expect.stringContaining('set idleTimeout'), 3e6])
  })
})
