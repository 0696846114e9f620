import { nodeTransport } from '@apiq/node'
import { CookieJar } from 'tough-cookie'
import { expect, it } from 'vitest'
import { startServer, type Route } from '../../../test/server.ts'
import { clientOf } from './support/client.ts'
import { named } from './support/network.ts'

const routes: Record<string, Route> = {
  '/set': ({ query }, response) =>
    response
      .writeHead(Number(query.get('code') ?? 302), {
        'set-cookie': query.getAll('cookie'),
        location: query.get('to') ?? '/show',
      })
      .end(),
  '*': ({ headers }, response) => response.end(headers.cookie ?? 'none'),
}

const start = async (cookies: boolean | CookieJar = true) => {
  const url = named((await startServer(routes)).url, 'www.shop.test')
  const api = clientOf(url, { cookies }, { paramsSerializer: { indexes: null } })
  const set = async (cookie: string[], more?: object) =>
    (await api.get('/set', { params: { cookie, ...more } })).data
  const show = async (path = '/show', conf?: object) => (await api.get(path, conf)).data
  return { url, set, show }
}

it('keeps no cookies unless asked to', async () => {
  expect(await (await start(false)).set(['a=1'])).toBe('none')
  expect(nodeTransport().cookies).toBeUndefined()
})

it('sends what a redirect sets, there and in later calls', async () => {
  const { set, show } = await start()
  expect(await set(['a=1', 'b=2'])).toBe('a=1; b=2')
  expect(await show()).toBe('a=1; b=2')
  expect(await show('/show', { family: 4 })).toBe('a=1; b=2')
})

it('takes cookies from an error reply, and lets a server remove one', async () => {
  const { set, show } = await start()
  await set(['a=1'], { code: 401 })
  expect(await show()).toBe('a=1')
  expect(await set(['a=; Max-Age=0'])).toBe('none')
})

it('follows path, domain and Secure, and drops a cookie for another site', async () => {
  const { url, set, show } = await start()
  const cookies = ['a=1; Path=/admin', 'b=2; Domain=shop.test', 'c=3; Secure', 'd=4', 'junk']
  expect(await set([...cookies, 'e=5; Domain=bank.test'])).toBe('b=2; d=4')
  expect(await show('/admin/x')).toBe('a=1; b=2; d=4')
  expect(await show(url.replace('www', 'img'))).toBe('b=2')
  expect(await set([], { to: url.replace('shop', 'bank') })).toBe('none')
})

it("lets a call's own cookie win over the jar's of that name", async () => {
  const { set, show } = await start()
  await set(['a=1', 'b=2'])
  expect(await show('/show', { headers: { cookie: 'a=mine' } })).toBe('a=mine; b=2')
})

it('uses a jar that it is given', async () => {
  const jar = new CookieJar()
  const { url, set } = await start(jar)
  await jar.setCookie('a=1', url)
  expect(await set(['b=2'])).toBe('a=1; b=2')
  expect(await jar.getCookieString(url)).toBe('a=1; b=2')
  expect(nodeTransport({ cookies: jar }).cookies).toBe(jar)
})
