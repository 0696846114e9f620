import { contestants, urlsOf, type Contestant } from '../contestants.ts'
import { asWorker } from '../processes.ts'

await asWorker(async ({ name, url }: { name: Contestant; url: string }) => {
  const load = await contestants[name]()
  await load(urlsOf(url, 50_000))
  return process.resourceUsage().maxRSS * 1024
})
