// One process of the fleet: it calls the path that it was last sent, for ever, and reports outcomes.
import { setTimeout as sleep } from 'node:timers/promises'
import { createApi } from '@apiq/core'
import { redisLimiter } from '@apiq/redis'
import { Redis } from 'ioredis'

const { port, baseURL, worker, ...options } = JSON.parse(process.argv[2])
const client = new Redis(port, '127.0.0.1', { retryStrategy: () => 50 }).on('error', () => {})
const limiter = redisLimiter({ client, name: 'fleet', ...options })
const api = createApi({ baseURL, limiter, timeout: 0, proxy: false, params: { worker } })

let path = '/slow'
process.on('message', (next: string) => (path = next)).on('disconnect', () => process.exit())

for (let caller = 0; caller < api.simultaneousCalls; caller++) {
  void (async () => {
    for (;;) {
      const { error } = await api.get(path)
      process.send(error?.kind ?? 'success')
      if (error) await sleep(20)
    }
  })()
}
