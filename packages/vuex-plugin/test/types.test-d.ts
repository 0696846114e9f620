import api from '@apiq/core'
import { createApiPlugin, type ApiRootState } from '@apiq/vuex-plugin'
import { expectTypeOf, it } from 'vitest'
// Vuex 4.1's `exports` hides its types.
import type { Plugin, Store } from '../../../node_modules/vuex/types/index.d.ts'

interface RootState extends ApiRootState, ApiRootState<'files'> {
  user: string
}

it("fits Vuex's own types", () => {
  const store = {} as Store<RootState>
  api.setStore(store)
  expectTypeOf(createApiPlugin()).toExtend<Plugin<RootState>>()
  expectTypeOf(store.state.APIwrapper.working).toBeBoolean()
  expectTypeOf(store.state.files.request_count).toBeNumber()
})
