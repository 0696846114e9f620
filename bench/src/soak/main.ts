// `pnpm soak [axios] [node]` sends 1,000,000 calls (or SOAK_CALLS) through faults, on each adapter.
import type { ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { startWorker } from '../processes.ts'
import { printTable } from '../report.ts'
import { median } from '../sampling.ts'
import type { SoakResult } from '../workers/soak-client.ts'

const ADAPTERS: Record<string, string> = { axios: "axios's own adapter", node: 'nodeTransport()' }
const TIME_LIMIT = 30 * 60_000
/** Over the 500,000 calls between the two looks at the heap, this is 4 bytes for each. */
const MAX_GROWTH = 2e6

const calls = Number(process.env.SOAK_CALLS ?? 1_000_000)
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ADAPTERS)
if (!Number.isInteger(calls) || calls < 1000 || chosen.some((name) => !ADAPTERS[name])) {
  console.error('usage: [SOAK_CALLS=<1000 or more>] pnpm soak [axios] [node]')
  process.exit(2)
}

/** The server's connections, once both adapters have had the time to close their idle ones. */
async function socketsLeft(server: ChildProcess): Promise<number> {
  for (let second = 0; ; second++) {
    server.send('count')
    const [count] = await once(server, 'message')
    if (!count || second === 15) return count
    await sleep(1000)
  }
}

async function soak(adapter: string): Promise<boolean> {
  const began = performance.now()
  const [url, server] = await startWorker<string>('soak-server')
  const [result, client] = await startWorker<SoakResult>('soak-client', { url, adapter, calls })
  const seconds = (performance.now() - began) / 1000
  // The client is still running: its exit would close the sockets for it.
  const sockets = await socketsLeft(server)
  client.kill()
  server.kill()

  const { settledOnce, outcomes, problems, leftovers, heap } = result
  const [early, late] = [median(heap.slice(5, 10)), median(heap.slice(15))]
  const zeros = Object.entries({ ...leftovers, 'sockets at the server': sockets, ...problems })
  const checks: [what: string, found: string, holds: boolean][] = [
    ['calls that settled once', `${settledOnce}`, settledOnce === calls],
    [
      'live heap, second and last quarter',
      [early, late].map((bytes) => `${(bytes / 1e6).toFixed(1)} MB`).join(', '),
      late - early < MAX_GROWTH,
    ],
    ...zeros.map(([what, count]): [string, string, boolean] => [what, `${count}`, !count]),
  ]
  printTable(`${calls} calls on ${ADAPTERS[adapter]}, in ${seconds.toFixed(0)} s`, [
    ['check', 'found', ''],
    ...checks.map(([what, found, holds]) => [what, found, holds ? 'ok' : 'FAILED']),
  ])
  console.log('\nOutcomes:', JSON.stringify(outcomes))
  return checks.every(([, , holds]) => holds)
}

for (const adapter of chosen) {
  const limit = setTimeout(() => {
    console.error(`soak: ${ADAPTERS[adapter]} took more than ${TIME_LIMIT / 60_000} minutes`)
    process.exit(1)
  }, TIME_LIMIT)
  if (!(await soak(adapter))) process.exitCode = 1
  clearTimeout(limit)
}
