import type { ApiClient, ApiResponse } from '@apiq/core'
import { useApiState, useBulk, useRequest } from '@apiq/vue'
import { useApiStore } from '@apiq/vue/pinia'
import { expectTypeOf, it } from 'vitest'
import { defineComponent } from 'vue'

it('types this.$api', () => {
  defineComponent({
    mounted() {
      expectTypeOf(this.$api).toEqualTypeOf<ApiClient>()
    },
  })
})

it('types the counters', () => {
  expectTypeOf(useApiState().working.value).toBeBoolean()
  expectTypeOf(useApiStore().request_count).toBeNumber()
})

it('takes the type of data from the caller or from a schema', () => {
  expectTypeOf(useRequest<string[]>(() => '/a').data.value).toEqualTypeOf<string[] | undefined>()
  const { data } = useRequest({ url: '/a', schema: (value: unknown) => Number(value) })
  expectTypeOf(data.value).toEqualTypeOf<number | undefined>()
})

it('infers aliases', () => {
  const { byAlias } = useBulk(() => [{ url: '/users', alias: 'users' }, '/other'])
  expectTypeOf(byAlias.value.users).toEqualTypeOf<ApiResponse | undefined>()
  expectTypeOf(byAlias.value).not.toHaveProperty('user')
})
