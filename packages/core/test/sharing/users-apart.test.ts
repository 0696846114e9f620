import { createApi } from '@apiq/core'
import { auth, batch, cache, dedupe } from '@apiq/core/middleware'
import { nodeTransport } from '@apiq/node'
import axios from 'axios'
import { AsyncLocalStorage } from 'node:async_hooks'
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { flush, manualClient } from '../../../../test/manual.ts'
import { json, startServer } from '../../../../test/server.ts'

// Most ways here keep the middleware from sharing, which it warns of.
beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}))

const startWhoAmI = () =>
  startServer({
    '/me': ({ headers, query }, response) => {
      const basic = headers.authorization?.match(/^Basic (.*)/)?.[1]
      const words = [basic && atob(basic), headers.authorization, headers['x-key'], headers.cookie]
      json(response, [...words, query.get('key')].join().match(/ann|bob/)?.[0] ?? 'nobody')
    },
    '/login': ({ body }, response) => json(response, {}, 200, { 'set-cookie': `user=${body}` }),
  })

const withHeader = (name) => (request, next) =>
  next({ ...request, headers: { ...request.headers, 'X-Key': name } })
const intercepted = (api, change) => {
  const child = api.extend()
  child.axios.interceptors.request.use((config) => (change(config), config))
  return child
}

/** Each way to make a client that is sent as `name`, on top of one that has the middleware. */
const ways = {
  'a header': (api, name) => api.extend({ headers: { 'X-Key': name } }),
  'a header function': (api, name) => api.extend({ headers: { 'X-Key': async () => name } }),
  'a header group': (api, name) => api.extend({ headers: { get: { 'X-Key': name } } }),
  'a cookie header': (api, name) => api.extend({ headers: { Cookie: `user=${name}` } }),
  'a param': (api, name) => api.extend({ params: { key: name } }),
  'basic auth': (api, name) => ({
    get: (path) => api.get(path, { auth: { username: name, password: 'pw' } }),
  }),
  'the user part': (api, name) =>
    api.extend({ baseURL: api.baseURL.replace('//', `//${name}:pw@`) }),
  'auth, added later': (api, name) => api.extend().use(auth({ getToken: () => name })),
  'middleware, added later': (api, name) => api.extend().use(withHeader(name)),
  'middleware that goes innermost': (api, name) =>
    api
      .extend()
      .use((request, next) =>
        next({ ...request, middleware: [...request.middleware, withHeader(name)] }),
      ),
  "an interceptor's header": (api, name) => intercepted(api, (c) => c.headers.set('X-Key', name)),
  "an interceptor's param": (api, name) => intercepted(api, (c) => (c.params = { key: name })),
  "an interceptor's basic auth": (api, name) =>
    intercepted(api, (c) => (c.auth = { username: name, password: 'pw' })),
  "axios's default headers": (api, name) => {
    const child = api.extend()
    child.axios.defaults.headers.common['X-Key'] = name
    return child
  },
  "axios's default auth": (api, name) => {
    const child = api.extend()
    child.axios.defaults.auth = { username: name, password: 'pw' }
    return child
  },
  "axios's default params": (api, name) => {
    const child = api.extend()
    child.axios.defaults.params = { key: name }
    return child
  },
  // As a transport with a client certificate does, it adds what the request never shows.
  'an adapter': (api, name) =>
    api.extend({
      adapter: (config) =>
        axios.getAdapter('http')({ ...config, headers: config.headers.concat({ 'X-Key': name }) }),
    }),
  'a cookie jar': async (api, name) => {
    const child = api.extend({ adapter: nodeTransport({ cookies: true }) })
    await child.post('/login', name)
    return child
  },
}

