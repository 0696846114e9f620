import { Readable } from 'node:stream'
import { expect, it } from 'vitest'
import { startServer } from '../../../test/server.ts'
import { clientOf, eventually } from './support/client.ts'
import { named, socketsOf } from './support/network.ts'
import { ca, startTlsServer } from './support/tls.ts'

const to = (url: string, code = 302): string =>
  `/redirect?code=${code}&to=${encodeURIComponent(url)}`

it.for([
  [301, 'POST', 'GET'],
  [302, 'POST', 'GET'],
  [302, 'PUT', 'PUT'],
  [303, 'PUT', 'GET'],
  [307, 'POST', 'POST'],
  [308, 'PATCH', 'PATCH'],
] as const)('follows a %i to a %s with %s', async ([code, method, next]) => {
  const { url, requests } = await startServer()
  await clientOf(url).call({ url: to('/ok', code), method, data: new Blob(['tea']) })
  const { body, headers } = requests[1]!
  expect([requests[1]!.method, `${body}`, headers['content-length']]).toEqual(
    next === 'GET' ? [next, '', undefined] : [next, 'tea', '3'],
  )
})

it('puts the chain on the response, and stays on one connection', async () => {
  const { url, server } = await startServer()
  const sockets = socketsOf(server)
  const api = clientOf(url)
  const second = to('/ok', 308)
  expect(await api.get(to(second, 301))).toMatchObject({
    url: `${url}/ok`,
    redirects: [
      { url: url + to(second, 301), status: 301 },
      { url: url + second, status: 308 },
    ],
  })
  expect(await api.get('/ok')).not.toHaveProperty('redirects')
  expect(sockets).toHaveLength(1)
})

it('gives a limit failure after maxRedirects', async () => {
  const api = clientOf((await startServer()).url, {}, { maxRedirects: 1 })
  expect((await api.get(to('/ok'))).success).toBe(true)
  expect((await api.get(to(to('/ok')))).error?.kind).toBe('limit')
})

it('carries no credential to another origin, nor back from it', async () => {
  const [home, away] = [await startServer(), await startServer()]
  const api = clientOf(home.url, {}, { headers: { 'X-Key': 'secret' } })
  api.setAuthorization('secret')
  const headers = { Cookie: 'id=secret', 'Proxy-Authorization': 'secret' }
  expect((await api.get(to(to(away.url + to(`${home.url}/ok`))), { headers })).success).toBe(true)
  expect(home.requests[1]!.headers).toMatchObject({ cookie: 'id=secret', 'x-key': 'secret' })
  expect(JSON.stringify([away.requests[0]!.headers, home.requests[2]!.headers])).not.toMatch(
    'secret',
  )
})

it('refuses another host with sameHost, and allows another port', async () => {
  const [home, away] = [await startServer(), await startServer()]
  const api = clientOf(home.url, { redirects: { sameHost: true } })
  const refused = await api.get(to(`${named(away.url, 'other.test')}/ok`))
  expect(refused.error?.kind).toBe('limit')
  expect(refused.info).toContain('redirects.sameHost')
  expect(away.requests).toHaveLength(0)
  expect((await api.get(to(`${away.url}/ok`))).success).toBe(true)
})

it.for([{}, { family: 4 }] as const)('refuses a downgrade if told to, with %j', async (conf) => {
  const [secure, plain] = [await startTlsServer(), await startServer()]
  const strict = clientOf(secure.url, { tls: { ca }, redirects: { downgrade: false } }, conf)
  expect((await strict.get(to(`${plain.url}/ok`))).info).toContain('redirects.downgrade')
  expect(plain.requests).toHaveLength(0)
  expect((await strict.get(plain.url + to(`${secure.url}/ok`))).success).toBe(true)
  expect((await clientOf(secure.url, { tls: { ca } }).get(to(`${plain.url}/ok`))).success).toBe(
    true,
  )
})

it('refuses to send a stream twice, rather than send it empty', async () => {
  const { url, requests } = await startServer()
  const api = clientOf(url)
  expect((await api.post(to('/ok', 307), Readable.from(['tea']))).info).toContain('sent twice')
  expect(requests).toHaveLength(1)
  expect((await api.post(to('/ok', 303), Readable.from(['tea']))).success).toBe(true)
})

it('goes where beforeRedirect says', async () => {
  const [home, away] = [await startServer(), await startServer()]
  const response = await clientOf(home.url).get(to('/missing'), {
    beforeRedirect: (next) => Object.assign(next, { port: new URL(away.url).port, path: '/ok' }),
  })
  expect(response).toMatchObject({ success: true, url: `${away.url}/ok` })
})

it('reads a location in raw UTF-8', async () => {
  const location = Buffer.from('/echo?q=é').toString('latin1')
  const { url } = await startServer({ '/': (_, reply) => reply.writeHead(302, { location }).end() })
  expect((await clientOf(url).get()).url).toBe(`${url}/echo?q=%C3%A9`)
})

it('does not wait for the body of a redirect', async () => {
  const { url, requests } = await startServer({
    '/': (_, response) => response.writeHead(302, { location: '/ok' }).write('endless'),
  })
  expect((await clientOf(url).get()).success).toBe(true)
  await eventually(() => expect(requests[0]!.aborted).toBe(true))
})

it('gives a 3xx with no location as it is', async () => {
  const response = await clientOf((await startServer()).url).get('/status?code=302')
  expect(response).toMatchObject({ status: 302, error: { kind: 'http' } })
})

it.for(['//', '\\\\', '/\\'])(
  "keeps the caller's Host from another origin after %s",
  async (start) => {
    const [home, away] = [await startServer(), await startServer()]
    const { host } = new URL(away.url)
    await clientOf(home.url).get(to(to(`${start}${host}/ok`)), { headers: { Host: 'inner.test' } })
    expect([home.requests[1]!.headers.host, away.requests[0]!.headers.host]).toEqual([
      'inner.test',
      host,
    ])
  },
)
