import { redisLimiter } from '@apiq/redis'
import { Redis } from 'ioredis'
import { expect, it, vi } from 'vitest'
import { flush, manualClient } from '../../../test/manual.ts'

const valid = { client: new Redis({ lazyConnect: true }), name: 'crm', limit: 5 }

it.each([
  [{ client: undefined }, 'client must be an ioredis client'],
  [{ client: 'redis://localhost' }, 'client must be an ioredis client'],
  [{ name: '' }, 'name must be a string'],
  [{ limit: undefined }, 'limit must be a whole number'],
  [{ limit: 0 }, 'limit must be a whole number'],
  [{ limit: '5' }, 'limit must be a whole number'],
  [{ rate: 10 }, 'rate.limit must be'],
  [{ rate: { limit: 10 } }, 'rate.interval must be'],
  [{ lease: 10 }, 'lease must be a whole number of milliseconds from 100'],
  [{ lease: Infinity }, 'lease must be'],
  [{ timeout: 0 }, 'timeout must be'],
  [{ whenDown: true }, "whenDown must be 'fail' or 'local'"],
  [{ onFallback: 'log' }, 'onFallback must be a function'],
])('refuses %o', (options, message) => {
  expect(() => redisLimiter({ ...valid, ...options })).toThrow(`redisLimiter: ${message}`)
})

it('does not connect before it is used', () => {
  redisLimiter(valid)
  expect(valid.client.status).toBe('wait')
})

const fault = new Error('the log is full')
const fail = () => {
  throw fault
}

it.each([
  ['throws', fail],
  ['rejects', async () => fail()],
])('reports an onFallback that %s, and still sends the call', async (_, onFallback) => {
  const report = vi.spyOn(console, 'error').mockImplementation(() => {})
  const client = new Redis({ lazyConnect: true })
  client.disconnect()
  const limiter = redisLimiter({ ...valid, client, whenDown: 'local', onFallback })
  const { api, urls, drain } = manualClient({ limiter })
  void api.get('/a')
  await flush()
  await drain()
  expect([urls(), report.mock.calls]).toEqual([['/a'], [[expect.any(String), fault]]])
  report.mockRestore()
})
