import type { ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { startWorker } from './processes.ts'
import type { Phase, Tally } from './workers/capacity-server.ts'
import type { LoadInput } from './workers/endless-load.ts'

export const percent = (share: number): string => `${(share * 100).toFixed(1)}%`

export const verdict = (target: string, met: boolean): string =>
  `(target ${target}: ${met ? 'met' : 'MISSED'})`

/** Starts the capacity server and a process for each load, and stops them when `use` is done. */
export async function withLoads<T>(
  loads: Omit<LoadInput, 'url'>[],
  use: (play: (phase: Phase, cap?: number) => Promise<Tally>) => Promise<T>,
): Promise<T> {
  const [base, server] = await startWorker<string>('capacity-server')
  const clients: ChildProcess[] = []
  try {
    for (const [index, load] of loads.entries()) {
      clients.push((await startWorker('endless-load', { ...load, url: `${base}/${index}` }))[1])
    }
    return await use(async (phase, cap) => {
      server.send(phase)
      if (cap) for (const client of clients) client.send(cap)
      const [tally] = await once(server, 'message')
      if (clients.some(({ connected }) => !connected)) throw new Error('a client has crashed')
      return tally
    })
  } finally {
    for (const child of [...clients, server]) child.kill('SIGKILL')
  }
}
