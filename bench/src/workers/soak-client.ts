import { getEventListeners } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { nodeTransport } from '@apiq/node'
import { appClient } from '../contestants.ts'
import { asWorker } from '../processes.ts'
import { lifelong } from '../soak/plan.ts'
import { Traffic } from '../soak/traffic.ts'

export interface SoakInput {
  url: string
  adapter: 'axios' | 'node'
  calls: number
}

export interface SoakResult {
  settledOnce: number
  outcomes: Record<string, number>
  /** Wrong results, unhandled errors and warnings, with how often each came. */
  problems: Record<string, number>
  /** What should be zero at the end. */
  leftovers: Record<string, number>
  /** The live heap after each twentieth of the calls. */
  heap: number[]
}

const CALLERS = 4
/** With no call settling for so long, one is taken to hang. */
const PATIENCE = 45_000

await asWorker(async ({ url, adapter, calls }: SoakInput): Promise<SoakResult> => {
  const api = await appClient({
    baseURL: url,
    simultaneousCalls: 32,
    timeout: 30_000,
    ...(adapter === 'node' && { adapter: nodeTransport() }),
  })
  const outcomes: SoakResult['outcomes'] = {}
  const problems: SoakResult['problems'] = {}
  const complain = (problem?: string): void => {
    if (problem) problems[problem] = (problems[problem] ?? 0) + 1
  }
  for (const event of ['uncaughtException', 'unhandledRejection', 'warning']) {
    process.on(event, (error) => complain(`${event}: ${error}`.split('\n')[0]))
  }

  const settlings = new Uint8Array(calls + 1)
  const heap: number[] = []
  let settled = 0
  api.on('settled', ({ id, response }) => {
    const outcome = response.error?.kind ?? 'success'
    outcomes[outcome] = (outcomes[outcome] ?? 0) + 1
    settlings[id]!++
    if (++settled % Math.ceil(calls / 20)) return
    globalThis.gc!()
    // Memory outside the heap is freed later, so it swings by megabytes. What holds it is in the heap.
    heap.push(process.memoryUsage().heapUsed)
  })

  const traffic = new Traffic(api, calls, complain)
  await new Promise<void>((done, fail) => {
    let seen = 0
    const watchdog = setInterval(() => {
      if (settled === seen) done(complain('the run hung'))
      seen = settled
    }, PATIENCE)
    Promise.all(Array.from({ length: CALLERS }, () => traffic.run()))
      .then(() => api.onIdle())
      .finally(() => clearInterval(watchdog))
      .then(done, fail)
  })
  await sleep(100)

  const { request_count, executing_count } = api.state
  const leftovers = {
    request_count,
    executing_count,
    permits: traffic.permitsOut,
    'abort listeners': getEventListeners(lifelong, 'abort').length,
    'timers and sockets that keep the process alive': process
      .getActiveResourcesInfo()
      .filter((kind) => /Timeout|TCP/.test(kind)).length,
  }
  const settledOnce = settlings.filter((times) => times === 1).length
  return { settledOnce, outcomes, problems, leftovers, heap }
})
