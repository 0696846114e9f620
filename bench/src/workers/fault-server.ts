import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { asWorker } from '../processes.ts'

const JSON_TYPE = { 'content-type': 'application/json' }
const status = (code: number) => (response: ServerResponse) => response.writeHead(code).end()

const faults: ((response: ServerResponse) => unknown)[] = [
  status(500),
  status(502),
  status(503),
  (response) => response.writeHead(429, { 'retry-after': '0' }).end(),
  (response) => response.destroy(),
  (response) => response.writeHead(200, JSON_TYPE).write('{"id":', () => response.destroy()),
  // A stall, which the client's timeout has to end.
  () => {},
]

/** Fails `share` of the requests. The nth try of a path fares the same for every client. */
await asWorker(async ({ share }: { share: number }) => {
  const tries = new Map<string, number>()
  let requests = 0
  const server = createServer(({ url = '' }, response) => {
    if (url === '/count') return response.end(`${requests}`)
    requests++
    tries.set(url, (tries.get(url) ?? 0) + 1)
    const dice = createHash('sha256')
      .update(`${url} ${tries.get(url)}`)
      .digest()
    if (share === 1) status(503)(response)
    else if (dice.readUInt32BE(0) / 2 ** 32 < share)
      faults[dice.readUInt32BE(4) % faults.length]!(response)
    else response.writeHead(200, JSON_TYPE).end('{"id":1}')
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
})
