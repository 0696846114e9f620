// @vitest-environment happy-dom
import { unwrap } from '@apiq/core'
import { cache, dedupe, session } from '@apiq/core/middleware'
import { useBulk, useRequest } from '@apiq/vue'
import fc from 'fast-check'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { effectScope, watchEffect } from 'vue'
import { flush, IDLE, manualClient } from '../../../../test/manual.ts'

const tab = fc.constantFrom(0, 0, 1)
const pick = fc.nat()
const path = fc.constantFrom('/a', '/a', '/b')
const step = (weight, name, fields = {}) => ({
  weight,
  // A hasty step is followed by the next in the same tick.
  arbitrary: fc.record({
    name: fc.constant(name),
    hasty: fc.constantFrom(false, false, true),
    ...fields,
  }),
})
const steps = fc.array(
  fc.oneof(
    step(2, 'signIn', { tab }),
    step(1, 'signOut', { tab }),
    step(2, 'hear', { tab }),
    step(4, 'expire'),
    step(6, 'call', { tab, path, method: fc.constantFrom('get', 'get', 'put') }),
    step(1, 'bulk', { tab, paths: fc.array(path, { maxLength: 6 }), method: fc.constant('put') }),
    step(1, 'bulk', { tab, paths: fc.array(path, { maxLength: 6 }), method: fc.constant('get') }),
    step(1, 'reload', { tab, pick }),
    // The server acts on a request at one time, and its reply arrives at another.
    step(3, 'serve', { tab, pick }),
    step(20, 'reply', { tab, pick }),
    step(3, 'endRefresh', { tab, status: fc.constantFrom(0, 401, 503) }),
    step(1, 'fault', { tab, pick, status: fc.constantFrom(0, 503) }),
    step(3, 'wait', { ms: fc.constantFrom(5, 400, 400, 4000, 31_000) }),
  ),
  { maxLength: 100, size: 'max' },
)
const setups = fc.record({
  cap: fc.integer({ min: 1, max: 4 }),
  sharing: fc.subarray(['cache', 'dedupe']),
  hasLocks: fc.boolean(),
})

/** A token is its sign-in's name and a serial number. A refresh token works once. */
class Server {
  serial = 0
  access = new Set()
  refresh = new Set()
  answers = new WeakMap()

  issue(owner) {
    const token = `${owner}.${++this.serial}`
    this.access.add(token)
    this.refresh.add(token)
    return { access: token, refresh: token }
  }
  answer(attempt) {
    if (!this.answers.has(attempt)) this.answers.set(attempt, this.act(attempt.config))
    return this.answers.get(attempt)
  }
  act(config) {
    const token = tokenIn(config)
    const owner = ownerOf(token)
    if (config.url === '/refresh')
      return this.refresh.delete(token) ? [200, this.issue(owner)] : [401, { owner }]
    if (token && !this.access.has(token)) return [401, { owner }]
    return [200, { owner }, { 'cache-control': 'max-age=1' }]
  }
}

const tokenIn = ({ url, data, headers }) =>
  url === '/refresh' ? JSON.parse(data).refresh : headers.Authorization?.slice(7)
const ownerOf = (token) => token?.split('.')[0] ?? 'guest'

/** Web Locks, granted in turn. */
function locks() {
  const turns = new Map()
  const request = (name, { signal }, run) => {
    const turn = Promise.allSettled([turns.get(name)]).then(() => (signal?.throwIfAborted(), run()))
    turns.set(name, turn)
    return turn
  }
  return { request, query: async () => ({}) }
}

/** The outcomes seen, so that the test fails if it stops reaching one. */
const reached = new Set()

/** A session, its client and its composables. What breaks an invariant goes to `faults`. */
function openTab(storage, { cap, sharing }, faults) {
  /** The refresh tokens that this session has had an answer for, and those it is waiting on. */
  const used = new Set()
  const login = session({
    storage,
    async refresh({ client, tokens: { refresh }, signal }) {
      if (used.has(refresh)) faults.push(`${refresh} was used twice`)
      used.add(refresh)
      const reply = await client.post('/refresh', { refresh }, { madeFor: ownerOf(refresh) })
      // After a blip nothing tells whether the token is spent, so it is tried again.
      if (!reply.success && reply.status !== 401) used.delete(refresh)
      reached.add(`refresh ${reply.status || signal.reason?.kind || reply.error.kind}`)
      return unwrap(reply)
    },
  })
  const user = () => login.user ?? 'guest'
  // Outermost, so it runs as a call is made. A bulk's items are marked by the step that makes them.
  const mark = (request, next) => next({ madeFor: user(), ...request })
  const middleware = [mark, login, ...sharing.map((name) => ({ cache, dedupe })[name]())]
  const client = manualClient({ simultaneousCalls: cap, middleware })

  const scope = effectScope()
  const views = scope.run(() =>
    [false, true].flatMap((live) => {
      const options = { client: client.api, live }
      const [one, bulk] = [useRequest('/a', options), useBulk(['/a', '/b'], options)]
      return [
        { ...one, shown: () => [one.data.value, one.response.value?.data] },
        { ...bulk, shown: () => bulk.responses.value.map((response) => response?.data) },
      ]
    }),
  )
  const owners = () => views.flatMap((view) => view.shown().map((data) => data?.owner))
  function look() {
    for (const owner of owners()) {
      if (owner && owner !== user()) faults.push(`${user()} was shown the data of ${owner}`)
    }
  }
  // Whenever a component would render.
  scope.run(() => watchEffect(look))
  return { ...client, login, user, views, owners, look, scope }
}

