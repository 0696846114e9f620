// @vitest-environment happy-dom
import { useBulk } from '@apiq/vue'
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { ref } from 'vue'
import { flush } from '../../../../test/manual.ts'
import { composables, mount, pass } from '../mount.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

function showTab(shown: boolean) {
  const state = vi.spyOn(document, 'visibilityState', 'get')
  state.mockReturnValue(shown ? 'visible' : 'hidden')
  onTestFinished(() => state.mockRestore())
  document.dispatchEvent(new Event('visibilitychange'))
}

/** The longest first wait, with its random part. */
const FIRST_WAIT = 1250
const LONG = 120_000

describe.each(composables)('%s', (_, use) => {
  const start = (options: object = { live: true }, client = {}) =>
    mount(() => use(() => '/a', options), client)

  describe('after an outage', () => {
    it.each([0, 502, 503, 504])('asks again silently, and recovers (%i)', async (status) => {
      const { api, result, sent } = await start()
      const silent: unknown[] = []
      api.on('settled', ({ request }) => silent.push(!!request.silent))
      await (status ? sent[0]!.reply(status) : sent[0]!.drop())
      await pass(FIRST_WAIT)
      expect([result.loading.value, !!result.error.value]).toEqual([false, true])
      await sent[1]!.reply(200, 'back')
      await pass(LONG)
      expect([result.data.value, result.error.value]).toEqual(['back', null])
      expect([silent, sent.length]).toEqual([[false, true], 2])
    })

    it('doubles the wait up to 30 s, and starts over after a success', async () => {
      vi.spyOn(Math, 'random').mockReturnValue(0)
      onTestFinished(() => vi.mocked(Math.random).mockRestore())
      const { result, sent, inFlight } = await start()
      async function expectWait(ms: number) {
        await sent.at(-1)!.drop()
        await pass(ms - 1)
        expect(inFlight).toHaveLength(0)
        await pass(1)
        expect(inFlight).toHaveLength(1)
      }
      for (const seconds of [1, 2, 4, 8, 16, 30, 30]) await expectWait(seconds * 1000)
      await sent.at(-1)!.reply()
      void result.refresh()
      await flush()
      await expectWait(1000)
    })

    it.each([
      ['seconds', () => '20'],
      ['a date', () => new Date(Date.now() + 20_000).toUTCString()],
    ])('honours a Retry-After of %s', async (_, value) => {
      const { sent } = await start()
      await sent[0]!.reply(503, '', { 'retry-after': value() })
      await pass(18_900)
      expect(sent).toHaveLength(1)
      await pass(1200)
      expect(sent).toHaveLength(2)
    })

    it('honours Retry-After while it polls too', async () => {
      const { sent } = await start({ live: true, poll: 1000 })
      await sent[0]!.reply(503, '', { 'retry-after': '20' })
      await pass(19_000)
      expect(sent).toHaveLength(1)
    })

    it.each([404, 500])('stops at a %i', async (status) => {
      const { sent } = await start()
      await sent[0]!.drop()
      await pass(FIRST_WAIT)
      await sent[1]!.reply(status)
      await pass(LONG)
      expect(sent).toHaveLength(2)
    })

    it('does not ask again without live', async () => {
      const { sent } = await start({})
      await sent[0]!.drop()
      await pass(LONG)
      expect(sent).toHaveLength(1)
    })

    describe.each([
      ['cancel()', ({ result }) => result.cancel()],
      ['unmount', ({ app }) => app.unmount()],
    ])('stops at %s', (_, stop) => {
      it.each([
        ['it waits', 0, 1],
        ['it asks', FIRST_WAIT, 2],
      ])('while %s', async (_, ms, count) => {
        const started = await start()
        await started.sent[0]!.drop()
        await pass(ms)
        stop(started)
        await pass(LONG)
        expect([started.sent.length, started.inFlight]).toEqual([count, []])
      })
    })

    it('rests in a hidden tab, and asks once when it is shown', async () => {
      const { sent, drain } = await start()
      await sent[0]!.drop()
      showTab(false)
      await pass(LONG)
      expect(sent).toHaveLength(1)
      showTab(true)
      await pass(100)
      await drain()
      await pass(LONG)
      expect(sent).toHaveLength(2)
    })
  })

  it.each([
    ['by default', {}, {}, 1],
    ['with pollWhenHidden', { pollWhenHidden: true }, {}, 4],
    ["with the app's pollWhenHidden", {}, { pollWhenHidden: true }, 4],
    ["with its own over the app's", { pollWhenHidden: false }, { pollWhenHidden: true }, 1],
  ])('polls a hidden tab or not, %s', async (_, options, reads, count) => {
    const { sent, drain } = await start({ poll: 1000, ...options }, { reads })
    showTab(false)
    for (let round = 0; round < 3; round++) {
      await drain()
      await pass(1000)
    }
    expect(sent).toHaveLength(count)
  })

  it.each([
    [0, true],
    [30, true],
    [30, false],
    [500, true],
  ])('loads after ten changes of user, %i ms apart (answered: %s)', async (gap, isAnswered) => {
    const user = ref(0)
    const { result, inFlight, drain } = await start(
      { live: true },
      { user: () => `u${user.value}` },
    )
    for (let change = 0; change < 10; change++) {
      await pass(gap)
      if (isAnswered) await drain()
      user.value++
    }
    await pass(100)
    expect([inFlight.length, result.data.value]).toEqual([1, undefined])
    await inFlight[0]!.reply(200, 'last')
    expect([result.data.value, result.loading.value]).toEqual(['last', false])
  })
})

describe('a live bulk after an outage', () => {
  const start = (items = ref(['/a', '/b']), options = {}, client = {}) =>
    mount(() => useBulk(items, { live: true, ...options }), client)

  it('asks again for the items that met it alone', async () => {
    const { result, sent, urls, drain } = await start(ref(['/a', '/b', '/c']))
    await sent[0]!.reply(404)
    await sent[1]!.drop()
    await drain()
    await pass(FIRST_WAIT)
    await drain()
    await pass(LONG)
    expect([urls().slice(3), result.failed.value.length]).toEqual([['/b'], 1])
  })

  it('does not ask again after a cancel() in the middle of the load', async () => {
    const { result, sent, urls } = await start()
    await sent[0]!.drop()
    result.cancel()
    await pass(LONG)
    expect(urls()).toEqual(['/a', '/b'])
  })

  it('forgets the outage of a list that was replaced in the middle of its load', async () => {
    const items = ref(['/a', '/b'])
    const { result, sent, urls, drain } = await start(items)
    await sent[1]!.drop()
    items.value = ['/c']
    await drain()
    await pass(LONG)
    expect([urls().slice(2), result.responses.value.length]).toEqual([['/c'], 1])
    expect(result.failed.value).toEqual([])
  })

  it('loads the items that were skipped because of it', async () => {
    const options = { continueWithFailure: false }
    const { result, sent, drain } = await start(undefined, options, { simultaneousCalls: 1 })
    await sent[0]!.drop()
    for (let round = 0; round < 3; round++) {
      await pass(LONG)
      await drain()
    }
    expect(result.responses.value.map((response) => response?.success)).toEqual([true, true])
  })
})
