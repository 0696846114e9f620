import { fork } from 'node:child_process'
import { expect, it, onTestFinished } from 'vitest'
import { startServer } from '../../../test/server.ts'
import { redisPath, startRedis, until } from './setup.ts'

const LIMIT = 4
const LEASE = 3000
const fromSource = new URL('../../../scripts/from-source.ts', import.meta.url).href

it.skipIf(!redisPath)(
  'four processes keep to one cap through a killed worker and a restart of Redis',
  async () => {
    const redis = await startRedis()
    const server = await startServer()
    const workers = [0, 1, 2, 3].map((worker) => {
      const input = { port: redis.port, baseURL: server.url, worker, limit: LIMIT, lease: LEASE }
      const child = fork(new URL('fleet-worker.ts', import.meta.url), [JSON.stringify(input)], {
        execArgv: ['--import', fromSource],
      })
      onTestFinished(() => void child.kill('SIGKILL'))
      const outcomes = []
      return { child: child.on('message', (outcome) => outcomes.push(outcome)), outcomes }
    })
    const eachSees = (group, outcome, count) => {
      for (const { outcomes } of group) outcomes.length = 0
      return until(() => {
        for (const { outcomes } of group) {
          expect(outcomes.filter((seen) => seen === outcome).length).toBeGreaterThanOrEqual(count)
        }
      })
    }

    await eachSees(workers, 'success', 20)
    expect(server.peak).toBe(LIMIT)

    // One worker gathers every permit with requests that never end, and dies with them.
    const [victim, ...survivors] = workers
    victim.child.send('/hang')
    await until(() =>
      expect(server.requests.filter(({ path }) => path === '/hang')).toHaveLength(LIMIT),
    )
    const before = server.requests.length
    const killedAt = performance.now()
    victim.child.kill('SIGKILL')
    await eachSees(survivors, 'success', 20)
    expect(server.requests[before].at - killedAt).toBeGreaterThan(LEASE / 3)
    expect(server.peak).toBe(LIMIT)

    await redis.kill()
    await eachSees(survivors, 'limit', 10)
    await until(() => expect(server.inFlight).toBe(0))
    const whileDown = server.requests.length
    await eachSees(survivors, 'limit', 10)
    expect(server.requests).toHaveLength(whileDown)

    server.peak = 0
    await redis.start(redisPath)
    await eachSees(survivors, 'success', 20)
    expect(server.peak).toBe(LIMIT)
    expect(survivors.map(({ child }) => child.exitCode)).toEqual([null, null, null])
  },
)
