import { RedisServer } from '../../../packages/redis/test/redis-server.ts'
import { findProgram } from '../../../test/programs.ts'
import { percent, verdict, withLoads } from '../capacity.ts'
import { printTable } from '../report.ts'

const PROCESSES = 4

async function measure(limit: number, port?: number): Promise<string[]> {
  const load = port ? { shared: { port, limit } } : {}
  const { meanInFlight, peak, served, servedByPath } = await withLoads(
    Array(PROCESSES).fill(load),
    async (play) => {
      await play({ ms: 3000 }, limit)
      return play({ ms: 10_000 })
    },
  )
  const use = meanInFlight / limit
  const shares = Array.from({ length: PROCESSES }, (_, n) => (servedByPath[`/${n}`] ?? 0) / served)
  return [
    port ? 'redisLimiter' : 'local caps only',
    `${limit}`,
    `${percent(use)} ${port ? verdict('at least 90%', use >= 0.9) : ''}`,
    `${peak} ${port ? verdict(`at most ${limit}`, peak <= limit) : ''}`,
    `${percent(Math.min(...shares))} to ${percent(Math.max(...shares))}`,
  ]
}

export async function run(): Promise<void> {
  const program = findProgram('redis-server')
  if (!program) return
  const rows = [['limit', 'cap', 'mean use of the cap', 'most in flight', "a process's share"]]
  for (const limit of [5, 20]) {
    // A new Redis each time: the killed workers' permits would stay for their lease.
    const redis = await new RedisServer().start(program)
    rows.push(await measure(limit, redis.port).finally(() => redis.kill()))
  }
  rows.push(await measure(5))
  printTable(`${PROCESSES} processes on 50 ms replies, counted at the server for 10 s`, rows)
}
