// @vitest-environment happy-dom
import { useInfinite, useRequest, useSubmit } from '@apiq/vue'
import fc from 'fast-check'
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { ref, watch } from 'vue'
import { flush } from '../../../../test/manual.ts'
import { mountWith, pass } from '../mount.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const append = (row) => (rows) => [...rows, row]
const without = (row) => (rows) => rows.filter((other) => other !== row)

/** Each row is a letter. `seen` has every list that has been on show. */
async function mountRows(
  use,
  { source = '/rows', client = {}, watching = 'pre', ...options } = {},
) {
  const seen = []
  const textOf = (reader) => (reader.items ?? reader.data).value?.join('') ?? ''
  const mounted = await mountWith(
    () => {
      const reader = use(source, options)
      watch(
        () => textOf(reader),
        (text) => seen.push(text),
        { flush: watching },
      )
      return reader
    },
    { timeout: 0, ...client },
  )
  const unmount = () => void (mounted.app._instance && mounted.app.unmount())
  onTestFinished(unmount)
  const { result, api, inFlight, sent } = mounted
  const reads = () => inFlight.filter(({ config }) => config.method === 'get')
  return {
    ...mounted,
    seen,
    reads,
    unmount,
    text: () => textOf(result),
    async serve(rows) {
      await flush()
      while (reads()[0]) await reads()[0].reply(200, [...rows])
    },
    /** Gives the attempt of the write. */
    async change(change) {
      void result.optimistic(change, api.post('/rows'))
      await flush()
      return sent.findLast(({ config }) => config.method === 'post')
    },
  }
}

