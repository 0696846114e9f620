import { randomBytes } from 'node:crypto'
import { readdirSync, statSync } from 'node:fs'
import type { OutgoingHttpHeaders, ServerResponse } from 'node:http'
import { join } from 'node:path'
import { startServer } from '../../../../test/server.ts'
import { eventually, tempFolder } from './client.ts'

/** A server of one file that knows ranges, and a folder to download it to. */
export async function startFileServer(size = 100_000) {
  const folder = tempFolder()
  const target = join(folder, 'file.bin')
  const onDisk = (bytes: number): Promise<unknown> =>
    eventually(() => {
      if (statSync(`${target}.apiq-part`).size !== bytes) throw new Error('not written yet')
    })

  const file = {
    bytes: randomBytes(size) as Buffer,
    headers: { etag: '"1"' } as OutgoingHttpHeaders,
    ranges: 'honoured' as 'honoured' | 'ignored' | 'unconditional',
    /** For each request in turn, the offset at which its reply stops. */
    stops: [] as number[],
    /** Runs when the client has written all that came before a stop. */
    onStop: (response: ServerResponse): unknown => response.destroy(),
  }
  const server = await startServer({
    async '/file'({ headers }, response) {
      const { bytes, ranges } = file
      const current = headers['if-range'] === (file.headers.etag ?? file.headers['last-modified'])
      const ranged =
        headers.range && (ranges === 'unconditional' || (ranges === 'honoured' && current))
      const start = ranged ? Number(/\d+/.exec(headers.range!)) : 0
      if (ranged && start >= bytes.length) return response.writeHead(416).end()
      response.writeHead(ranged ? 206 : 200, {
        ...file.headers,
        'content-length': bytes.length - start,
        ...(ranged && { 'content-range': `bytes ${start}-${bytes.length - 1}/${bytes.length}` }),
      })
      const stop = file.stops.shift()
      if (stop === undefined) return response.end(bytes.subarray(start))
      await new Promise((flushed) => response.write(bytes.subarray(start, stop), flushed))
      await onDisk(stop)
      file.onStop(response)
    },
  })
  return {
    file,
    server,
    target,
    left: () => readdirSync(folder).sort(),
    rangesAsked: () => server.requests.map(({ headers }) => headers.range),
  }
}
