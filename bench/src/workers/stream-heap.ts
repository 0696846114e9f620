import { appClient } from '../contestants.ts'
import { asWorker } from '../processes.ts'
import { stubAdapter } from '../stub-adapter.ts'

await asWorker(async ({ count }: { count: number }) => {
  const api = await appClient({ adapter: stubAdapter })
  function* paths(): Generator<string> {
    for (let index = 0; index < count; index++) yield `/items/${index}`
  }
  let peak = 0
  for await (const { error, index } of api.bulkStream(paths())) {
    if (error) throw error
    if ((index + 1) % (count / 10)) continue
    globalThis.gc!()
    peak = Math.max(peak, process.memoryUsage().heapUsed)
  }
  return peak
})
