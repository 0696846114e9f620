import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { expect, it, onTestFinished } from 'vitest'
import { findProgram } from '../../../test/programs.ts'
import { json, startServer } from '../../../test/server.ts'
import { CAP } from '../src/settings.ts'

const ORDERS = 200
const LEASE = 4000
const fromSource = new URL('../../../scripts/from-source.ts', import.meta.url).href
const main = fileURLToPath(new URL('../src/main.ts', import.meta.url))

/** Loaded into each process, so that the server can tell which worker a request is from. */
const tagWithPid = `data:text/javascript,if (process.send) process.env.API_URL += "/" + process.pid`

const redis = findProgram('redis-server')

async function runFleet(env: Record<string, string>, flags: string[] = []) {
  const fleet = spawn(process.execPath, ['--import', fromSource, ...flags, main], {
    env: { PATH: process.env.PATH, ...env },
  })
  onTestFinished(() => void fleet.kill())
  let output = ''
  for (const stream of [fleet.stdout, fleet.stderr]) stream.on('data', (text) => (output += text))
  const [code] = await once(fleet, 'close')
  return { code, output }
}

it.skipIf(!redis)(
  'four workers do every order under one cap, though one is killed with a request in flight',
  async () => {
    const pids = new Set<number>()
    const done = new Set<number>()
    let lost: { id: number; pid: number } | undefined
    // The server's own count: it goes on working for a client that has hung up.
    let working = 0
    let peak = 0
    const server = await startServer({
      '*'({ path, body }, response) {
        const pid = Number(path.split('/')[1])
        const { id } = JSON.parse(`${body}`)
        pids.add(pid)
        working++
        peak = Math.max(peak, working)
        const isFatal = !lost && pids.size === 4
        if (isFatal) {
          lost = { id, pid }
          process.kill(pid, 'SIGKILL')
        }
        // Slow until all four have joined in, so that the first to start cannot do all the work.
        const time = isFatal ? LEASE / 4 : pids.size < 4 ? 500 : 30
        setTimeout(() => {
          working--
          if (!isFatal) done.add(id)
          json(response, 'ok')
        }, time)
      },
    })

    const { code, output } = await runFleet(
      { API_URL: server.url, ORDERS: `${ORDERS}`, LEASE: `${LEASE}` },
      ['--import', tagWithPid],
    )

    expect(output).toContain(`${ORDERS} of ${ORDERS} done, 0 failed`)
    expect(code).toBe(0)
    expect(done.size).toBe(ORDERS)
    expect(peak).toBe(CAP)
    const tries = server.requests.filter(({ body }) => `${body}` === `{"id":${lost!.id}}`)
    expect(tries.length).toBeGreaterThan(1)
    for (const { headers } of tries) expect(headers['idempotency-key']).toBe(`order-${lost!.id}`)
  },
)

// A job's five attempts take 7.5 s, so the window outlasts them.
it.skipIf(!redis).for([
  // After the first refusal, only the 20 orders that are left can have been on their way.
  { says: 'when to come back', hasHeader: true, mostRefused: 20 },
  { says: 'nothing', hasHeader: false, mostRefused: 20 * 16 },
])('loses none of 40 orders at 20 in 15 s, if a 429 says $says', async (limit) => {
  const done = new Set<number>()
  let resetAt = 0
  let left = 0
  const server = await startServer({
    '/orders'({ body, at }, response) {
      if (at >= resetAt) {
        resetAt = at + 15_000
        left = 20
      }
      if (left-- <= 0) {
        const seconds = Math.ceil((resetAt - at) / 1000)
        return json(response, 'slow down', 429, limit.hasHeader ? { 'retry-after': seconds } : {})
      }
      done.add(JSON.parse(`${body}`).id)
      json(response, 'ok')
    },
  })

  const { code, output } = await runFleet({ API_URL: server.url, ORDERS: '40' })

  expect(output).toContain('40 of 40 done, 0 failed')
  expect(code).toBe(0)
  expect(done.size).toBe(40)
  expect(server.requests.length - 40).toBeLessThanOrEqual(limit.mostRefused)
})