async function play(script, setup) {
  vi.stubGlobal('navigator', { locks: setup.hasLocks ? locks() : undefined })
  const [server, faults, calls, listeners] = [new Server(), [], [], []]
  vi.spyOn(window, 'addEventListener').mockImplementation((name, listener) => {
    if (name === 'storage') listeners.push(listener)
  })
  let text = null
  const storage = {
    getItem: () => text,
    setItem: (_, value) => (text = value),
    removeItem: () => (text = null),
  }
  const tabs = [0, 1].map(() => openTab(storage, setup, faults))
  let signIns = 0

  function track(madeFor, promise) {
    const call = { madeFor, responses: undefined }
    calls.push(call)
    promise.then((responses) => (call.responses = responses))
  }
  const fail = (attempt, status) => (status ? attempt?.reply(status, '') : attempt?.drop())

  async function act({ name, hasty, tab = 0, pick = 0, path, paths, method, status, ms }) {
    const { api, login, user, views, inFlight } = tabs[tab]
    const attempt = inFlight[pick % inFlight.length]
    const madeFor = user()
    const actions = {
      signIn: () => login.signIn({ ...server.issue(`user${++signIns}`), user: `user${signIns}` }),
      signOut: () => login.signOut(),
      // A tab hears of the other's writes late, or first when it sends.
      hear: () => listeners[tab]({ key: null, storageArea: window.localStorage }),
      expire: () => server.access.clear(),
      call: () => track(madeFor, Promise.all([api.call({ url: path, method, madeFor })])),
      bulk() {
        const items = paths.map((url) => ({ url, method, madeFor }))
        track(
          madeFor,
          api.bulkCall(items, true).then(({ data }) => data),
        )
      },
      reload: () => views[pick % views.length].refresh(),
      serve: () => attempt && server.answer(attempt),
      reply: () => attempt?.reply(...server.answer(attempt)),
      endRefresh: () =>
        fail(
          inFlight.find(({ url }) => url === '/refresh'),
          status,
        ),
      fault: () => fail(attempt, status),
    }
    if (name === 'wait') await vi.advanceTimersByTimeAsync(ms)
    else actions[name]()
    for (const { look } of tabs) look()
    if (!hasty) await flush()
  }

  async function drain() {
    for (let round = 0, quiet = 0; ; round++) {
      expect(round, 'the calls never end').toBeLessThan(1000)
      const tab = tabs.findIndex(({ inFlight }) => inFlight[0])
      if (tab < 0 && quiet === 3) return
      quiet = tab < 0 ? quiet + 1 : 0
      await act(tab < 0 ? { name: 'wait', ms: 5000 } : { name: 'reply', tab })
    }
  }

  try {
    for (const each of [{ name: 'signIn' }, ...script]) await act(each)
    await drain()
    const loading = tabs.flatMap(({ views }) => views.map((view) => view.loading.value))
    expect(loading, 'a composable is loading with nothing in flight').not.toContain(true)
    // Whatever happened, the next user gets their data in both tabs, through an expiry.
    for (const each of [{ name: 'signIn' }, { name: 'hear', tab: 1 }]) await act(each)
    await drain()
    for (const { owners } of tabs) expect(owners()).toEqual(Array(8).fill(`user${signIns}`))
    await act({ name: 'expire' })
    await act({ name: 'call', path: '/c', method: 'put' })
    await drain()
    expect(calls.at(-1).responses[0].status).toBe(200)
  } finally {
    for (const { scope } of tabs) scope.stop()
  }

  for (const { config } of tabs.flatMap(({ sent }) => sent)) {
    expect(ownerOf(tokenIn(config)), `the token of ${config.url}`).toBe(config.madeFor)
  }
  for (const { madeFor, responses } of calls) {
    expect(responses, 'a call has not settled').toBeDefined()
    for (const { data, error, cached, attempts } of responses) {
      expect(data?.owner ?? madeFor).toBe(madeFor)
      reached.add(error?.kind ?? (cached ? 'hit' : (['shared', 'sent'][attempts] ?? 'replayed')))
    }
  }
  expect([faults, vi.getTimerCount()]).toEqual([[], 0])
  for (const { api } of tabs) expect(api.state).toMatchObject(IDLE)
}

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers().unstubAllGlobals())

it('keeps every sign-in apart from the others, and settles', { timeout: 120_000 }, async () => {
  await fc.assert(
    fc.asyncProperty(steps, setups, play).beforeEach(() => void vi.clearAllTimers()),
    { seed: Number(process.env.MODEL_SEED ?? 1), numRuns: Number(process.env.MODEL_RUNS ?? 150) },
  )
  expect([...reached].sort().join()).toBe(
    'canceled,hit,http,network,refresh 200,refresh 401,refresh 503,refresh canceled,' +
      'refresh network,refresh timeout,replayed,sent,shared,timeout',
  )
})
