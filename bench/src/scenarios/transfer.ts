import { runWorker, withServer } from '../processes.ts'
import { printTable } from '../report.ts'
import { interleave } from '../sampling.ts'
import type { Transfer } from '../workers/transfer-memory.ts'

const SIZE = 2 ** 30
const MOST = 100e6

const transfers: Transfer[] = ['download', 'upload of a stream', 'upload of a file as multipart']

export async function run(): Promise<void> {
  const added = await withServer('file-server', (url) =>
    interleave(transfers, (name) => runWorker('transfer-memory', { name, url, size: SIZE }), 3),
  )
  printTable('Peak resident memory that a transfer of 1 GiB adds, with progress on', [
    ['transfer', 'added', `target under ${MOST / 1e6} MB`],
    ...transfers.map((name) => [
      name,
      `${(added[name] / 1e6).toFixed(0)} MB`,
      added[name] < MOST ? 'met' : 'MISSED',
    ]),
  ])
}
