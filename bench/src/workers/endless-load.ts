// Keeps a client's queue full of GETs. A message from its parent sets the cap, and the first starts it.
import { once } from 'node:events'
import { createApi } from '@apiq/core'
import { adaptiveConcurrency } from '@apiq/core/middleware'
import { redisLimiter } from '@apiq/redis'
import { Redis } from 'ioredis'
import { asWorker } from '../processes.ts'

export interface LoadInput {
  url: string
  adaptive?: boolean
  shared?: { port: number; limit: number }
}

const api = createApi()
let target = ''

await asWorker(async ({ url, adaptive, shared }: LoadInput) => {
  target = url
  if (adaptive) adaptiveConcurrency(api, { min: 1, max: 64 })
  if (shared) {
    const client = new Redis(shared.port, '127.0.0.1')
    api.configure({ limiter: redisLimiter({ client, name: 'bench', limit: shared.limit }) })
  }
  process.on('message', (cap: number) => (api.simultaneousCalls = cap))
  return 'ready'
})
await once(process, 'message')

function* forever(): Generator<string> {
  for (;;) yield target
}
for await (const { error, status } of api.bulkStream(forever())) {
  if (error && status !== 503) throw error
}
