// @vitest-environment happy-dom
import { auth, cache, tokenStore } from '@apiq/core/middleware'
import { ApiPlugin, useApi, useBulk, useRequest } from '@apiq/vue'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { createApp, effectScope, ref, watch } from 'vue'
import { flush } from '../../../../test/manual.ts'
import { composables, mount } from '../mount.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

async function pass(ms: number) {
  await vi.advanceTimersByTimeAsync(ms)
  await flush()
}

function showTab(shown: boolean) {
  vi.spyOn(document, 'visibilityState', 'get').mockReturnValue(shown ? 'visible' : 'hidden')
  document.dispatchEvent(new Event('visibilitychange'))
}

const readsOf = (sent) => sent.filter(({ config }) => config.method === 'get')

describe.each(composables)('%s', (_, use) => {
  const live = (source: unknown) => use(() => source, { live: true })

  describe('live', () => {
    it('keeps the last good data through a refresh and a failure', async () => {
      const { result, sent } = await mount(() =>
        use(() => ({ url: '/a', schema: (data) => data }), { live: true }),
      )
      await sent[0]!.reply(200, 'good')
      const loadedAt = Date.now()
      await pass(1000)
      void result.refresh()
      await flush()
      expect([result.data.value, result.loading.value]).toEqual(['good', true])
      await sent[1]!.drop()
      expect([result.data.value, result.error.value?.kind]).toEqual(['good', 'network'])
      expect(result.updatedAt.value).toBe(loadedAt)

      void result.refresh()
      await flush()
      await sent[2]!.reply(200, 'new')
      expect([result.data.value, result.error.value]).toEqual(['new', null])
      expect(result.updatedAt.value).toBe(loadedAt + 1000)
    })

    it("does not show one source's data under another's error", async () => {
      const id = ref(1)
      const { result, sent } = await mount(() => use(() => `/users/${id.value}`, { live: true }))
      await sent[0]!.reply()
      id.value = 2
      await flush()
      await sent[1]!.reply(404)
      expect([result.data.value, result.error.value?.status]).toEqual([undefined, 404])
    })

    it("drops a user's data and read at once on sign-out, and asks again", async () => {
      const tokens = tokenStore()
      await tokens.setToken('ann')
      const { result, sent } = await mount(() => live('/me'), { middleware: [auth(tokens)] })
      await sent[0]!.reply(200, 'ann')
      void result.refresh()
      await flush()
      void tokens.setToken(null)
      expect([result.data.value, result.updatedAt.value]).toEqual([undefined, undefined])
      await pass(100)
      expect([sent[1]!.aborted, result.loading.value]).toEqual([true, true])
      expect(sent[2]!.config.headers.get('authorization')).toBeFalsy()
      await sent[2]!.reply(401)
      await pass(60_000)
      expect([result.data.value, result.error.value?.status, sent.length]).toEqual([
        undefined,
        401,
        3,
      ])
    })

    it.each([
      ['/users/1', {}, 2],
      ['/users/2', {}, 1],
      ['/users/2', { invalidates: ['/users/1'] }, 2],
      ['/users/1', { invalidates: false }, 1],
    ])('after a write to %s with %j has read %i times', async (path, conf, count) => {
      const { api, sent, drain } = await mount(() => live('/users/1/posts?page=2'))
      void api.put(path, {}, conf)
      await drain()
      await pass(100)
      expect(readsOf(sent)).toHaveLength(count)
    })

    it('reads again when a write ends during a read', async () => {
      const { api, result, sent } = await mount(() => live('/users'))
      void api.post('/users')
      await flush()
      await sent[1]!.reply()
      await pass(100)
      await sent[0]!.reply(200, 'old')
      await pass(100)
      await sent[2]!.reply(200, 'new')
      expect(result.data.value).toBe('new')
    })

    it('costs a bulk of 1,000 writes a few refreshes, and ends on the newest state', async () => {
      const { api, result, sent, inFlight } = await mount(() => live('/users'))
      let written = 0
      const answer = ({ config, reply }) =>
        reply(200, config.method === 'get' ? written : ++written)
      void api.bulkPut(Array.from({ length: 1000 }, (_, id) => `/users/${id}`))
      await flush()
      for (let round = 0; round < 300; round++) {
        await Promise.all([...inFlight].map(answer))
        await pass(40)
      }
      expect(result.data.value).toBe(1000)
      expect(readsOf(sent).length).toBeLessThanOrEqual(5)
    })

    it('brakes a write that each new reply sets off, and still shows a real one', async () => {
      vi.spyOn(console, 'warn').mockImplementation(() => {})
      const { api, sent, inFlight } = await mount(() => {
        const client = useApi()
        watch(live('/views').data, () => client.post('/views'))
      })
      const answerFor = async (ms: number) => {
        for (let time = 0; time < ms; time += 250) {
          while (inFlight[0]) await inFlight[0].reply(200, sent.length)
          await pass(250)
        }
      }
      await answerFor(50_000)
      const count = readsOf(sent).length
      expect(count).toBeLessThan(13)
      await api.invalidate('/views')
      await pass(100)
      expect(readsOf(sent)).toHaveLength(count + 1)
    })

    describe('under a write for each reply', () => {
      /** Answers each read with new data, and each write after `writeTime`. */
      async function start(setup: () => unknown, writeTime = 0) {
        let version = 0
        const reads: number[] = []
        const adapter = async (config) => {
          if (config.method === 'get') reads.push(version)
          else await new Promise((resolve) => setTimeout(() => resolve(version++), writeTime))
          return { config, status: 200, headers: {}, data: { version } }
        }
        const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
        warn.mockClear()
        const { api } = await mount(setup, { adapter })
        return { api, reads, warn }
      }

      it.each([0, 1500])('ends the loop, and says so once (writes of %i ms)', async (writeTime) => {
        const { api, reads, warn } = await start(() => {
          const client = useApi()
          watch(live('/views?key=secret').data, () => client.post('/views'))
        }, writeTime)
        await pass(600_000)
        expect([reads.length, vi.getTimerCount()]).toEqual([9, 0])
        expect(warn.mock.calls).toEqual([[expect.stringMatching(/of \/views sets.*invalidates/)]])
        await api.invalidate('/views')
        await pass(100)
        expect(reads[9]).toBe(9)
      })

      it('keeps up with a user who clicks as soon as the list has changed', async () => {
        const { api, reads } = await start(() => live('/tasks'))
        for (let clicks = 1; clicks <= 20; clicks++) {
          document.body.click()
          void api.delete(`/tasks/${clicks}`)
          await pass(300)
          expect(reads.at(-1)).toBe(clicks)
        }
      })

      it('keeps up with one write for each new source', async () => {
        const id = ref(0)
        const { api, reads } = await start(() => use(() => `/mail/${id.value}`, { live: true }))
        while (id.value < 20) {
          id.value++
          await pass(100)
          void api.post(`/mail/${id.value}/seen`)
          await pass(100)
          expect(reads.at(-1)).toBe(id.value)
        }
      })
    })

    it('refreshes when the network returns and when the tab is shown', async () => {
      const { api, sent, drain } = await mount(() => live('/a'))
      await drain()
      window.dispatchEvent(new Event('online'))
      await pass(100)
      await drain()
      showTab(false)
      await api.invalidate()
      await pass(10_000)
      expect(sent).toHaveLength(2)
      showTab(true)
      await pass(100)
      expect(sent).toHaveLength(3)
    })

    it('shares a request, at first and after a write, and gives each its own data', async () => {
      const { api, result, sent, drain } = await mount(() => [
        live('/users'),
        live({ url: '/users', schema: (list) => list.reverse() }),
        live('/users'),
      ])
      await sent[0]!.reply(200, [1, 2])
      expect(result.map(({ data }) => data.value)).toEqual([
        [1, 2],
        [2, 1],
        [1, 2],
      ])
      void api.post('/users')
      await drain()
      await pass(100)
      expect(readsOf(sent)).toHaveLength(2)
    })

    it('shares nothing across headers, options, clients, users or a write', async () => {
      const { api, sent } = await mount(() => live('/a'), { simultaneousCalls: 20 })
      const scope = effectScope()
      const ask = async (conf = {}, client = api) => {
        scope.run(() => use(() => ({ url: '/a', ...conf }), { client, live: true }))
        await flush()
        return sent.length
      }
      expect(await ask()).toBe(1)
      await api.invalidate('/a')
      expect(await ask()).toBe(2)
      api.setHeader('Accept-Language', 'fr')
      expect(await ask()).toBe(3)
      expect(await ask({ headers: { Authorization: 'bob' } })).toBe(4)
      expect(await ask({}, api.extend())).toBe(5)
      expect(await ask({ validateStatus: () => true })).toBe(6)
      scope.stop()
    })

    it('serves the others when the component that sent a shared request goes', async () => {
      const { result, sent } = await mount(() => {
        const first = effectScope()
        first.run(() => live('/a'))
        return { first, others: [live('/a'), live('/a')] }
      })
      result.first.stop()
      await flush()
      await sent[0]!.reply(200, 'ok')
      expect([sent.length, ...result.others.map(({ data }) => data.value)]).toEqual([1, 'ok', 'ok'])
    })

    it('never sends a write again, unless it is declared to change nothing', async () => {
      const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
      const { api, urls, drain } = await mount(() => {
        use(() => ({ url: '/orders', method: 'post' }), { live: true, poll: 100 })
        live({ url: '/search', method: 'post', invalidates: false })
      })
      await drain()
      await api.invalidate()
      await pass(1000)
      expect(urls().sort()).toEqual(['/orders', '/search', '/search'])
      expect(warn.mock.calls).toEqual([[expect.stringContaining('never send a write')]])
    })

    it('leaves no timer and no listener', async () => {
      const { api, app, sent, drain } = await mount(() => use(() => '/a', { live: true, poll: 50 }))
      await drain()
      await api.invalidate()
      app.unmount()
      await api.invalidate()
      api.setAuthorization('bob')
      window.dispatchEvent(new Event('online'))
      showTab(true)
      await flush()
      expect([vi.getTimerCount(), sent.length]).toEqual([0, 1])
    })
  })

  it('asks the server for refresh() behind cache, with no header for it', async () => {
    const { result, sent, drain } = await mount(() => use(() => '/a'), { middleware: [cache()] })
    await drain()
    void result.refresh()
    await flush()
    await sent[1]!.reply(200, 'new')
    expect(result.data.value).toBe('new')
    expect(sent[1]!.config.headers.toJSON()).toEqual(sent[0]!.config.headers.toJSON())
  })

  describe('poll', () => {
    const poll = () => use(() => '/a', { poll: 1000 })

    it('is silent, gets past cache, and never overlaps', async () => {
      const { api, result, sent } = await mount(poll, { middleware: [cache()] })
      await sent[0]!.reply(200, 1)
      await pass(999)
      expect(sent).toHaveLength(1)
      await pass(30_000)
      expect([sent.length, api.state.request_count]).toEqual([2, 0])
      expect([result.loading.value, result.data.value]).toEqual([false, 1])
      await sent[1]!.reply(200, 2)
      expect(result.data.value).toBe(2)
    })

    it('rests while the tab is hidden', async () => {
      const { sent, drain } = await mount(poll)
      await drain()
      showTab(false)
      await pass(30_000)
      expect(sent).toHaveLength(1)
      showTab(true)
      await pass(1)
      expect(sent).toHaveLength(2)
    })

    it('backs off while it fails', async () => {
      const { sent } = await mount(poll)
      const waits: number[] = []
      for (const status of [500, 500, 500, 500, 500, 500, 500, 200]) {
        await sent.at(-1)!.reply(status)
        const before = Date.now()
        await vi.advanceTimersToNextTimerAsync()
        await flush()
        waits.push((Date.now() - before) / 1000)
      }
      expect(waits).toEqual([2, 4, 8, 16, 32, 60, 60, 1])
    })

    it('follows a getter, which may read its own data', async () => {
      const { sent } = await mount(() => {
        const job = use(() => '/job', { poll: () => (job.data.value === 'done' ? false : 1000) })
      })
      await sent[0]!.reply(200, 'running')
      await pass(1000)
      await sent[1]!.reply(200, 'done')
      await pass(10_000)
      expect(sent).toHaveLength(2)
    })
  })

  it("takes the app's defaults, unless it is manual, writes or says otherwise", async () => {
    const setup = () => {
      use(() => '/default')
      use(() => '/own', { live: false })
      use(() => ({ url: '/beacon', method: 'post', invalidates: false }))
      void use(() => '/manual', { manual: true }).refresh()
    }
    const { api, urls, drain } = await mount(setup, { reads: { live: true } })
    await drain()
    await api.invalidate()
    await pass(100)
    expect(urls().slice(4)).toEqual(['/default'])
  })

  it.each([{ poll: -1 }, { poll: true }, { poll: '5000' }, { live: 1 }, { ssr: 'yes' }])(
    'refuses %j',
    (options) => {
      const client = useApi(createApp({}).use(ApiPlugin))
      const problem = `${Object.keys(options)[0]} must be`
      expect(() => use(() => null, { client, ...options })).toThrow(problem)
      expect(() => createApp({}).use(ApiPlugin, { reads: options })).toThrow(problem)
    },
  )
})

