import { runWorker } from '../processes.ts'
import { against, printTable } from '../report.ts'
import { interleave } from '../sampling.ts'
import type { Job } from '../workers/bulk-cost.ts'

export async function run(): Promise<void> {
  const rows = [['bulk', 'µs at 10,000', 'µs at 100,000', 'ratio']]
  for (const job of ['plain', 'mixed priorities', 'cancelled'] satisfies Job[]) {
    const { 10_000: small, 100_000: large } = await interleave([10_000, 100_000], (size) =>
      runWorker('bulk-cost', { job, size }),
    )
    rows.push([job, small.toFixed(1), large.toFixed(1), against(large / small, 1.2)])
  }
  printTable('CPU per item as a bulk grows, on a stub adapter', rows)
}
