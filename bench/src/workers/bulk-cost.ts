import assert from 'node:assert/strict'
import { appClient, urlsOf } from '../contestants.ts'
import { asWorker } from '../processes.ts'
import { cpuTime } from '../sampling.ts'
import { stubAdapter } from '../stub-adapter.ts'

export type Job = 'plain' | 'mixed priorities' | 'cancelled'

/** Both sizes do this many items in all, so both pay for as much garbage collection. */
const ITEMS = 100_000

await asWorker(async ({ job, size }: { job: Job; size: number }) => {
  const api = await appClient({ adapter: stubAdapter })
  const items = urlsOf('', size).map((url, index) =>
    job === 'mixed priorities' ? { url, priority: (index * 7919) % 100 } : url,
  )
  const run = async (list: typeof items): Promise<void> => {
    const bulk = api.bulkGet(list)
    if (job === 'cancelled') api.cancelAll()
    assert.equal((await bulk).error?.kind, job === 'cancelled' ? 'canceled' : undefined)
  }
  for (let warm = 0; warm < 3; warm++) await run(items.slice(0, 10_000))
  const cost = await cpuTime(async () => {
    for (let done = 0; done < ITEMS; done += size) await run(items)
  })
  return cost / ITEMS
})
