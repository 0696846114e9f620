import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, it } from 'vitest'
import { startServer } from '../../../test/server.ts'

it('lets a process exit once the client is idle', async () => {
  const { url } = await startServer()
  const script = `
    import { createApi } from '${new URL('../src/index.ts', import.meta.url)}'
    const hour = 3_600_000
    const api = createApi({
      baseURL: '${url}', timeout: hour, deadline: hour, rateLimit: { limit: 3, interval: hour },
    })
    await api.bulkGet(['/ok', '/ok'])
    const calls = [api.get('/hang'), api.get('/ok')]
    setTimeout(() => api.cancelAll(), 50)
    console.log((await Promise.all(calls)).map((response) => response.error.kind).join())`
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--input-type=module', '-e', script],
    { timeout: 15_000 },
  )
  expect(stdout).toBe('canceled,canceled\n')
})

it('refuses a bulk just over maxQueued within a heap of 512 MB', async () => {
  const script = `
    import { createApi } from '${new URL('../src/index.ts', import.meta.url)}'
    const api = createApi({ adapter: () => process.exit(1) })
    const { error, data } = await api.bulkGet(Array.from({ length: 1_000_010 }, (_, n) => '/a/' + n))
    console.log([error.kind, data.length, data.every((item) => item.error.kind === 'limit')].join())`
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--max-old-space-size=512', '--input-type=module', '-e', script],
    { timeout: 15_000 },
  )
  expect(stdout).toBe('limit,1000010,true\n')
})

it('stops a bulk of a million within a heap of 512 MB', { timeout: 120_000 }, async () => {
  const script = `
    import { createApi } from '${new URL('../src/index.ts', import.meta.url)}'
    const api = createApi({ adapter: async () => ({ status: 500, headers: {} }) })
    const items = Array.from({ length: 1_000_000 }, (_, n) => '/a/' + n)
    const { error, data } = await api.bulkGet(items.with(-1, { url: '/z', alias: 'z' }))
    const seen = [error.kind, data[1000].url, data.at(-2).error.kind, data.z.url]
    console.log([...seen, api.state.request_count].join())`
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--max-old-space-size=512', '--input-type=module', '-e', script],
    { timeout: 100_000 },
  )
  expect(stdout).toBe('http,/a/1000,skipped,/z,0\n')
})

it(
  'keeps the big integers of 25 MB of JSON within a heap of 256 MB',
  { timeout: 120_000 },
  async () => {
    const script = `
    import { createApi } from '${new URL('../src/index.ts', import.meta.url)}'
    const row = '{"id":9007199254740993123,"tags":[1,2,3],"ok":true}'
    const data = Buffer.from('[' + (row + ',').repeat(499_999) + row + ']')
    const api = createApi({ adapter: async () => ({ status: 200, headers: {}, data }) })
    const rows = (await api.get('/', { bigIntegers: 'bigint' })).data
    console.log(rows.length, rows.every(({ id }) => id === 9007199254740993123n))`
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ['--max-old-space-size=256', '--input-type=module', '-e', script],
      { timeout: 100_000, env: { ...process.env, FORCE_COLOR: '0' } },
    )
    expect(stdout).toBe('500000 true\n')
  },
)
