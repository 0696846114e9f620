import { setTimeout as sleep } from 'node:timers/promises'
import { redisLimiter } from '@apiq/redis'
import { Redis } from 'ioredis'
import { Redis as Redis5 } from 'ioredis5'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { manualClient } from '../../../test/manual.ts'
import { redisPath, startRedis, until } from './setup.ts'

const CAP_KEY = 'semaphore:apiq:v1:cap:crm'
const RATE_KEY = 'semaphore:apiq:v1:rate:crm'

describe.skipIf(!redisPath).each([
  ['ioredis 6', Redis],
  ['ioredis 5', Redis5],
])('on %s', (_, Client) => {
  /** A Redis, and `member`, which makes an apiq client with a connection of its own. */
  async function setUp(shared = {}) {
    const redis = await startRedis(Client)
    const member = (options = {}, connection = {}) => {
      const client = redis.connect(connection)
      const settings = { name: 'crm', limit: 2, timeout: 20_000, ...shared, ...options }
      const made = manualClient({ limiter: redisLimiter({ client, ...settings }), timeout: 0 })
      onTestFinished(() => made.api.cancelAll())
      const sends = (count) => until(() => expect(made.sent).toHaveLength(count))
      return { ...made, client, sends }
    }
    const observer = redis.connect()
    const holds = (count) => until(async () => expect(await observer.zcard(CAP_KEY)).toBe(count))
    return { redis, member, observer, holds }
  }

  describe('the cap', () => {
    it('is shared by name, and a permit passes on when its request ends', async () => {
      const { member, holds } = await setUp()
      const [a, b, other] = [member(), member(), member({ name: 'billing' })]
      a.api.bulkGet(['/1', '/2'])
      await a.sends(2)
      b.api.bulkGet(['/3', '/4'])
      other.api.get('/5')
      await other.sends(1)
      await sleep(100)
      expect(b.api.state).toMatchObject({ request_count: 2, executing_count: 0 })
      await a.drain()
      await b.sends(2)
      expect(b.urls()).toEqual(['/3', '/4'])
      await b.drain()
      await holds(0)
    })

    it('is not kept by a busy process while another waits', async () => {
      const { member } = await setUp({ limit: 1 })
      const [busy, late] = [member(), member()]
      busy.api.simultaneousCalls = 1
      busy.api.bulkGet(Array(100).fill('/busy'))
      await busy.sends(1)
      late.api.get('/late')
      await late.client.ping()
      while (!late.sent.length && busy.sent.length < 100) {
        await busy.inFlight[0]?.reply()
        await sleep(10)
      }
      expect(busy.sent.length).toBeLessThan(25)
    })

    it('stays with a request that outlasts the lease', async () => {
      const { member } = await setUp({ limit: 1, lease: 1500 })
      const [long, next] = [member(), member()]
      long.api.get('/long')
      await long.sends(1)
      next.api.get('/next')
      await sleep(3200)
      expect(next.sent).toHaveLength(0)
      await long.drain()
      await next.sends(1)
    })

    it('loses nothing to calls that end while they wait or as their permit comes', async () => {
      const { member, holds } = await setUp({ lease: 600_000 })
      const { api, client } = member()
      await client.ping()
      const listeners = client.listenerCount('ready')
      for (let round = 0; round < 40; round++) {
        const calls = [0, 1, 2, 3].map((n) => api.get('/a', { deadline: 1 + ((round + n) % 4) }))
        for (const { error } of await Promise.all(calls)) expect(error.kind).toBe('timeout')
      }
      await holds(0)
      expect(client.listenerCount('ready')).toBe(listeners)
    })

    it('has its permit back when a script quits straight after its last call', async () => {
      const { member, holds } = await setUp({ lease: 600_000 })
      const { api, client, sends, drain } = member()
      const script = api.get('/a').then(() => client.quit())
      await sends(1)
      await drain()
      await script
      await holds(0)
    })

    it.each([{ lazyConnect: true }, { enableOfflineQueue: false }, { stringNumbers: true }])(
      'works from the first call on a client with %o',
      async (connection) => {
        const { api, sends } = (await setUp()).member({}, connection)
        api.bulkGet(['/a', '/b'])
        await sends(2)
      },
    )
  })

  it('the rate is one sliding window for all, with or without a cap', async () => {
    const { member } = await setUp({ rate: { limit: 3, interval: 400 } })
    const began = Date.now()
    const times = []
    const members = [member(), member({ limit: Infinity })]
    for (const { api, drain } of members) {
      api.on('start', () => (times.push(Date.now() - began), drain()))
    }
    const bulks = await Promise.all(members.map(({ api }) => api.bulkGet(Array(5).fill('/a'))))
    expect([bulks.map(({ info }) => info), times.length]).toEqual([['', ''], 10])
    times.forEach((time, n) => expect(time).toBeGreaterThanOrEqual(Math.floor(n / 3) * 400))
  })

  it('a call that ends while it waits for the rate gives its permit back', async () => {
    const { member, holds } = await setUp({ rate: { limit: 1, interval: 600_000 }, lease: 600_000 })
    const { api, sends, drain } = member()
    api.bulkGet(['/a', '/b'])
    await sends(1)
    await drain()
    await holds(1)
    api.cancelAll()
    await holds(0)
  })

  it.each([CAP_KEY, RATE_KEY])('honours a version-1 entry in %s', async (key) => {
    const { member, observer } = await setUp({ limit: 1, rate: { limit: 1, interval: 600_000 } })
    const entry = '0b1f8e52-6f0c-4a55-9d0e-3c1a7c5e2b44'
    await observer.zadd(key, 32503680000000, entry)
    const { api, sends } = member()
    expect(await api.get('/a', { deadline: 300 })).toMatchObject({ attempts: 0 })
    await observer.zrem(key, entry)
    api.get('/b')
    await sends(1)
  })

  it('does not call a Redis unavailable that refuses a command', async () => {
    const { member } = await setUp({ limit: 1 })
    const { api, client } = member()
    await client.config('SET', 'min-replicas-to-write', '1')
    expect((await api.get('/a')).info).toMatch(/Redis refused a command .*NOREPLICAS/)
  })

  describe('when Redis is down', () => {
    it('waiting and new calls fail, those in flight finish, and all recovers', async () => {
      const { redis, member } = await setUp({ limit: 1, lease: 1500, timeout: 1000 })
      const { api, client, sends, drain } = member()
      const [flying, waiting] = [api.get('/a'), api.get('/b')]
      await sends(1)
      await redis.kill()
      await until(() => expect(client.status).not.toBe('ready'))
      expect((await waiting).error.kind).toBe('limit')
      const { data } = await api.bulkGet(Array(200).fill('/c'), true)
      expect(data.at(-1)).toMatchObject({ attempts: 0, error: { kind: 'limit' } })
      expect(data.at(-1).info).toMatch(
        /^GET \/c failed: Redis is unavailable for the limit "crm": /,
      )
      // Renewals fail meanwhile, which must not be unhandled rejections.
      await sleep(600)
      await drain()
      expect((await flying).success).toBe(true)

      await redis.start(redisPath)
      await until(() => expect(client.status).toBe('ready'))
      api.get('/d')
      await sends(2)
    })

    it('from the start, or closed by its owner, calls fail', async () => {
      const { redis, member } = await setUp()
      await redis.kill()
      const { api } = member()
      expect((await api.get('/a')).info).toMatch('the connection is down')
      const closed = member({}, { lazyConnect: true })
      closed.client.disconnect()
      expect((await closed.api.get('/a')).info).toMatch('the connection is closed')
    })

    it('and silent, only the first calls wait, and a late permit goes back', async () => {
      const { redis, member, holds } = await setUp({ timeout: 1000, lease: 600_000 })
      const { api, client, sends } = member()
      await client.ping()
      redis.freeze()
      expect((await api.get('/a')).info).toMatch('no answer in 1000 ms')
      const evalsha = vi.spyOn(client, 'evalsha')
      expect((await api.get('/b')).info).toMatch('no answer in 1000 ms')
      expect(evalsha).not.toHaveBeenCalled()

      const zrem = vi.spyOn(client, 'zrem')
      redis.thaw()
      await until(() => expect(zrem).toHaveBeenCalled())
      await holds(0)
      api.get('/c')
      await sends(1)
    })

    it("with 'local', calls go under the local cap until it is back", async () => {
      const onFallback = vi.fn()
      const { redis, member } = await setUp({ limit: 1, whenDown: 'local', onFallback })
      await redis.kill()
      const { api, client, sent, sends, drain } = member()
      const bulk = api.bulkGet(Array(6).fill('/a'))
      await sends(5)
      expect(onFallback).toHaveBeenCalledTimes(5)
      expect(onFallback.mock.calls[0][0].message).toMatch('Redis is unavailable')
      await drain()
      await sends(6)
      await drain()
      expect((await bulk).success).toBe(true)

      await redis.start(redisPath)
      await until(() => expect(client.status).toBe('ready'))
      api.bulkGet(['/b', '/c'])
      await sends(7)
      await sleep(100)
      expect(sent).toHaveLength(7)
    })

    it('a restart does not lose count of the requests in flight', async () => {
      const { redis, member, holds } = await setUp({ lease: 600_000 })
      const { api, sends, drain } = member()
      api.bulkGet(['/a', '/b'])
      await sends(2)
      await redis.kill()
      await redis.start(redisPath)
      await holds(2)
      await drain()
      await holds(0)
    })

    it('an error from Redis is passed on', async () => {
      const { member, observer } = await setUp()
      await observer.set(CAP_KEY, 'text')
      expect((await member().api.get('/a')).info).toMatch('WRONGTYPE')
    })
  })
})
