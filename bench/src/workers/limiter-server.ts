import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import express, { type RequestHandler } from 'express'
import { rateLimit } from 'express-rate-limit'
import { asWorker } from '../processes.ts'

export interface Rate {
  limit: number
  windowMs: number
  /** Whether replies have the rate's headers, `Retry-After` among them. */
  headers: boolean
}

/** Asks for one call. `reset` is the milliseconds until there is room for another. */
type Take = (now: number) => { accepted: boolean; remaining: number; reset: number }

function slidingWindow({ limit, windowMs }: Rate): Take {
  let times: number[] = []
  return (now) => {
    times = times.filter((time) => time > now - windowMs)
    const accepted = times.length < limit
    if (accepted) times.push(now)
    return { accepted, remaining: limit - times.length, reset: times[0]! + windowMs - now }
  }
}

function tokenBucket({ limit, windowMs }: Rate): Take {
  const gap = windowMs / limit
  let tokens = limit
  let filledAt = 0
  return (now) => {
    tokens = Math.min(limit, tokens + (now - filledAt) / gap)
    filledAt = now
    const accepted = tokens >= 1
    if (accepted) tokens--
    return { accepted, remaining: Math.floor(tokens), reset: (1 - (tokens % 1)) * gap }
  }
}

const enforce =
  (take: Take, { limit, headers }: Rate): RequestHandler =>
  (_, response, next) => {
    const { accepted, remaining, reset } = take(performance.now())
    const seconds = Math.ceil(reset / 1000)
    if (headers) {
      response.set({
        'RateLimit-Limit': limit,
        'RateLimit-Remaining': remaining,
        'RateLimit-Reset': seconds,
        ...(!accepted && { 'Retry-After': seconds }),
      })
    }
    if (accepted) next()
    else response.sendStatus(429)
  }

const limiters = {
  'express-rate-limit': ({ limit, windowMs, headers }) =>
    rateLimit({ limit, windowMs, legacyHeaders: headers }),
  'sliding window': (rate) => enforce(slidingWindow(rate), rate),
  'token bucket': (rate) => enforce(tokenBucket(rate), rate),
  'refuses everything': () => (_, response) => response.sendStatus(429),
} satisfies Record<string, (rate: Rate) => RequestHandler>

export type LimiterName = keyof typeof limiters

/** Serves every path under one limit, except `/count`, which tells how many it has refused. */
await asWorker(async ({ name, ...rate }: Rate & { name: LimiterName }) => {
  let refused = 0
  const server = express()
    .get('/count', (_, response) => response.json(refused))
    .use((_, response, next) => {
      response.once('finish', () => response.statusCode === 429 && refused++)
      next()
    })
    .use(limiters[name](rate), (_, response) => response.json({ id: 1 }))
    .listen(0, '127.0.0.1')
  await once(server, 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
})
