import fc from 'fast-check'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { createStore } from 'vuex'
import { flush, manualClient } from '../../../test/manual.ts'

const call = fc.record({
  method: fc.constantFrom('get', 'post'),
  attempts: fc.integer({ min: 1, max: 3 }),
  priority: fc.integer({ min: 0, max: 2 }),
  silent: fc.boolean(),
})
const step = (name, fields = {}) => fc.record({ name: fc.constant(name), ...fields })
const steps = fc.array(
  fc.oneof(
    { weight: 4, arbitrary: step('call', { conf: call }) },
    {
      weight: 2,
      arbitrary: step('bulk', { confs: fc.array(call, { maxLength: 6 }), goOn: fc.boolean() }),
    },
    {
      weight: 6,
      arbitrary: step('reply', { pick: fc.nat(), status: fc.constantFrom(200, 200, 500) }),
    },
    { weight: 2, arbitrary: step('timeout', { pick: fc.nat() }) },
    { weight: 2, arbitrary: step('abort', { pick: fc.nat() }) },
    { weight: 2, arbitrary: step('cap', { cap: fc.integer({ min: 1, max: 4 }) }) },
    step('pause'),
    step('resume'),
    step('cancelAll'),
  ),
  { maxLength: 50, size: 'max' },
)

/**
 * What the contract says must happen. It learns which attempts left from the adapter, and works out
 * each call's outcome and the counters by itself.
 */
class Model {
  calls = []
  cap = 2
  paused = false
  get open() {
    return this.calls.filter(({ outcome }) => !outcome)
  }
  get flying() {
    return this.open.filter(({ inFlight }) => inFlight)
  }
  get waiting() {
    return this.open.filter(({ inFlight }) => !inFlight)
  }
  get state() {
    const executing = this.flying.filter(({ silent }) => !silent)
    return {
      working: executing.length > 0,
      downloading: executing.some(({ method }) => method === 'get'),
      uploading: executing.some(({ method }) => method !== 'get'),
      request_count: this.open.filter(({ silent }) => !silent).length,
      executing_count: executing.length,
    }
  }
  add(conf, group) {
    const id = this.calls.length
    const entry = { ...conf, url: `/${id}`, timeout: 1000 + id, sent: 0, group }
    this.calls.push(entry)
    return entry
  }
  leave(entry) {
    expect(this.paused).toBe(false)
    expect(this.waiting).toContain(entry)
    expect(this.flying.length).toBeLessThan(this.cap)
    entry.sent++
    entry.inFlight = true
  }
  timeOut(entry) {
    entry.inFlight = false
    if (entry.sent === entry.attempts || entry.group.stopped) this.end(entry, 'timeout')
  }
  end(entry, outcome) {
    entry.outcome = outcome
    const { group } = entry
    if (outcome === 'ok' || !group.failFast || group.stopped) return
    group.stopped = true
    for (const other of this.open.filter((open) => open.group === group)) {
      if (!other.sent) other.outcome = 'skipped'
      else if (other.method === 'get') other.outcome = 'canceled'
      else if (!other.inFlight) other.outcome = 'timeout'
    }
  }
}

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.restoreAllMocks().useRealTimers())

async function play(script, middleware) {
  const model = new Model()
  const { api, sent, inFlight } = manualClient({
    simultaneousCalls: model.cap,
    middleware,
  })
  const store = createStore({ strict: true })
  api.setStore(store)
  const timers = vi.spyOn(globalThis, 'setTimeout').mockClear()
  const groups = []
  const settled = []
  const results = new Map()
  api.on('settled', ({ request }) => settled.push(request.url))
  const entryOf = ({ url }) => model.calls[Number(url.slice(1))]

  const start = (confs, failFast, send) => {
    const group = { failFast, controller: new AbortController() }
    const entries = confs.map((conf) => model.add(conf, group))
    groups.push(group)
    const items = entries.map(({ url, timeout }, index) => ({ ...confs[index], url, timeout }))
    send(items, group.controller.signal).then((responses) => {
      for (const response of responses) results.set(entryOf(response), response)
    })
  }
  const cancel = (entries) => entries.forEach((entry) => (entry.outcome = 'canceled'))

  const check = async () => {
    await flush()
    for (const attempt of sent.splice(0)) model.leave(entryOf(attempt))
    expect(inFlight.map(entryOf).sort(byUrl)).toEqual(model.flying.sort(byUrl))
    if (!model.paused && model.waiting.length)
      expect(inFlight.length).toBeGreaterThanOrEqual(model.cap)
    expect(api.state).toEqual(model.state)
    expect(store.state.APIwrapper).toEqual(model.state)
  }

  const actions = {
    call: ({ conf }) =>
      start([conf], false, async ([item], signal) => [await api.call({ ...item, signal })]),
    bulk: ({ confs, goOn }) =>
      start(
        confs,
        !goOn,
        async (items, signal) =>
          (await api.bulkCall(items, { signal, continueWithFailure: goOn })).data,
      ),
    reply({ pick, status }) {
      const attempt = inFlight[pick % inFlight.length]
      if (!attempt) return
      model.end(entryOf(attempt), status === 200 ? 'ok' : 'http')
      attempt.reply(status)
    },
    timeout({ pick }) {
      const attempt = inFlight[pick % inFlight.length]
      if (!attempt) return
      // Each call has a timeout of its own length, by which its timer is found and fired alone.
      const [fire] = timers.mock.calls.findLast(([, ms]) => ms === entryOf(attempt).timeout)
      model.timeOut(entryOf(attempt))
      fire()
    },
    abort({ pick }) {
      const group = groups[pick % groups.length]
      cancel(model.open.filter((entry) => entry.group === group))
      group?.controller.abort()
    },
    cap: ({ cap }) => (api.simultaneousCalls = model.cap = cap),
    pause: () => api.pause((model.paused = true)),
    resume: () => api.resume((model.paused = false)),
    cancelAll: () => api.cancelAll(cancel(model.open)),
  }

  for (const { name, ...fields } of [...script, { name: 'resume' }]) {
    await actions[name](fields)
    await check()
  }
  while (inFlight.length) {
    actions.reply({ pick: 0, status: 200 })
    await check()
  }

  expect(api.state.request_count).toBe(0)
  expect(vi.getTimerCount()).toBe(0)
  expect(settled.sort()).toEqual(model.calls.map(({ url }) => url).sort())
  for (const entry of model.calls) {
    const { error, attempts } = results.get(entry)
    expect([entry.url, error?.kind ?? 'ok', attempts]).toEqual([
      entry.url,
      entry.outcome,
      entry.sent,
    ])
  }
}

const byUrl = (a, b) => a.url.localeCompare(b.url)

it.each([
  ['without', []],
  ['with', [async (request, next) => next(await request)]],
])('follows the model %s middleware', { timeout: 60_000 }, async (_, middleware) => {
  await fc.assert(
    fc
      .asyncProperty(steps, (script) => play(script, middleware))
      .beforeEach(() => void vi.clearAllTimers()),
    { seed: Number(process.env.MODEL_SEED ?? 1), numRuns: Number(process.env.MODEL_RUNS ?? 150) },
  )
})
