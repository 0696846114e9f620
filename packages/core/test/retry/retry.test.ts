import { createApi } from '@apiq/core'
import { Readable } from 'node:stream'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { adapters } from '../../../../test/adapters.ts'
import { flush, manualClient } from '../../../../test/manual.ts'
import { json, startServer } from '../../../../test/server.ts'

const tick = async (ms) => {
  await vi.advanceTimersByTimeAsync(ms)
  await flush()
}

/** Fails every attempt of one call in the same way. Gives its response and the waits it chose. */
async function failing(conf, fail = (attempt) => attempt.reply(503), options = { retry: true }) {
  const { api, inFlight } = manualClient(options)
  const delays = []
  api.on('retry', ({ delay }) => delays.push(delay))
  let response
  api.call({ url: '/a', ...conf }).then((result) => (response = result))
  await flush()
  while (!response) await (inFlight[0] ? fail(inFlight[0]) : tick(delays.at(-1) + 2))
  return { ...response, delays }
}

describe('on a fake clock', () => {
  beforeEach(() => void vi.useFakeTimers({ now: Date.UTC(2030, 0, 1) }))
  afterEach(() => void vi.useRealTimers())

  it.each([
    ...[408, 500, 502, 503, 504].map((status) => [status, 3]),
    ...[304, 400, 401, 404, 409, 501].map((status) => [status, 1]),
  ])('gives a %i %i attempts', async (status, attempts) => {
    expect(await failing({}, (attempt) => attempt.reply(status))).toMatchObject({
      status,
      attempts,
    })
  })

  it.each([
    [{ method: 'put' }, 3],
    [{ method: 'DELETE' }, 3],
    [{ method: 'post' }, 1],
    [{ method: 'patch' }, 1],
    [{ method: 'post', idempotencyKey: true }, 3],
    [{ method: 'post', retry: { methods: ['POST'] } }, 3],
    [{ attempts: 5 }, 5],
    [{ attempts: 1 }, 1],
    [{ retry: false }, 1],
    [{ method: 'put', data: Readable.from(['x']) }, 1],
    [{ method: 'put', data: () => Readable.from(['x']) }, 3],
  ])('after a 503 or a dropped connection, gives %j %i attempts', async (conf, attempts) => {
    expect((await failing(conf)).attempts).toBe(attempts)
    if (conf.data instanceof Readable) return
    expect((await failing(conf, (attempt) => attempt.drop())).attempts).toBe(attempts)
  })

  it('resends a POST that timed out only if attempts were asked for', async () => {
    const hang = () => tick(10_000)
    expect((await failing({ method: 'post' }, hang)).attempts).toBe(1)
    expect((await failing({ method: 'post', attempts: 2 }, hang)).attempts).toBe(2)
    expect((await failing({}, hang)).attempts).toBe(3)
  })

  it('takes statuses, network and when', async () => {
    const drop = (attempt) => attempt.drop()
    expect((await failing({ retry: { statuses: [500] } })).attempts).toBe(1)
    expect((await failing({ retry: { network: false } }, drop)).attempts).toBe(1)
    expect((await failing({ retry: { when: () => false } })).attempts).toBe(1)
    expect((await failing({ retry: { when: () => undefined } })).attempts).toBe(3)
    const once = { method: 'post', retry: { when: (_, attempt) => attempt < 2 } }
    expect((await failing(once, (attempt) => attempt.reply(409))).attempts).toBe(2)
  })

  it('keeps the reply when a retry callback throws', async () => {
    const { error, status } = await failing({ retry: { delay: () => JSON.parse('{') } })
    expect([error.kind, status]).toEqual(['config', 503])
  })

  it.each([
    [0, [150, 300, 600, 1000]],
    [1, [300, 600, 1000, 1000]],
  ])('doubles its wait up to maxDelay, with a jitter of %i', async (random, delays) => {
    vi.spyOn(Math, 'random').mockReturnValue(random)
    expect((await failing({ attempts: 5, retry: { maxDelay: 1000 } })).delays).toEqual(delays)
  })

  it.each([
    [
      [10, 50],
      [10, 50, 50],
    ],
    [[], [0, 0, 0]],
    [(attempt, { status }) => attempt * status, [503, 1006, 1509]],
    [() => NaN, [0, 0, 0]],
    [() => -5, [0, 0, 0]],
  ])('takes the delay %s', async (delay, delays) => {
    expect((await failing({ attempts: 4, retry: { delay } })).delays).toEqual(delays)
  })

  it.each([
    ['7', 7000],
    ['1.5', 1500],
    ['0', 20],
    ['Tue, 01 Jan 2030 00:00:09 GMT', 9000],
    ['Tuesday, 01-Jan-30 00:00:09 GMT', 9000],
    ['Tue Jan  1 00:00:09 2030', 9000],
    ['2030-01-01T00:00:09Z', 9000],
    ['Mon, 31 Dec 2029 00:00:00 GMT', 20],
    ['soon', 20],
    ['-3', 20],
    ['', 20],
  ])('waits as Retry-After: %s asks', async (value, delay) => {
    const reply = (attempt) => attempt.reply(503, '', { 'retry-after': value })
    expect((await failing({ attempts: 2, retry: { delay: [20] } }, reply)).delays).toEqual([delay])
  })

  it("reads a date against the server's clock", async () => {
    const headers = {
      date: 'Sat, 01 Jan 2000 00:00:00 GMT',
      'retry-after': 'Sat, 01 Jan 2000 00:00:04 GMT',
    }
    const { delays } = await failing({ attempts: 2 }, (attempt) => attempt.reply(503, '', headers))
    expect(delays).toEqual([4000])
  })

  it('sends nothing early, and holds no slot meanwhile', async () => {
    const { api, sent, urls } = manualClient({ retry: true, simultaneousCalls: 1 })
    api.get('/a')
    await sent[0].reply(503, '', { 'retry-after': '2' })
    api.get('/b')
    await sent[1].reply()
    await tick(1999)
    expect(api.state).toMatchObject({ request_count: 1, executing_count: 0 })
    await tick(2)
    expect(urls()).toEqual(['/a', '/b', '/a'])
  })

  it.each([
    [503, { 'retry-after': '61' }, {}],
    [503, { 'retry-after': '9'.repeat(400) }, {}],
    [503, { 'retry-after': '2' }, { retry: { maxDelay: 1999 } }],
    [503, { 'retry-after': '2' }, { deadline: 2000 }],
    [429, { ratelimit: 'limit=5, remaining=0, reset=600' }, {}],
    [429, { ratelimit: 'limit=5, remaining=0, reset=5' }, { deadline: 2000 }],
  ])('returns a %i at once if its wait is too long (%#)', async (status, headers, conf) => {
    const response = await failing(conf, (attempt) => attempt.reply(status, '', headers))
    expect(response).toMatchObject({ status, attempts: 1, delays: [], error: { kind: 'http' } })
  })

  it('leaves no timer when cancelled between attempts', async () => {
    const { api, sent } = manualClient({ retry: true })
    const call = api.get('/a')
    await sent[0].reply(503)
    api.cancelAll()
    expect(await call).toMatchObject({ attempts: 1, error: { kind: 'canceled' } })
    expect(vi.getTimerCount()).toBe(0)
  })
})

