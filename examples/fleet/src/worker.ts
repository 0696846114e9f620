// One worker. Start as many as you like, on any machine that reaches REDIS_URL and API_URL.
import { createApi, type ApiResponse } from '@apiq/core'
import { nodeTransport } from '@apiq/node'
import { redisLimiter } from '@apiq/redis'
import { Queue, RateLimitError, Worker } from 'bullmq'
import { CAP, connect, LEASE, QUEUE, type Order } from './settings.ts'

const redis = connect()
const api = createApi({
  baseURL: process.env.API_URL,
  adapter: nodeTransport(),
  simultaneousCalls: CAP,
  limiter: redisLimiter({ client: redis, name: QUEUE, limit: CAP, lease: LEASE }),
})

const queue = new Queue<Order>(QUEUE, { connection: redis })

/** Milliseconds to wait after a 429: what the API asks for, or else a second. */
function waitAfter({ headers, rateLimit }: ApiResponse): number {
  const asked = Number(headers['retry-after']) * 1000 || rateLimit?.reset || 1000
  // Redis takes only whole milliseconds.
  return Math.ceil(Math.max(asked, 1))
}

const worker = new Worker<Order>(
  QUEUE,
  async (job) => {
    // A dead worker's job runs again, and the key tells the API that it is the same order.
    const response = await api.post('/orders', job.data, { idempotencyKey: job.id })
    if (response.status === 429) {
      // Hold every worker, and put the job back without spending one of its attempts.
      await queue.rateLimit(waitAfter(response))
      throw new RateLimitError()
    }
    // BullMQ does the retrying, since its count outlives a worker.
    if (!response.success) throw response.error
    return response.data
  },
  {
    connection: redis,
    concurrency: CAP,
    // Only a worker with a `limiter` obeys `queue.rateLimit`. If you know the API's rate, give it here.
    limiter: { max: 1_000_000, duration: 1000 },
    lockDuration: LEASE,
    stalledInterval: LEASE / 2,
    // By default, a job fails for good when a second worker dies with it.
    maxStalledCount: 5,
  },
)
worker.on('error', (error) => console.error(error.message))

process.once('SIGTERM', async () => {
  await worker.close()
  await queue.close()
  await redis.quit()
})
