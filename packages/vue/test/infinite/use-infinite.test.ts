// @vitest-environment happy-dom
import { cache, session } from '@apiq/core/middleware'
import { ApiPlugin, useInfinite } from '@apiq/vue'
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { createApp, createSSRApp, h, KeepAlive, ref, watch, watchEffect } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { flush, manualClient } from '../../../../test/manual.ts'
import { mountWith, pass } from '../mount.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const pageOf = ({ url, config }) => Number(config.params?.page ?? /page=(\d+)/.exec(url)?.[1] ?? 1)

/** Answers with one of `rows` to a page, and a link to the next. */
function answer(attempt, rows) {
  const page = pageOf(attempt)
  const link = `<${attempt.url.split('?')[0]}?page=${page + 1}>; rel="next"`
  return attempt.reply(200, rows.slice(page - 1, page), page < rows.length ? { link } : {})
}

async function mount(setup = () => useInfinite('/rows'), options = {}) {
  const seen = []
  const mounted = await mountWith(
    () => {
      const list = setup()
      watch(list.items, (items) => seen.push(items.join('')), { flush: 'sync' })
      return list
    },
    { timeout: 0, baseURL: 'https://api.test', ...options },
  )
  onTestFinished(() => void (mounted.app._instance && mounted.app.unmount()))
  const { result: list, inFlight, sent, api } = mounted
  async function serve(rows = 'abc') {
    await flush()
    while (inFlight[0]) await answer(inFlight[0], [...rows])
  }
  return {
    ...mounted,
    list,
    seen,
    serve,
    more: (rows?) => (list.loadMore(), serve(rows)),
    text: () => list.items.value.join(''),
    pages: () => sent.filter(({ config }) => config.method === 'get').map(pageOf),
    async write() {
      void api.post('/rows')
      await flush()
      await inFlight.at(-1).reply(201)
      await pass(50)
    },
  }
}

const live = () => useInfinite('/rows', { live: true })

describe('pages', () => {
  it('loads the first at once, and follows the Link header to the end', async () => {
    const { list, serve, more, seen, pages } = await mount()
    expect([list.items.value, list.loading.value, list.done.value]).toEqual([[], true, false])
    await serve()
    expect([pages(), list.loading.value, list.done.value]).toEqual([[1], false, false])
    for (let count = 0; count < 4; count++) await more()
    expect(seen).toEqual(['a', 'ab', 'abc'])
    expect([pages(), list.loading.value, list.done.value]).toEqual([[1, 2, 3], false, true])
  })

  it.each([
    ['a link', ({ data }) => data.next && `/rows?q=x&page=${data.next}`],
    ['options', ({ data }) => data.next && { params: { page: data.next } }],
    ['a promise', async ({ data }) => data.next && { params: { page: data.next } }],
  ])('takes %s from next', async (_, next) => {
    const source = { url: '/rows', params: { q: 'x' }, headers: { 'x-team': '1' } }
    const { list, sent, text, pages } = await mount(() => useInfinite(source, { next }))
    await sent[0].reply(200, { results: ['a'], next: 2 })
    void list.loadMore()
    await flush()
    await sent[1].reply(200, { results: ['b'], next: null })
    expect([text(), pages(), list.done.value]).toEqual(['ab', [1, 2], true])
    expect(sent[1].config.headers['x-team']).toBe('1')
    expect(`${sent[1].url} ${JSON.stringify(sent[1].config.params)}`).toMatch(/q(=|":")x/)
  })

  it.each([
    [{ items: ['a'] }, undefined],
    [{ data: ['a'] }, undefined],
    [{ hits: ['a'], results: ['x'] }, ({ data }) => data.hits],
  ])('finds the items of %j', async (body, items) => {
    const { sent, text } = await mount(() => useInfinite('/rows', { items }))
    await sent[0].reply(200, body)
    expect(text()).toBe('a')
  })

  it.each([undefined, ({ data }) => data.no.such])('reports a page of no items', async (items) => {
    const { list, sent } = await mount(() => useInfinite('/rows', { items }))
    await sent[0].reply(200, '<html>')
    expect([list.error.value.kind, list.done.value]).toEqual(['validation', false])
  })

  it.each([{ next: 'next' }, { items: 'hits' }, { ssr: true }, { debounce: -1 }])(
    'refuses %j',
    (option) => {
      const client = manualClient().api
      expect(() => useInfinite('/rows', { client, ...option })).toThrow(Object.keys(option)[0])
    },
  )

  it.each([1, 2])('tries page %i again after it has failed', async (page) => {
    const { list, inFlight, serve, more, text, pages } = await mount()
    if (page === 2) await serve().then(() => void list.loadMore())
    await flush()
    await inFlight[0].reply(500)
    expect([text().length, list.done.value, list.loading.value]).toEqual([page - 1, false, false])
    expect(list.error.value).not.toBeNull()
    await more()
    expect([text().length, list.error.value]).toEqual([page, null])
    expect(pages().slice(-2)).toEqual([page, page])
  })

  it('joins a load that is under way', async () => {
    const { list, more, pages, text } = await mount()
    await more()
    const both = [list.loadMore(), list.loadMore()]
    await more()
    await Promise.all(both)
    expect([pages(), text()]).toEqual([[1, 2], 'ab'])
  })

  it('stops at a link to a page that it has read', async () => {
    const next = () => '/rows'
    const { list, serve, more, text } = await mount(() => useInfinite('/rows', { next }))
    await serve()
    await more()
    expect([text(), list.done.value, !!list.error.value]).toEqual(['a', true, true])
  })
})

