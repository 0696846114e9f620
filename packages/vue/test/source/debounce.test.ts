// @vitest-environment happy-dom
import { useDebounced, useRequest } from '@apiq/vue'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { ref } from 'vue'
import { flush } from '../../../../test/manual.ts'
import { composables, mount, pass } from '../mount.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

describe.each(composables)('debounce of %s', (_, use) => {
  async function start(client = {}, url = ref<string | null>('/a')) {
    const mounted = await mount(() => use(() => url.value, { debounce: 300 }), client)
    await mounted.sent[0]!.reply(200, 'first')
    return { ...mounted, url }
  }

  it('loads at once, and then only what has rested', async () => {
    const { url, urls, result, sent } = await start()
    for (const next of ['/b', '/c', '/d']) {
      url.value = next
      await pass(299)
    }
    expect([urls(), result.data.value]).toEqual([['/a'], 'first'])
    await pass(1)
    await sent[1]!.reply(200, 'last')
    expect([urls(), result.data.value]).toEqual([['/a', '/d'], 'last'])
  })

  it('sends nothing for a change that is taken back', async () => {
    const { url, urls } = await start()
    url.value = '/b'
    await pass(100)
    url.value = '/a'
    await pass(1000)
    expect(urls()).toEqual(['/a'])
  })

  it.each([true, false])('refreshes at once, and once (after a tick: %s)', async (afterTick) => {
    const { url, urls, result } = await start()
    url.value = '/b'
    if (afterTick) await pass(100)
    void result.refresh()
    await flush()
    expect(urls()).toEqual(['/a', '/b'])
    await pass(1000)
    expect(urls()).toEqual(['/a', '/b'])
  })

  it('drops the data of an emptied source at once, and the change that waits', async () => {
    const { url, urls, result } = await start()
    url.value = '/b'
    await pass(100)
    url.value = null
    await flush()
    expect([result.data.value, result.loading.value]).toEqual([undefined, false])
    await pass(1000)
    expect(urls()).toEqual(['/a'])
  })

  it('sends nothing after unmount', async () => {
    const { url, urls, app } = await start()
    url.value = '/b'
    await pass(100)
    app.unmount()
    await pass(0)
    expect([urls(), vi.getTimerCount()]).toEqual([['/a'], 0])
  })

  it('sends nothing after cancel()', async () => {
    const { url, urls, result } = await start()
    url.value = '/b'
    await pass(100)
    result.cancel()
    await pass(1000)
    expect(urls()).toEqual(['/a'])
  })

  it("does not ask for the last user's URL as the next user", async () => {
    const url = ref('/users/ann')
    const { urls } = await start({ user: () => url.value }, url)
    url.value = '/users/bob'
    await pass(1000)
    expect(urls()).toEqual(['/users/ann', '/users/bob'])
  })

  it.each([-1, NaN, Infinity, '300', true])('refuses %s', async (debounce) => {
    await mount(() => {
      expect(() => use(() => '/a', { debounce } as never)).toThrow('debounce must be')
    })
  })
})

describe('useDebounced', () => {
  it('follows a getter once it has rested, until unmount', async () => {
    const text = ref('a')
    const { result, app } = await mount(() => useDebounced(() => text.value, 300))
    for (text.value of ['b', 'c']) await pass(299)
    expect(result.value).toBe('a')
    await pass(1)
    expect(result.value).toBe('c')
    text.value = 'd'
    await pass(100)
    app.unmount()
    await pass(1000)
    expect(result.value).toBe('c')
  })

  it('delays one part of a source and not the others', async () => {
    const [page, text] = [ref(1), ref('a')]
    const { sent } = await mount(() =>
      useRequest({ url: '/a', params: { page, q: useDebounced(text, 300) } }),
    )
    text.value = 'b'
    page.value = 2
    await pass(300)
    expect(sent.map(({ config: { params } }) => params.page + params.q)).toEqual(['1a', '2a', '2b'])
  })

  it('delays a change inside an object', async () => {
    const filters = ref({ q: 'a' })
    const { sent } = await mount(() =>
      useRequest({ url: '/a', params: useDebounced(filters, 300) }),
    )
    filters.value.q = 'b'
    await pass(299)
    expect(sent).toHaveLength(1)
    await pass(1)
    expect(sent[1]!.config.params).toEqual({ q: 'b' })
  })
})