describe.each([
  ['useRequest', useRequest],
  ['useInfinite', useInfinite],
])('optimistic of %s', (_, use) => {
  async function mount(options?) {
    const mounted = await mountRows(use, options)
    await mounted.serve('ab')
    return mounted
  }

  it('shows at once, stays, and resolves to the response', async () => {
    const { result, api, sent, text } = await mount()
    const response = result.optimistic(without('a'), api.delete('/rows/a'))
    expect(text()).toBe('b')
    await flush()
    await sent[1].reply(204)
    expect([(await response).status, text(), sent.length]).toEqual([204, 'b', 2])
  })

  it('undoes only the change that has failed', async () => {
    const { change, seen } = await mount()
    const writes = []
    for (const step of [append('c'), without('a'), append('d')]) writes.push(await change(step))
    await writes[2].reply()
    await writes[1].reply(403)
    await writes[0].reply()
    expect(seen).toEqual(['ab', 'abc', 'bc', 'bcd', 'abcd'])
  })

  it('undoes the change of a write that rejects, and rejects too', async () => {
    const { result, seen } = await mount({ watching: 'sync' })
    const write = Promise.reject(new Error('no'))
    await expect(result.optimistic(append('c'), write)).rejects.toThrow('no')
    expect(seen).toEqual(['ab', 'abc', 'ab'])
  })

  it('refuses a function in place of the write', async () => {
    const { result, text } = await mount()
    await expect(result.optimistic(append('c'), () => {})).rejects.toThrow(TypeError)
    expect(text()).toBe('ab')
  })

  describe.each(['refresh', 'poll'])('with a %s', (kind) => {
    // "n" is a row of someone else's, which only a load can bring.
    it.each([
      ['load change nab succeed', 'nabc'],
      ['load change succeed nab', 'nabc'],
      ['load change nabc succeed', 'nabc'],
      ['change load nab succeed', 'nabc'],
      ['change load nabc succeed', 'nabc'],
      ['change load succeed nab', 'nabc'],
      ['change load succeed nabc', 'nabc'],
      ['change succeed load nabc', 'nabc'],
      ['change load nab fail', 'nab'],
      ['change load fail nab', 'nab'],
    ])('%s ends in %s', async (steps, end) => {
      const { result, change, reads, serve, seen } = await mount({ poll: kind === 'poll' && 1000 })
      let write
      for (const step of steps.split(' ')) {
        if (step === 'load') await (kind === 'poll' ? pass(1000) : (result.refresh(), flush()))
        else if (step === 'change') write = await change(append('c'))
        else if (step === 'succeed') await write.reply(201)
        else if (step === 'fail') await write.reply(400)
        else await reads()[0].reply(200, [...step])
      }
      await serve(end)
      expect(seen).toEqual(['ab', 'abc', ...(end === 'nab' ? ['ab'] : []), end])
      expect(result.loading.value).toBe(false)
    })
  })

  it('keeps a change through a live refresh that fails', async () => {
    const { change, reads, serve, seen } = await mount({ live: true })
    await (await change(append('c'))).reply(201)
    await pass(50)
    await reads()[0].drop()
    await pass(2000)
    await serve('abC')
    expect(seen).toEqual(['ab', 'abc', 'abC'])
  })

  it('gives a sync watcher no old state as the new data comes', async () => {
    const { result, change, serve, seen } = await mount({ watching: 'sync' })
    await (await change(append('c'))).reply(201)
    void result.refresh()
    await serve('abC')
    expect(seen).toEqual(['ab', 'abc', 'abC'])
  })

  it('shows an append once if the first load overlaps it', async () => {
    for (const first of ['ab', 'abc']) {
      const { change, reads, serve, text } = await mountRows(use)
      const write = await change(append('c'))
      await reads()[0].reply(200, [...first])
      await write.reply(201)
      await serve('abc')
      expect(text()).toBe('abc')
    }
  })

  it.each([201, 400])("leaves another source's rows alone (%i)", async (status) => {
    const source = ref('/rows')
    const { change, serve, text, reads } = await mount({ source })
    const write = await change(append('c'))
    source.value = '/other'
    await serve('xy')
    expect(text()).toBe('xy')
    await write.reply(status)
    expect([text(), reads()]).toEqual(['xy', []])
  })

  it.each([false, true])('shows no change to the next user (live: %s)', async (live) => {
    const user = ref('ann')
    const { change, serve, seen } = await mount({ live, client: { user: () => user.value } })
    const write = await change(append('c'))
    user.value = 'bob'
    await pass(2000)
    await serve('xy')
    await write.reply(201)
    await pass(2000)
    await serve('xy')
    expect(seen.slice(seen.indexOf(''))).toEqual(['', 'xy'])
  })

  it('lets the write finish after an unmount, and loads no more', async () => {
    const { result, change, serve, unmount, reads } = await mount()
    const write = await change(append('c'))
    void result.refresh()
    await serve('ab')
    unmount()
    await write.reply(201)
    await pass(2000)
    expect([write.aborted, reads()]).toEqual([false, []])
  })

  it("ends with the server's rows, whatever the order of writes, refreshes and replies", async () => {
    const kinds = fc.constantFrom('add', 'remove', 'refuse', 'refresh', 'handle', 'reply', 'wait')
    const steps = fc.array(fc.tuple(kinds, fc.nat(5)), { maxLength: 20, size: 'max' })
    const property = fc.asyncProperty(steps, fc.boolean(), async (steps, live) => {
      const { result, change, inFlight, seen, text, unmount } = await mount({ live })
      let rows = ['a', 'b']
      const [writes, replies] = [new Map(), new Map()]
      // The server handles a request some time before its reply arrives.
      function handle(attempt) {
        if (!attempt || replies.has(attempt)) return
        const isRefused = attempt.config.method === 'post' && !writes.has(attempt)
        rows = writes.get(attempt)?.(rows) ?? rows
        replies.set(attempt, [isRefused ? 400 : 200, [...rows]])
      }
      const reply = (attempt) => (handle(attempt), attempt?.reply(...replies.get(attempt)))
      const sorted = (rows) => [...rows].sort().join('')

      for (const [index, [kind, pick]] of steps.entries()) {
        const attempt = inFlight[pick % inFlight.length]
        if (kind === 'refresh') void result.refresh()
        else if (kind === 'handle') handle(attempt)
        else if (kind === 'reply') await reply(attempt)
        else if (kind === 'wait') await pass(1500)
        // A write that had to wait for a slot would have no attempt yet.
        else if (inFlight.length < 4) {
          const row = String.fromCharCode(65 + index)
          const step = kind === 'remove' ? without(rows[pick % rows.length]) : append(row)
          const write = await change(step)
          if (kind !== 'refuse') writes.set(write, step)
        }
        await flush()
      }
      do {
        while (inFlight[0]) await reply(inFlight[0])
        await pass(10_000)
      } while (inFlight[0])
      const end = [sorted(text()), result.loading.value]
      unmount()
      expect(end).toEqual([sorted(rows), false])
      for (const shown of seen) expect(shown).not.toMatch(/(.).*\1/)
    })
    await fc.assert(property, { numRuns: 60 })
  })
})

it('useInfinite shows an appended row once when a later page has it', async () => {
  const next = (_, count) => count < 2 && { params: { page: 2 } }
  const { result, change, reads, serve, text } = await mountRows(useInfinite, { next })
  await serve('a')
  await (await change(append('c'))).reply(201)
  void result.loadMore()
  await flush()
  while (reads()[0]) await reads()[0].reply(200, reads()[0].config.params?.page ? [...'bc'] : ['a'])
  expect(text()).toBe('abc')
})

it("takes a form's submit as the write, and leaves its errors at the fields", async () => {
  const use = (source, options) => ({
    ...useInfinite(source, options),
    form: useSubmit({ url: '/rows', data: { text: '' } }),
  })
  const { result, sent, seen, serve } = await mountRows(use)
  await serve('a')
  void result.optimistic(append('b'), result.form.submit())
  await flush()
  await sent[1].reply(400, { text: ['Required.'] })
  expect(seen).toEqual(['a', 'ab', 'a'])
  expect(result.form.fieldErrors.value).toEqual({ text: 'Required.' })
})
