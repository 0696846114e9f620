import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { Readable } from 'node:stream'
import { asWorker } from '../processes.ts'

const block = randomBytes(2 ** 20)

function* bytes(size: number): Generator<Buffer> {
  for (let left = size; left > 0; left -= block.length) yield block.subarray(0, left)
}

// GET /<n> gives n bytes, and a POST is told how many it brought.
await asWorker(async () => {
  const server = createServer(async (request, response) => {
    if (request.method === 'GET') {
      const size = Number(request.url!.slice(1))
      response.writeHead(200, { 'content-length': size, etag: '"1"' })
      Readable.from(bytes(size)).pipe(response)
      return
    }
    let size = 0
    for await (const chunk of request) size += chunk.length
    response.setHeader('content-type', 'application/json').end(JSON.stringify({ size }))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
})
