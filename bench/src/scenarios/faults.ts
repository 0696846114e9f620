import { runWorker, withServer } from '../processes.ts'
import { against, printTable, times } from '../report.ts'
import type { FaultClient, FaultResult } from '../workers/fault-run.ts'

const CALLS = 10_000
const NAMES: FaultClient[] = [
  'apiq',
  'apiq, budget: false',
  'ky in p-queue',
  'axios-retry in p-queue',
]

const measure = (name: FaultClient, share: number): Promise<FaultResult> =>
  withServer('fault-server', (url) => runWorker('fault-run', { name, url, calls: CALLS }), {
    share,
  })

export async function run(): Promise<void> {
  const rows = [['client', 'completed', 'requests sent', 'requests per call in a full outage']]
  for (const name of NAMES) {
    const { completed, requests } = await measure(name, 0.2)
    const outage = (await measure(name, 1)).requests / CALLS
    rows.push([
      name,
      `${((100 * completed) / CALLS).toFixed(2)}%`,
      `${requests}`,
      name === 'apiq' ? against(outage, 1.2) : times(outage),
    ])
  }
  printTable('10,000 GETs with 20% mixed faults, three attempts each', rows)
}
