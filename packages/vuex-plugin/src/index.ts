import defaultApi, { type ApiClient, type ApiState, type StoreLike } from '@apiq/core'

/** The state of the module. */
export type ApiModuleState = ApiState

/**
 * The module's part of the root state.
 * @example interface RootState extends ApiRootState { user: User }
 */
export type ApiRootState<Name extends string = 'APIwrapper'> = Record<Name, ApiModuleState>

/** The module's getters, which are namespaced: `store.getters['APIwrapper/idle']`. */
export interface ApiGetters {
  /** Whether no call is in flight or waiting. */
  idle: boolean
  /** Calls that wait for a slot or for their next attempt. */
  waiting_count: number
}

export interface ApiPluginOptions {
  /**
   * Give each client its own name when a store mirrors more than one.
   * @default 'APIwrapper'
   */
  moduleName?: string
}

const getters: { [Name in keyof ApiGetters]: (state: ApiModuleState) => ApiGetters[Name] } = {
  idle: (state) => state.request_count === 0,
  waiting_count: (state) => state.request_count - state.executing_count,
}

/**
 * A Vuex plugin that mirrors a client's counters, with the getters `idle` and `waiting_count` and
 * the actions `cancelAll`, `pause` and `resume`.
 * @example createStore({ plugins: [createApiPlugin(api)] })
 */
export function createApiPlugin(
  api: ApiClient = defaultApi,
  { moduleName }: ApiPluginOptions = {},
): (store: StoreLike) => void {
  if (typeof api?.setStore !== 'function') {
    throw new TypeError(
      'createApiPlugin takes a client first: plugins: [createApiPlugin(api, options)]',
    )
  }
  if (moduleName !== undefined && (typeof moduleName !== 'string' || !moduleName)) {
    throw new TypeError('moduleName must be a string that is not empty')
  }
  const actions = {
    cancelAll: (_context: unknown, reason?: unknown): void => api.cancelAll(reason),
    pause: (): void => api.pause(),
    resume: (): void => api.resume(),
  }
  return (store) => api.setStore(store, { moduleName, module: { getters, actions } })
}