describe('refresh', () => {
  it.each([
    ['refresh', 'loadMore', [1, 1, 2]],
    ['loadMore', 'refresh', [1, 2, 1, 2]],
  ])('runs %s and %s one after the other', async (first, second, expected) => {
    const { list, serve, inFlight, text, pages } = await mount()
    await serve()
    void list[first]()
    await flush()
    void list[second]()
    await flush()
    expect(inFlight).toHaveLength(1)
    await serve('xyz')
    expect([text(), pages(), list.loading.value]).toEqual(['xy', expected, false])
  })

  it('keeps all old pages if a later page fails', async () => {
    const { list, serve, more, inFlight, text } = await mount()
    await serve().then(more)
    void list.refresh()
    await flush()
    await answer(inFlight[0], [...'xyz'])
    await inFlight[0].reply(500)
    expect([text(), !!list.error.value]).toEqual(['ab', true])
  })

  it('follows a list that shrinks, and grows again', async () => {
    const { list, serve, more, text } = await mount()
    await serve().then(more).then(more)
    void list.refresh()
    await serve('a')
    expect([text(), list.done.value, list.error.value]).toEqual(['a', true, null])
    void list.refresh()
    await serve('abcd')
    expect([text(), list.done.value]).toEqual(['abc', false])
  })

  it('is tried again by loadMore, as the "Try again" of the docs expects', async () => {
    const { list, serve, more, inFlight, text } = await mount()
    await serve('a')
    void list.refresh()
    await flush()
    await inFlight[0].reply(500)
    await more('x')
    expect([text(), list.error.value]).toEqual(['x', null])
  })

  it('goes past the cache, which a new list reads', async () => {
    const url = ref('/rows')
    const { list, serve, more, text, pages } = await mount(() => useInfinite(url), {
      middleware: [cache({ ttl: 60_000 })],
    })
    await serve().then(more)
    void list.refresh()
    await serve('xyz')
    for (url.value of [null, '/rows']) await flush()
    await more()
    expect([text(), pages()]).toEqual(['xy', [1, 2, 1, 2]])
  })
})

describe('live', () => {
  it('refreshes the pages on show after a write, in one step', async () => {
    const { serve, more, write, seen, pages } = await mount(live)
    await serve().then(more).then(write)
    await serve('xyz')
    await write()
    await serve('xyz')
    await pass(60_000)
    expect(seen).toEqual(['a', 'ab', 'xy'])
    expect(pages()).toEqual([1, 2, 1, 2, 1, 2])
  })

  it('keeps in mind a write that ends while a page loads', async () => {
    const { list, serve, write, text } = await mount(live)
    await serve()
    void list.loadMore()
    await write()
    await serve()
    await pass(50)
    await serve('xyz')
    expect(text()).toBe('xy')
  })

  it('asks again after an outage, with backoff, for the failed page too', async () => {
    const { list, serve, inFlight, text } = await mount(live)
    await serve()
    void list.loadMore()
    for (const wait of [1000, 2000]) {
      await flush()
      await inFlight[0].drop()
      await pass(wait - 1)
      expect([inFlight.length, text()]).toEqual([0, 'a'])
      await pass(wait / 4 + 2)
    }
    await serve()
    expect([text(), list.error.value]).toEqual(['ab', null])
  })

  it('still owes a refresh that met an outage once a further page has loaded', async () => {
    const { serve, more, write, inFlight, text } = await mount(live)
    await serve().then(write)
    await inFlight[0].reply(503)
    await more('xyz')
    await pass(60_000)
    await serve('xyz')
    expect(text()).toMatch(/^x/)
  })
})

