import { runWorker, withServer } from '../processes.ts'
import { against, printTable, times } from '../report.ts'
import { interleave } from '../sampling.ts'

const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`

export async function run(): Promise<void> {
  const names = ['apiq on @apiq/node, bulk', 'apiq, bulk', 'axios.get in p-queue'] as const
  const peak = await withServer('json-server', (url) =>
    interleave(names, (name) => runWorker('peak-memory', { name, url }), 3),
  )
  printTable('Peak resident memory for 50,000 GETs, responses kept', [
    ['client', 'memory', 'to axios'],
    ...names.map((name) => {
      const ratio = peak[name] / peak['axios.get in p-queue']
      return [
        name,
        megabytes(peak[name]),
        name.startsWith('apiq') ? against(ratio, 0.4) : times(ratio),
      ]
    }),
  ])

  const { 100_000: small, 1_000_000: large } = await interleave(
    [100_000, 1_000_000],
    (count) => runWorker('stream-heap', { count }),
    3,
  )
  printTable('Live heap of bulkStream, on a stub adapter', [
    ['100,000 items', '1,000,000 items', 'ratio'],
    [megabytes(small), megabytes(large), against(large / small, 1.5)],
  ])
}
