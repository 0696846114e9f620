import { gzipSync } from 'node:zlib'
import { describe, expect, it } from 'vitest'
import { json, startServer } from '../server.ts'
import { entriesOfPackages } from './consumer.ts'
import { installedApp } from './installed-app.ts'

const app = installedApp('runtimes')
const ok = { ok: true }

describe.each([
  ['bun', 'bun --no-install'],
  ['deno', 'deno run --allow-net=127.0.0.1 --allow-read --allow-env --allow-sys'],
])('on %s', (runtime, command) => {
  it.each(['default', 'fetch', 'transport'])(
    'makes calls with the %s sender, and exits',
    async (sender) => {
      const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip' }
      const server = await startServer({
        '/gzip': (_, response) =>
          response.writeHead(200, headers).end(gzipSync(JSON.stringify(ok))),
        '/flaky': ({ nth }, response) => json(response, { nth }, nth === 1 ? 503 : 200),
      })
      const entries = entriesOfPackages('@apiq/core').join(' ')
      // Deno's node:http sends an aborted request again, as docs/reference/runtimes.md says.
      const canAbort = runtime !== 'deno' || sender !== 'default'
      const env = { TIME_OUT: canAbort ? '1' : '' }
      const output = await app.bin(`${command} smoke.js ${server.url} ${sender} ${entries}`, env)
      expect(JSON.parse(output)).toEqual({
        runtime,
        oneCopy: true,
        bulk: [ok, ok, ok],
        posted: '{"name":"Zoë"}',
        gzipped: ok,
        redirected: ok,
        retried: { nth: 2 },
        missing: 'http',
        timedOut: canAbort ? 'timeout' : undefined,
      })
      expect(server.requests.filter(({ path, nth }) => path === '/hang' && nth > 1)).toEqual([])
      expect(server.peak).toBeLessThanOrEqual(2)
    },
  )
})