describe.each([
  ['cache', () => [cache()]],
  ['dedupe', () => [dedupe()]],
  ['dedupe and cache', () => [dedupe(), cache()]],
])('%s', (_, middleware) => {
  it.each(Object.keys(ways))('keeps apart users who differ by %s', async (way) => {
    const { url } = await startWhoAmI()
    const api = createApi({ baseURL: url, middleware: middleware() })
    const clients = [await ways[way](api, 'ann'), await ways[way](api, 'bob'), api]
    const names = ['ann', 'bob', 'nobody']
    const ask = async (client) => (await client.get('/me')).data
    expect([await ask(clients[0]), await ask(clients[1])]).toEqual(['ann', 'bob'])
    expect(await Promise.all(clients.map(ask))).toEqual(names)
  })

  it.each(Object.keys(ways))("gives nobody's reply to no user who has %s", async (way) => {
    const { url } = await startWhoAmI()
    const api = createApi({ baseURL: url, middleware: middleware() })
    const ann = await ways[way](api, 'ann')
    const replies = await Promise.all([api.get('/me'), ann.get('/me')])
    replies.push(await ann.get('/me'))
    expect(replies.map(({ data }) => data)).toEqual(['nobody', 'ann', 'ann'])
  })

  it.each(['an interceptor', 'a cookie jar'])('sees a sign-in by %s of a parent', async (way) => {
    const { url } = await startWhoAmI()
    const adapter = nodeTransport({ cookies: way === 'a cookie jar' })
    const parent = createApi({ baseURL: url, adapter, middleware: middleware() })
    let name = ''
    if (!adapter.cookies) {
      parent.axios.interceptors.request.use((config) => (config.headers.set('X-Key', name), config))
    }
    const api = parent.extend()
    api.axios.interceptors.response.use((response) => response)
    expect((await api.get('/me')).data).toBe('nobody')
    name = 'ann'
    await adapter.cookies?.setCookie('user=ann', url)
    expect((await api.get('/me')).data).toBe('ann')
  })

  it('does not file a reply under the user who was signed in while it waited', async () => {
    const { url } = await startWhoAmI()
    const api = createApi({ middleware: middleware(), baseURL: url })
    const [first, second] = [api.extend(), api.extend()]
    for (const child of [first, second]) child.setAuthorization('ann')
    api.pause()
    const calls = [first.get('/me'), second.get('/me')]
    await flush()
    first.setAuthorization('bob')
    api.resume()
    expect((await Promise.all(calls)).map(({ data }) => data)).toEqual(['bob', 'ann'])
    expect((await second.get('/me')).data).toBe('ann')
  })
})

it('shares among the calls that `user` gives one name, whatever an interceptor adds', async () => {
  const { url, requests } = await startWhoAmI()
  let name = 'ann'
  const user = () => name
  const base = createApi({ baseURL: url, middleware: [cache({ user }), dedupe({ user })] })
  const api = intercepted(base, (config) => config.headers.set('X-Key', name))
  for (name of ['ann', 'bob', 'ann']) {
    const { data } = await api.bulkGet(['/me', '/me'])
    expect(data.map((response) => response.data)).toEqual([name, name])
  }
  expect(requests).toHaveLength(2)
})

it("skips the cache when axios's defaults get a token in the same tick as the call", async () => {
  const adapter = async ({ headers }) => ({ status: 200, data: headers.Authorization ?? 'nobody' })
  const api = createApi({ adapter, middleware: [cache()] })
  await api.get('/me')
  expect(await api.get('/me')).toMatchObject({ data: 'nobody', cached: true })
  const call = api.get('/me')
  api.axios.defaults.headers.common.Authorization = 'ann'
  expect((await call).data).toBe('ann')
})

it('refuses a `user` that would be the same text for everyone', async () => {
  const { api } = manualClient({ middleware: [cache({ user: async () => 'ann' })] })
  expect((await api.get('/a')).info).toMatch('the result of user must be a string or a number')
})

it.each([304, 503])("does not answer bob's %i with ann's entry", async (status) => {
  const middleware = [cache({ ttl: 0, staleIfError: true })]
  const { api, sent, drain } = manualClient({ middleware })
  api.setAuthorization('ann')
  api.get('/me')
  await flush()
  await sent[0].reply(200, 'ann', { etag: '"1"' })
  api.pause()
  const call = api.get('/me')
  await flush()
  api.setAuthorization('bob')
  api.resume()
  await flush()
  await sent[1].reply(status, '')
  await drain()
  expect((await call).data).not.toBe('ann')
})

