import defaultApi from '@apiq/core'
import { createApiPlugin } from '@apiq/vuex-plugin'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import Vue2 from 'vue2'
import { createStore } from 'vuex'
import Vuex3 from 'vuex3'
import { flush, IDLE, manualClient } from '../../../test/manual.ts'

Vue2.use(Vuex3)

const STUCK = {
  working: true,
  uploading: true,
  downloading: true,
  request_count: 9,
  executing_count: 5,
}

describe.each([
  ['Vuex 4', createStore],
  ['Vuex 3', (options) => new Vuex3.Store(options)],
])('on %s in strict mode', (_, create) => {
  const storeWith = (...plugins) =>
    create({ strict: true, state: () => ({ user: 'ada' }), plugins })
  let client, api, noise
  beforeEach(() => {
    client = manualClient({ simultaneousCalls: 1 })
    api = client.api
    noise = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')]
  })
  afterEach(() => {
    api.cancelAll()
    for (const spy of noise) expect(spy).not.toHaveBeenCalled()
  })

  it('mirrors the five fields, with getters', async () => {
    const store = storeWith(createApiPlugin(api))
    const read = () => [store.getters['APIwrapper/idle'], store.getters['APIwrapper/waiting_count']]
    expect([store.state.APIwrapper, read()]).toEqual([IDLE, [true, 0]])
    api.bulkPost(['/a', '/b', '/c'])
    await flush()
    expect([store.state.APIwrapper, read()]).toEqual([api.state, [false, 2]])
    await client.drain()
    expect([store.state.APIwrapper, read()]).toEqual([IDLE, [true, 0]])
  })

  it('uses the default client when given none', async () => {
    const store = storeWith(createApiPlugin())
    const seen = []
    store.watch(
      (state) => state.APIwrapper.working,
      (working) => seen.push(working),
    )
    await defaultApi.get('/a', { adapter: () => flush().then(() => ({ status: 200 })) })
    await flush()
    expect(seen).toEqual([true, false])
  })

  it('pauses, resumes and cancels by actions', async () => {
    const store = storeWith(createApiPlugin(api))
    await store.dispatch('APIwrapper/pause')
    const call = api.get('/a')
    await flush()
    expect(client.urls()).toEqual([])
    await store.dispatch('APIwrapper/resume')
    await flush()
    expect(client.urls()).toEqual(['/a'])
    await store.dispatch('APIwrapper/cancelAll', 'left the page')
    expect((await call).info).toContain('left the page')
  })

  it('keeps a second client under its own name', async () => {
    const store = storeWith(
      createApiPlugin(manualClient().api),
      createApiPlugin(api, { moduleName: 'files' }),
    )
    api.get('/a')
    await flush()
    expect([store.getters['APIwrapper/idle'], store.getters['files/idle']]).toEqual([true, false])
  })

  it.each(['before', 'after'])('works with setStore called %s it', async (when) => {
    const plugins = [createApiPlugin(api), (store) => api.setStore(store)]
    const store = storeWith(...(when === 'before' ? plugins.reverse() : plugins))
    const commits = vi.fn()
    store.subscribe(commits)
    api.get('/a')
    await flush()
    expect(store.getters['APIwrapper/idle']).toBe(false)
    expect(commits).toHaveBeenCalledOnce()
  })

  it.each([
    ['stale counters', { user: 'bob', APIwrapper: STUCK }],
    ['no counters', { user: 'bob' }],
  ])('stays true after replaceState with %s', async (_, state) => {
    const store = storeWith(createApiPlugin(api))
    store.replaceState(structuredClone(state))
    expect(store.state).toEqual({ user: 'bob', APIwrapper: IDLE })
    api.get('/a')
    await flush()
    store.replaceState(structuredClone(state))
    expect(store.getters['APIwrapper/idle']).toBe(false)
    await client.drain()
    expect(store.getters['APIwrapper/idle']).toBe(true)
  })

  it('starts at rest after a plugin that restored state before it', () => {
    const restore = (store) => store.replaceState({ APIwrapper: { ...STUCK } })
    expect(storeWith(restore, createApiPlugin(api)).state.APIwrapper).toEqual(IDLE)
  })
})

it('says what is wrong with its arguments', () => {
  expect(() => createApiPlugin({ moduleName: 'x' })).toThrow('takes a client first')
  expect(() => createStore({ plugins: [createApiPlugin] })).toThrow('takes a client first')
  expect(() => createApiPlugin(defaultApi, { moduleName: '' })).toThrow('moduleName')
})
