import { Redis } from 'ioredis'
import { onTestFinished, vi } from 'vitest'
import { findProgram } from '../../../test/programs.ts'
import { RedisServer } from './redis-server.ts'

export const redisPath = findProgram('redis-server')

export const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 })

/** Starts a Redis for this test. `connect` gives a client that is closed along with it. */
export async function startRedis(Client = Redis) {
  const redis = await new RedisServer().start(redisPath)
  onTestFinished(() => redis.kill())
  const connect = (options = {}) => {
    const client = new Client(redis.port, '127.0.0.1', { retryStrategy: () => 50, ...options })
    onTestFinished(() => client.disconnect())
    return client.on('error', () => {})
  }
  return Object.assign(redis, { connect })
}