describe('the budget', () => {
  const client = (retry) => {
    const server = { status: 503, requests: 0 }
    const adapter = async () => (server.requests++, { status: server.status, headers: {} })
    return [createApi({ adapter, retry: { delay: 0, ...retry } }), server]
  }
  const load = (api, count) => api.bulkGet(Array(count).fill('/a'), true)

  it('keeps an outage near one request a call, across children', async () => {
    const [api, server] = client()
    await Promise.all([load(api, 100), load(api.extend(), 100)])
    expect(server.requests).toBe(220)
  })

  it('is refilled by successes, up to its reserve', async () => {
    const [api, server] = client({ budget: { reserve: 4, ratio: 0.25 } })
    const retriesAfter = async (successes) => {
      server.status = 200
      await load(api, successes)
      server.status = 503
      return (await load(api, 10)).attempts - 10
    }
    expect([await retriesAfter(0), await retriesAfter(8), await retriesAfter(99)]).toEqual([
      4, 2, 4,
    ])
  })

  it('can be turned off', async () => {
    const [api] = client({ budget: false })
    expect((await load(api, 100)).attempts).toBe(300)
  })
})

it.each([
  [{ retry: 3 }, 'retry'],
  [{ retry: { delay: -1 } }, 'delay'],
  [{ retry: { statuses: 503 } }, 'statuses'],
  [{ retry: { budget: { ratio: NaN } } }, 'ratio'],
  [{ idempotencyKey: 7 }, 'idempotencyKey'],
  [{ rateLimit: { limit: 0, interval: 1 } }, 'rateLimit'],
])('refuses %j', (options, name) => {
  expect(() => createApi(options)).toThrow(`${name} must be`)
})

describe.each(adapters)('on %s', (_, options) => {
  it('gets each item of a bulk through a reset, a cut body and a 503', async () => {
    const { url } = await startServer({
      '*': ({ nth, path }, response) => {
        if (nth === 1) return response.destroy()
        if (nth > 2) return json(response, path, nth === 3 ? 503 : 200)
        response.writeHead(200, { 'content-length': 99 }).write('"cut', () => response.destroy())
      },
    })
    const retry = { delay: 1 }
    const api = createApi({ ...options(), baseURL: url, retry, maxAttemptsPerCall: 4 })
    const { data } = await api.bulkGet(['/a', '/b', '/c'])
    expect(data.map((response) => response.data)).toEqual(['/a', '/b', '/c'])
  })

  it('sends one idempotency key over all attempts of a write, and none on a read', async () => {
    const { url, requests } = await startServer({
      '*': ({ nth }, response) => json(response, {}, nth < 3 ? 502 : 200),
    })
    const api = createApi({ ...options(), baseURL: url, retry: { delay: 1 }, idempotencyKey: true })
    await api.bulkPost([{ url: '/a' }, { url: '/b' }, { url: '/c', idempotencyKey: 'mine' }])
    await api.get('/d')
    const keys = (path) =>
      requests.filter((each) => each.path === path).map(({ headers }) => headers['idempotency-key'])
    expect(keys('/a')).toEqual(Array(3).fill(keys('/a')[0]))
    expect(new Set([...keys('/a'), ...keys('/b')]).size).toBe(2)
    expect(keys('/c')).toEqual(['mine', 'mine', 'mine'])
    expect(keys('/d')).toEqual([undefined, undefined, undefined])
  })
})
