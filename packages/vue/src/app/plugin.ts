import sharedApi, { type ApiClient, type ClientOptions } from '@apiq/core'
import { shallowRef, type App, type ObjectPlugin, type Ref } from 'vue'
import { checkDefaults, type LiveOptions } from '../live/options.ts'
import { contextKey } from './context.ts'
import { clientForOneRequest } from './server-client.ts'

/** Any option of `createApi`, which is then set on the app's client, and these three. */
export interface ApiPluginOptions extends ClientOptions {
  /**
   * The client to install.
   * @default the default export of '@apiq/core'
   */
  client?: ApiClient
  /**
   * Whether this app is rendered on a server. It then gets a child of the client, with its own
   * token, queue and counters.
   * @default true where there is no `window`
   */
  ssr?: boolean
  /**
   * Default options for composables whose source is a GET, HEAD or OPTIONS and is not `manual`.
   * @example { live: true, ssr: true }
   */
  reads?: LiveOptions
}

/** Vue has no public flag for hydration, so a mount onto markup is taken for one. */
function trackHydration(app: App): Ref<boolean> {
  const hydrating = shallowRef(false)
  const { mount } = app
  app.mount = (target, ...rest) => {
    const container = typeof target === 'string' ? document.querySelector(target) : target
    hydrating.value = Boolean(container?.firstElementChild)
    try {
      return mount(target, ...rest)
    } finally {
      hydrating.value = false
    }
  }
  return hydrating
}

/**
 * Gives an app `this.$api`, `useApi()` and the composables.
 * @example app.use(ApiPlugin, { baseURL: '/api', simultaneousCalls: 6 })
 */
export const ApiPlugin: ObjectPlugin<[options?: ApiPluginOptions]> = {
  install(app, options = {}) {
    const {
      client = sharedApi,
      ssr = typeof window === 'undefined',
      reads = {},
      ...settings
    } = options
    if ('extend' in options || typeof client?.extend !== 'function') {
      throw new TypeError('ApiPlugin takes a client as { client }, made with createApi()')
    }
    if ('live' in options || 'poll' in options) {
      throw new TypeError('ApiPlugin takes live and poll as { reads: { live, poll } }')
    }
    checkDefaults(reads)
    const api = ssr ? clientForOneRequest(client, settings.simultaneousCalls) : client
    api.configure(settings)
    app.config.globalProperties.$api = api
    app.provide(contextKey, { api, ssr, reads, hydrating: trackHydration(app) })
  },
}
