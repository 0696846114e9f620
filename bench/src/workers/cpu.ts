import { contestants, urlsOf, type Contestant } from '../contestants.ts'
import { asWorker } from '../processes.ts'
import { cpuTime } from '../sampling.ts'

// Loads of a dashboard's size, so that the figure is the cost of a request and not of a full heap.
const SIZE = 500
const LOADS = 20

await asWorker(async ({ name, url }: { name: Contestant; url: string }) => {
  const load = await contestants[name]()
  const urls = urlsOf(url, SIZE)
  const run = async (): Promise<void> => {
    for (let done = 0; done < LOADS; done++) await load(urls)
  }
  await run()
  return (await cpuTime(run)) / (SIZE * LOADS)
})
