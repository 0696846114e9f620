import { createApi, type ApiClient, type ApiState, type StoreLike } from '@apiq/core'
import type { App } from 'vue'

export interface VuexStore extends StoreLike {
  subscribe(listener: (mutation: unknown, state: { APIwrapper?: ApiState }) => void): unknown
}

/** Another library may call its own object `$store`. */
export const isVuex = (store: Partial<VuexStore> | undefined): boolean =>
  typeof store?.registerModule === 'function' && typeof store.subscribe === 'function'

// A store that is made outside a boot function is installed again for every request.
const keptAtRest = new WeakSet<VuexStore>()

/**
 * On a server the module is always at rest, as hydration will find it. That holds even where the
 * app has bound the store to the shared client, which counts the calls of all visitors.
 */
export function bindOnServer(store: VuexStore): void {
  if (keptAtRest.has(store)) return
  keptAtRest.add(store)
  // Each `setStore` writes all the counters of this client, which makes no calls.
  const idle = createApi()
  idle.setStore(store)
  const fields = Object.keys(idle.state) as (keyof ApiState)[]
  store.subscribe((_, { APIwrapper }) => {
    if (APIwrapper && fields.some((field) => APIwrapper[field])) idle.setStore(store)
  })
}

/** Mirrors the client, except during hydration, when a boot file's calls may be running. */
export function bindInBrowser(store: VuexStore, api: ApiClient, app: App): void {
  api.setStore(store)
  if (!globalThis.document?.body?.hasAttribute('data-server-rendered')) return
  const { mount } = app
  app.mount = (...args) => {
    // Writes the counters of a client that makes no calls.
    const idle = createApi()
    idle.setStore(store)
    idle.setStore(null)
    try {
      return mount(...args)
    } finally {
      api.setStore(store)
    }
  }
}
