import api, { type ApiError, type ApiResponse, type CallConfig, type ErrorKind } from '@apiq/core'
import { expectTypeOf, it } from 'vitest'

interface User {
  name: string
}

it('narrows on success', async () => {
  const response = await api.get<User>('/me')
  expectTypeOf(response.data).toBeUnknown()
  if (response.success) {
    expectTypeOf(response.data).toEqualTypeOf<User>()
    expectTypeOf(response.error).toBeNull()
  } else {
    expectTypeOf(response.error).toEqualTypeOf<ApiError>()
    expectTypeOf(response.error.kind).toEqualTypeOf<ErrorKind>()
  }
})

it('gives unknown data, never any, when no type is named', async () => {
  const response = await api.post('/me', {})
  if (response.success) expectTypeOf(response.data).toBeUnknown()
})

it('infers literal aliases', async () => {
  const result = await api.bulkGet([
    '/plain',
    { url: '/bare' },
    { url: '/users', alias: 'users' },
    { url: '/length', alias: 'length' },
    { url: '/me', alias: 'me', schema: (value: unknown) => value as User },
  ])
  expectTypeOf(result.data.users).toEqualTypeOf<ApiResponse>()
  expectTypeOf(result.data.me).toEqualTypeOf<ApiResponse<User>>()
  expectTypeOf(result.data[4]).toEqualTypeOf<ApiResponse<User>>()
  expectTypeOf(result.data.length).toExtend<number>()
  expectTypeOf(result.byAlias.length).toEqualTypeOf<ApiResponse>()
  expectTypeOf(result.data.map(({ status }) => status)).toEqualTypeOf<number[]>()
  // @ts-expect-error a misspelt alias
  void result.data.usres
  // @ts-expect-error a misspelt alias
  void result.byAlias.usres
})

it('allows any alias for a list that is made at run time', async () => {
  const items: CallConfig[] = []
  const result = await api.bulkGet<User>(items, true, (fraction, { total }) => fraction * total)
  expectTypeOf(result.byAlias.anything).toEqualTypeOf<ApiResponse<User> | undefined>()
  expectTypeOf(result.data[0]).toEqualTypeOf<ApiResponse<User> | undefined>()
})

it('types the responses of a stream', async () => {
  for await (const response of api.bulkStream<User>(['/a'])) {
    expectTypeOf(response.index).toBeNumber()
    if (response.success) expectTypeOf(response.data).toEqualTypeOf<User>()
  }
})

it('refuses a misspelt option', () => {
  // @ts-expect-error no such option
  void api.get('/a', { atempts: 2 })
})