it('says where the defaults go', () => {
  expect(() => createApp({}).use(ApiPlugin, { live: true })).toThrow('{ reads:')
  expect(() => createApp({}).use(ApiPlugin, { reads: { pol: 1 } })).toThrow('no "pol"')
})

it('keeps the same object for data that has not changed', async () => {
  const { result, sent } = await mount(() => useRequest('/a', { live: true }))
  await sent[0]!.reply(200, { list: [1] })
  const before = result.data.value
  void result.refresh()
  await flush()
  await sent[1]!.reply(200, { list: [1] })
  expect(result.data.value).toBe(before)
})

it('refreshes only the items of a bulk that a write concerns, and can retry them', async () => {
  const items = ['users', 'orders'].map((alias) => ({ url: `/${alias}`, alias }))
  const { api, result, sent, urls, drain } = await mount(() => useBulk(items, { live: true }))
  await drain()
  await api.invalidate('/orders/7')
  await pass(100)
  await sent[2]!.reply(503)
  expect(result.byAlias.value.orders?.data).toEqual({ url: '/orders' })
  expect(result.failed.value.map(({ alias }) => alias)).toEqual(['orders'])
  void result.retryFailed()
  await drain()
  expect(urls()).toEqual(['/users', '/orders', '/orders', '/orders'])
  expect([result.failed.value, result.progress.value]).toEqual([[], 1])
})

it("keeps a bulk's progress through a poll", async () => {
  const items = [{ url: '/a', alias: 'a' }, '/b']
  const { result, sent, drain } = await mount(() => useBulk(items, { poll: 1000 }))
  await drain()
  await pass(1000)
  await sent[2]!.reply()
  expect(result.progress.value).toBe(1)
  await drain()
  expect(result.progress.value).toBe(1)
})