it.each(Object.keys(ways).filter((way) => way !== 'a param'))(
  'never batches users who differ by %s',
  async (way) => {
    const { url } = await startWhoAmI()
    const batching = batch({
      when: ({ method }) => method === 'get',
      combine: () => ({ url: '/me', method: 'get' }),
      split: ({ data }, requests) => requests.map(() => ({ data })),
    })
    // With `auth`, all children have the same header function.
    const api = createApi({ baseURL: url, middleware: [auth({ getToken: () => null }), batching] })
    const clients = [await ways[way](api, 'ann'), await ways[way](api, 'bob'), api]
    const replies = await Promise.all(clients.map((client) => client.get('/me')))
    expect(replies.map(({ data }) => data)).toEqual(['ann', 'bob', 'nobody'])
  },
)

describe('batch, where one interceptor takes each token from the async context', () => {
  async function callAs(names, named) {
    const { url, requests } = await startWhoAmI()
    const visitor = new AsyncLocalStorage()
    const api = createApi({ baseURL: url }).use(
      batch({
        combine: () => ({ url: '/me', method: 'get' }),
        split: ({ data }, calls) => calls.map(() => ({ data })),
        ...(named && { user: () => visitor.getStore() }),
      }),
    )
    api.axios.interceptors.request.use((config) => {
      config.headers.Authorization = visitor.getStore()
      return config
    })
    const replies = await Promise.all(names.map((name) => visitor.run(name, () => api.get('/a'))))
    return { replies, sent: requests.length }
  }

  it('sends each call as its own user, and says how to merge them', async () => {
    const { replies } = await callAs(['ann', 'bob'], false)
    expect(replies.map(({ data }) => data)).toEqual(['ann', 'bob'])
    expect(replies[1].warnings).toEqual([expect.stringMatching(/`batch`.*interceptor.*`user`/)])
  })

  it("merges each user's calls once the user is named", async () => {
    const { replies, sent } = await callAs(['ann', 'bob', 'ann', 'bob'], true)
    expect(replies.map(({ data }) => data)).toEqual(['ann', 'bob', 'ann', 'bob'])
    expect([sent, replies[0].warnings]).toEqual([2, undefined])
  })
})

it('does not file a reply under the `user` who signed in while it was on its way', async () => {
  let name = 'ann'
  const { api, sent, drain } = manualClient({ middleware: [cache({ user: () => name })] })
  api.get('/me')
  await flush()
  name = 'bob'
  await sent[0].reply(200, 'ann')
  const call = api.get('/me')
  await drain()
  expect((await call).data).not.toBe('ann')
})

it("does not file a reply under a page's cookies that changed while it waited", async () => {
  const document = { cookie: 'user=ann' }
  vi.stubGlobal('location', new URL('http://a.test/')).stubGlobal('document', document)
  onTestFinished(() => void vi.unstubAllGlobals())
  const adapter = async () => ({ status: 200, headers: {}, data: document.cookie })
  const api = createApi({ adapter, middleware: [cache()] })
  api.pause()
  const call = api.get('/me')
  await flush()
  document.cookie = 'user=bob'
  api.resume()
  await call
  document.cookie = 'user=ann'
  expect((await api.get('/me')).data).toBe('user=ann')
})

it('shares with a child, until that has a response interceptor of its own', async () => {
  const { url } = await startWhoAmI()
  const adapter = nodeTransport({ cookies: true })
  const api = createApi({ baseURL: url, adapter, middleware: [cache()] })
  const child = api.extend()
  const { interceptors } = child.axios
  await api.get('/me')
  expect((await child.get('/me')).cached).toBe(true)
  interceptors.response.use((response) => ({ ...response, data: 'changed' }))
  expect([(await child.get('/me')).data, (await api.get('/me')).data]).toEqual([
    'changed',
    'nobody',
  ])
})

it.each([cache, dedupe])('times out under %o when getToken hangs', async (make) => {
  const middleware = [make(), auth({ getToken: () => new Promise(() => {}) })]
  const { api } = manualClient({ middleware, timeout: 20 })
  expect((await api.get('/a')).error.kind).toBe('timeout')
})
