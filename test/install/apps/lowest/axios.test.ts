import { createApi } from '@apiq/core'
import { toAxiosAdapter } from '@apiq/core/bridges'
import axios from 'axios'
import { expect, it } from 'vitest'
import { json, startServer } from './test/server.ts'

it.each([200, 404])('gives the headers and data of a %i to an old axios', async (status) => {
  const server = await startServer({
    '/users': (_, response) => json(response, ['ada'], status, { 'x-total': '1' }),
  })
  const http = axios.create({ baseURL: server.url, adapter: toAxiosAdapter(createApi()) })
  const reply = await http.get('/users').catch((error) => error.response)
  expect(reply).toMatchObject({ status, data: ['ada'], headers: { 'x-total': '1' } })
  expect(reply.headers.get('X-Total')).toBe('1')
})
