import type { LookupFunction } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { createApi } from '@apiq/core'
import { nodeTransport } from '@apiq/node'
import { expect, it, vi } from 'vitest'
import { startServer } from '../../../test/server.ts'
import { named, toLoopback } from './support/network.ts'

/** No connection is kept, so that every call needs an address. */
const start = async (ttl?: number) => {
  const { url } = await startServer()
  const lookup = vi.fn<LookupFunction>(toLoopback)
  const adapter = nodeTransport({ keepAlive: 0, dns: { ttl, lookup } })
  const api = createApi({ adapter })
  const get = (name: string, conf?: object) => api.get(`${named(url, name)}/ok`, conf)
  const asked = (): string[] => lookup.mock.calls.map(([name]) => name)
  return { adapter, lookup, get, asked }
}

it('asks once for each name, also for calls that start together', async () => {
  const { get, asked } = await start()
  const responses = await Promise.all(['a.test', 'a.test', 'b.test'].map((name) => get(name)))
  responses.push(await get('A.test'), await get('127.0.0.1'))
  expect(responses.map(({ info }) => info).join('')).toBe('')
  expect(asked()).toEqual(['a.test', 'b.test'])
})

it.for([0, 20])('asks again after a ttl of %i ms', async (ttl) => {
  const { get, asked } = await start(ttl)
  await get('a.test')
  await sleep(ttl + 2)
  await get('a.test')
  expect(asked()).toHaveLength(2)
})

it('forgets one name or all on flushDns', async () => {
  const { adapter, get, asked } = await start()
  const both = async () => [await get('a.test'), await get('b.test')]
  await both()
  adapter.flushDns('B.test')
  await both()
  adapter.flushDns()
  await both()
  expect(asked()).toEqual(['a.test', 'b.test', 'b.test', 'a.test', 'b.test'])
})

it.for<[string, LookupFunction]>([
  ['fails', (_, __, done) => done(new Error('no such name'), [])],
  ['finds nothing', (_, __, done) => done(null, [])],
  ['throws', () => JSON.parse('{')],
])('keeps nothing of a lookup that %s', async ([, broken]) => {
  const { lookup, get } = await start()
  lookup.mockImplementationOnce(broken)
  expect((await get('a.test')).error?.kind).toBe('network')
  expect((await get('a.test')).success).toBe(true)
})

it('does not make a retry wait on a lookup that hangs', async () => {
  const { lookup, get } = await start()
  lookup.mockImplementationOnce(() => {})
  expect((await get('a.test', { timeout: 50 })).error?.kind).toBe('timeout')
  expect((await get('a.test', { timeout: 5000 })).success).toBe(true)
})

it('asks again when the address that it kept refuses to connect', async () => {
  const { lookup, get } = await start()
  // The server listens on IPv4 alone.
  lookup.mockImplementationOnce((_, __, done) => done(null, '::1', 6))
  expect((await get('a.test')).error?.kind).toBe('network')
  expect((await get('a.test')).success).toBe(true)
})

it("serves a call that is handed to axios's adapter", async () => {
  const { get, asked } = await start()
  expect((await get('a.test', { insecureHTTPParser: true })).success).toBe(true)
  expect(asked()).toEqual(['a.test'])
})
