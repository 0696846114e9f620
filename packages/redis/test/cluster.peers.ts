import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { redisLimiter } from '@apiq/redis'
import { Cluster, Redis } from 'ioredis'
import { expect, it, onTestFinished } from 'vitest'
import { manualClient } from '../../../test/manual.ts'
import { freePort, RedisServer } from './redis-server.ts'
import { redisPath, until } from './setup.ts'

it.skipIf(!redisPath)('works through a Cluster client', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'apiq-cluster-'))
  const redis = await new RedisServer().start(
    redisPath,
    ...['--dir', folder, '--cluster-enabled', 'yes', '--cluster-port', `${await freePort()}`],
    ...['--cluster-announce-ip', '127.0.0.1'],
  )
  onTestFinished(() => redis.kill().then(() => rmSync(folder, { recursive: true })))
  const node = new Redis(redis.port, '127.0.0.1')
  onTestFinished(() => node.disconnect())
  await node.call('cluster', 'addslotsrange', 0, 16383)
  await until(async () => expect(await node.cluster('INFO')).toMatch('cluster_state:ok'))

  const client = new Cluster([{ host: '127.0.0.1', port: redis.port }])
  onTestFinished(() => client.disconnect())
  const limiter = redisLimiter({ client, name: 'crm', limit: 2, timeout: 20_000 })
  const { api, sent } = manualClient({ limiter })
  const bulk = api.bulkGet(['/a', '/b', '/c'])
  await until(() => expect(sent).toHaveLength(2))
  expect(await node.zcard('semaphore:apiq:v1:cap:crm')).toBe(2)
  await Promise.all(sent.map(({ reply }) => reply()))
  await until(() => expect(sent).toHaveLength(3))
  await sent[2].reply()
  expect((await bulk).success).toBe(true)
})
