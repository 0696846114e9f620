import { toColada, toVueQuery } from '@apiq/vue/query'
import { useQuery as useColadaQuery, useQueryCache } from '@pinia/colada'
import { useQuery, useQueryClient } from '@tanstack/vue-query'
import { expectTypeOf, it } from 'vitest'
import { computed } from 'vue'

type User = { name: string }
const checked = { url: '/me', schema: (data: unknown) => data as User }

it('gives TanStack Vue Query the type of the data', async () => {
  expectTypeOf(useQuery(toVueQuery<User>('/me')).data.value).toEqualTypeOf<User | undefined>()
  const me = toVueQuery(() => checked)
  expectTypeOf(useQuery(me).data.value).toEqualTypeOf<User | undefined>()
  const name = useQuery(
    computed(() => ({ ...me(), staleTime: 1, select: (user: User) => user.name })),
  )
  expectTypeOf(name.data.value).toEqualTypeOf<string | undefined>()
  expectTypeOf(await useQueryClient().fetchQuery(me())).toEqualTypeOf<User>()
})

it('gives Pinia Colada the type of the data', () => {
  expectTypeOf(useColadaQuery(toColada<User>('/me')).data.value).toEqualTypeOf<User | undefined>()
  const me = toColada(() => checked)
  const { data } = useColadaQuery(() => ({ ...me(), staleTime: 1 }))
  expectTypeOf(data.value).toEqualTypeOf<User | undefined>()
  void useQueryCache().invalidateQueries({ key: me().key })
})

it('needs each name of a literal path', () => {
  toVueQuery({ url: '/users/{id}', pathParams: { id: () => 1 } })
  // @ts-expect-error: `id` is missing
  toVueQuery({ url: '/users/{id}', pathParams: { di: 1 } })
  // @ts-expect-error: `id` is missing
  toColada(() => ({ url: '/users/{id}', pathParams: { di: 1 } }))
})
