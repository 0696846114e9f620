import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { asWorker } from '../processes.ts'

const body = JSON.stringify({
  id: 1,
  name: 'revenue',
  unit: 'EUR',
  points: [3, 1, 4, 1, 5, 9, 2, 6],
})

await asWorker(async () => {
  const server = createServer((_, response) => {
    response.setHeader('content-type', 'application/json').end(body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
})
