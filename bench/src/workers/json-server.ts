import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { asWorker } from '../processes.ts'
import { recordsOf } from '../workloads.ts'

const encode = (value: object): Buffer => Buffer.from(JSON.stringify(value))

const small = encode({ id: 1, name: 'revenue', unit: 'EUR', points: [3, 1, 4, 1, 5, 9, 2, 6] })
/** The larger replies, by the first segment of the path. */
const sized = new Map([
  ['1kb', encode(recordsOf(1000))],
  ['100kb', encode(recordsOf(100_000))],
])

await asWorker(async () => {
  const server = createServer((request, response) => {
    const body = sized.get(request.url!.split('/', 2)[1]!) ?? small
    request.resume().on('end', () => {
      response.setHeader('content-type', 'application/json').end(body)
    })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
})
