import api from '@apiq/core'
import { createApiPlugin } from '@apiq/vuex-plugin'
import { afterEach, expect, it } from 'vitest'
import { createApp } from 'vue'
import { createStore } from 'vuex'
import { flush } from '../../../test/manual.ts'
import bootApi from '../src/boot/api.boot.ts'

/** Leaves one call waiting on the shared client. */
async function makeCall() {
  api.pause()
  void api.get('/waits')
  await flush()
}

afterEach(() => {
  api.cancelAll()
  api.resume()
  api.setStore(null)
})

it.each(['before', 'after'])('finds a Vuex store that is installed %s it', async (when) => {
  const [app, store] = [createApp({}), createStore({ strict: true })]
  if (when === 'before') app.use(store)
  bootApi({ app, ssrContext: null })
  if (when === 'after') app.use(store)
  expect(app.config.globalProperties.$store).toBe(store)
  await makeCall()
  expect(store.state.APIwrapper.request_count).toBe(1)
})

it("keeps the Vuex plugin's getters", async () => {
  const [app, store] = [createApp({}), createStore({ plugins: [createApiPlugin()] })]
  bootApi({ app })
  app.use(store)
  await makeCall()
  expect(store.getters['APIwrapper/waiting_count']).toBe(1)
})

it('leaves a $store that is not Vuex alone', () => {
  const app = createApp({})
  bootApi({ app })
  app.config.globalProperties.$store = { own: true }
  expect(app.config.globalProperties.$store).toEqual({ own: true })
})

it("keeps other visitors' calls out of a server's store that is bound to the import", async () => {
  const [app, store] = [createApp({}), createStore({ strict: true, plugins: [createApiPlugin()] })]
  bootApi({ app, ssrContext: {} })
  app.use(store)
  await makeCall()
  expect([api.state.request_count, store.state.APIwrapper.request_count]).toEqual([1, 0])
})

it("keeps the flags of other visitors' calls out too, and does not grow", async () => {
  const [app, store] = [createApp({}), createStore({ strict: true, plugins: [createApiPlugin()] })]
  bootApi({ app, ssrContext: {} })
  app.use(store)
  const { replaceState } = store
  api.pause()
  void api.get('/runs', { adapter: () => new Promise(() => {}) })
  await flush()
  api.resume()
  await flush()
  expect.soft([api.state.working, store.state.APIwrapper.working]).toEqual([true, false])
  // Each wrapper would keep a client alive for as long as the store.
  expect(store.replaceState).toBe(replaceState)
})