describe.each([false, true])('with live: %s', (live) => {
  it('starts over for a new source, and cancels what the old one loads', async () => {
    const url = ref('/rows')
    const { list, serve, sent, text, urls } = await mount(() => useInfinite(url, { live }))
    await serve()
    const loads = [list.loadMore(), list.refresh()]
    await flush()
    url.value = '/other'
    await flush()
    await Promise.all(loads)
    expect([text(), list.loading.value, list.error.value]).toEqual(['', true, null])
    await serve('xyz')
    expect([text(), sent[1].aborted, urls().slice(2)]).toEqual(['x', true, ['/other']])
    url.value = null
    await flush()
    expect([text(), list.loading.value, list.done.value]).toEqual(['', false, true])
  })

  it.each(['nothing', 'loadMore', 'refresh'])(
    "shows no row of one user's to the next, who comes during %s",
    async (action) => {
      const login = session()
      await login.signIn({ access: 'ann', user: 'ann' })
      const { list, serve, more, sent, seen, text } = await mount(
        () => useInfinite('/rows', { live }),
        { middleware: [cache({ ttl: 60_000 }), login] },
      )
      await serve().then(more)
      void list[action]?.()
      await flush()
      const before = sent.length
      void login.signIn({ access: 'bob', user: 'bob' })
      expect([text(), list.loading.value]).toEqual(['', true])
      await pass(2000)
      await serve('xyz')
      await more('xyz')
      expect([seen, list.loading.value]).toEqual([['a', 'ab', '', 'x', 'xy'], false])
      const tokens = sent.slice(before).map(({ config }) => config.headers.Authorization)
      expect(tokens).toEqual(['Bearer bob', 'Bearer bob'])
    },
  )

  it('cancels its page with its component, and sends no more', async () => {
    const { list, app, sent } = await mount(() => useInfinite('/rows', { live, poll: 1000 }))
    const queued = list.refresh()
    app.unmount()
    await Promise.all([queued, list.loadMore(), list.refresh()])
    await pass(60_000)
    expect(sent.map(({ aborted }) => aborted)).toEqual([true])
  })

  it('keeps its items through cancelAll, and can go on', async () => {
    const { list, api, serve, more, text, pages } = await mount(() =>
      useInfinite('/rows', { live }),
    )
    await serve()
    void list.loadMore()
    await flush()
    api.cancelAll()
    await pass(60_000)
    expect([text(), list.loading.value, pages()]).toEqual(['a', false, [1, 2]])
    await more()
    expect([text(), list.error.value]).toEqual(['ab', null])
  })

  it('drops the rows of a user who leaves while it is kept alive, and waits to be shown', async () => {
    const [user, shown] = [ref('ann'), ref(true)]
    const { api, sent } = manualClient({ user: () => user.value })
    let list
    const Page = { setup: () => ((list = useInfinite('/rows', { live })), () => 'page') }
    const Other = { render: () => 'other' }
    const app = createApp({ render: () => h(KeepAlive, [h(shown.value ? Page : Other)]) })
    app.use(ApiPlugin, { client: api }).mount(document.createElement('div'))
    onTestFinished(() => app.unmount())
    await flush()
    await sent[0].reply(200, ['a'])
    for (shown.value of [false, true, false]) await pass(2000)
    expect([list.items.value, sent.length]).toEqual([['a'], 1])
    user.value = 'bob'
    await pass(2000)
    expect([list.items.value, sent.length]).toEqual([[], 1])
    shown.value = true
    await pass(2000)
    await sent[1].reply(200, ['x'])
    expect([list.items.value, list.loading.value, sent.length]).toEqual([['x'], false, 2])
  })
})

it('debounces a changing source, but not the first load or refresh()', async () => {
  const url = ref('/a')
  const { list, urls } = await mount(() => useInfinite(url, { debounce: 300 }))
  for (url.value of ['/b', '/c']) await pass(299)
  expect(urls()).toEqual(['/a'])
  await pass(1)
  url.value = '/d'
  void list.refresh()
  await flush()
  expect(urls()).toEqual(['/a', '/c', '/d'])
  await pass(1000)
  expect(urls()).toHaveLength(3)
})

it('renders as loading on a server, sends nothing, and loads once it has hydrated', async () => {
  const complaints = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
  const { api, sent } = manualClient()
  const Page = {
    setup() {
      const { items, loading, done } = live()
      return () => h('p', `${items.value.length} ${loading.value} ${done.value}`)
    },
  }
  const makeApp = () => createSSRApp(Page).use(ApiPlugin, { client: api })
  const page = document.createElement('div')
  page.innerHTML = await renderToString(makeApp())
  await flush()
  expect([page.textContent, sent]).toEqual(['0 true false', []])
  const app = makeApp()
  app.mount(page)
  onTestFinished(() => app.unmount())
  await flush()
  await sent[0].reply(200, ['a'])
  expect(page.textContent).toBe('1 false true')
  for (const complaint of complaints) expect(complaint).not.toHaveBeenCalled()
})

describe('in an effect', () => {
  const mountEffect = (effect) =>
    mount(() => {
      const list = useInfinite('/rows')
      watchEffect(() => void effect(list))
      return list
    })

  it.each(['loadMore', 'refresh'])('%s does not set the effect off again', async (action) => {
    const effect = vi.fn((list) => list[action]())
    const { serve, more } = await mountEffect(effect)
    await serve().then(more)
    expect(effect).toHaveBeenCalledOnce()
  })

  it('loadMore goes on to the next page as soon as loading has ended', async () => {
    const { serve, text } = await mountEffect(
      ({ loading, done, loadMore }) => !loading.value && !done.value && loadMore(),
    )
    await serve()
    expect(text()).toBe('abc')
  })

  it('loadMore goes on to the next page as soon as the items show', async () => {
    const { serve, text } = await mountEffect(
      ({ items, loadMore }) => items.value.length < 3 && loadMore(),
    )
    await serve()
    expect(text()).toBe('abc')
  })
})
