import { CAP, contestants, type Contestant } from '../contestants.ts'
import { runWorker, withServer } from '../processes.ts'
import { against, printTable, times } from '../report.ts'
import { interleave } from '../sampling.ts'

export async function run(): Promise<void> {
  const names = Object.keys(contestants) as Contestant[]
  const cost = await withServer('json-server', (url) =>
    interleave(names, (name) => runWorker('cpu', { name, url })),
  )
  printTable(`CPU per request: small JSON GETs at cap ${CAP}`, [
    ['client', 'µs', 'to undici', 'to axios'],
    ...names.map((name) => {
      const toAxios = cost[name] / cost['axios.get in p-queue']
      return [
        name,
        cost[name].toFixed(0),
        times(cost[name] / cost['bare undici']),
        name.startsWith('apiq') ? against(toAxios, 1) : times(toAxios),
      ]
    }),
  ])
}
