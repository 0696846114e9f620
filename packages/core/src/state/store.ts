import type { Scope } from '../client/scope.ts'
import { guard } from '../platform/guard.ts'
import { check } from '../request/validate.ts'
import { IDLE, type ApiState } from './counters.ts'

/** What `setStore` needs of a store. Vuex 3 and 4 both fit. */
export interface StoreLike {
  readonly state?: unknown
  registerModule(name: string, module: never, options?: never): unknown
  commit(type: string, payload?: unknown): unknown
  hasModule?(name: string): boolean
  unregisterModule?(name: string): unknown
  replaceState?(state: never): unknown
}

export interface StoreOptions {
  /** @default 'APIwrapper' */
  moduleName?: string
  /** More parts for the module, such as getters and actions. */
  module?: object
}

/** The stores that mirror a client's state. They are held weakly: a server makes one for each page. */
export class Stores {
  readonly #bound = new Set<[store: WeakRef<StoreLike>, name: string]>()
  readonly #scope: Scope

  constructor(scope: Scope) {
    this.#scope = scope
    scope.on('state', (state) => this.#write(state))
  }

  attach(store: StoreLike, { moduleName: name = 'APIwrapper', module }: StoreOptions = {}): void {
    check('store', store, 'a Vuex store', typeof store?.registerModule === 'function')
    const isBound = (): boolean =>
      [...this.#bound].some((entry) => entry[0].deref() === store && entry[1] === name)
    const update = (): unknown => store.commit(`${name}/update`, this.#scope.counters.state)
    const registered = store.hasModule?.(name) ?? isBound()

    if (module || !registered) {
      if (registered) store.unregisterModule?.(name)
      const parts = {
        namespaced: true,
        state: { ...IDLE },
        mutations: { update: (state: ApiState, next: ApiState) => Object.assign(state, next) },
        ...module,
      }
      const preserveState = !!(store.state as Record<string, unknown> | undefined)?.[name]
      store.registerModule(name, parts as never, { preserveState } as never)
    }

    const { replaceState } = store
    if (!isBound()) {
      this.#bound.add([new WeakRef(store), name])
      // Hydrated or persisted state holds another moment's counters, or none.
      if (replaceState) {
        store.replaceState = (state: object) => {
          replaceState.call(store, { ...state, [name]: { ...IDLE } } as never)
          if (isBound()) update()
        }
      }
    }
    update()
  }

  /** Leaves every store at rest, so that none keeps a spinner going. */
  detach(): void {
    this.#write(IDLE)
    this.#bound.clear()
  }

  #write(state: ApiState): void {
    for (const entry of this.#bound) {
      const store = entry[0].deref()
      if (store) guard(() => store.commit(`${entry[1]}/update`, state))
      else this.#bound.delete(entry)
    }
  }
}
