// Takes 50 ms for each request, and has room for so many at once. Its parent sets that number.
import { once } from 'node:events'
import { createServer, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { asWorker } from '../processes.ts'

export interface Phase {
  /** Unlimited if left out. */
  capacity?: number
  /** What becomes of a request for which there is no room. */
  overflow?: 'refuse' | 'queue'
  ms: number
}

/** What the server saw in one phase. */
export interface Tally {
  served: number
  refused: number
  /** The time from arrival to reply, summed over the served requests. */
  latency: number
  /** The requests being worked on, averaged over time. */
  meanInFlight: number
  /** The most at once, since the server started. */
  peak: number
  servedByPath: Record<string, number>
}

const REPLY_TIME = 50

const emptyTally = (peak: number): Tally => ({
  served: 0,
  refused: 0,
  latency: 0,
  meanInFlight: 0,
  peak,
  servedByPath: {},
})

let phase: Phase = { ms: 0 }
let tally = emptyTally(0)
let inFlight = 0
let busyTime = 0
let changedAt = performance.now()
const backlog: [response: ServerResponse, arrival: number][] = []

function count(change: number): void {
  const now = performance.now()
  busyTime += inFlight * (now - changedAt)
  changedAt = now
  tally.peak = Math.max(tally.peak, (inFlight += change))
}

const hasRoom = (): boolean => inFlight < (phase.capacity ?? Infinity)

function work(): void {
  while (backlog.length && hasRoom()) {
    const [response, arrival] = backlog.shift()!
    count(1)
    setTimeout(() => {
      const path = response.req.url!
      count(-1)
      tally.served++
      tally.latency += performance.now() - arrival
      tally.servedByPath[path] = (tally.servedByPath[path] ?? 0) + 1
      response.end('ok')
      work()
    }, REPLY_TIME)
  }
}

process.on('message', (next: Phase) => {
  count(0)
  const began = changedAt
  phase = next
  tally = emptyTally(tally.peak)
  busyTime = 0
  setTimeout(() => {
    count(0)
    process.send!({ ...tally, meanInFlight: busyTime / (changedAt - began) })
  }, phase.ms)
})

await asWorker(async () => {
  const server = createServer((_, response) => {
    if (hasRoom() || phase.overflow === 'queue') {
      backlog.push([response, performance.now()])
      work()
    } else {
      tally.refused++
      response.writeHead(503).end()
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
})
