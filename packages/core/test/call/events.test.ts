import { createApi } from '@apiq/core'
import { getEventListeners } from 'node:events'
import { readFile } from 'node:fs/promises'
import { Counter, Histogram, register } from 'prom-client'
import { expect, it, vi } from 'vitest'
import { manualClient } from '../../../../test/manual.ts'
import { startServer } from '../../../../test/server.ts'

const record = (api) => {
  const log = []
  for (const name of ['queued', 'start', 'end', 'retry', 'settled']) {
    api.on(name, ({ id, attempt }) => log.push(`${id} ${name}${attempt ?? ''}`))
  }
  return log
}

it("tells a call's story in order, under one id", async () => {
  const { api, sent } = manualClient({ retry: { delay: 0 } })
  const log = record(api)
  api.get('/a')
  await sent[0].reply(503)
  await sent[1].reply()
  expect(log.join()).toBe('1 queued,1 start1,1 end,1 retry1,1 start2,1 end,1 settled')
})

it('has queued and settled for calls that are invalid, cancelled or skipped', async () => {
  const { api, sent } = manualClient({ simultaneousCalls: 1 })
  const log = record(api)
  api.get('/invalid', { timeout: -1 })
  api.get('/cancelled', { signal: AbortSignal.abort() })
  api.bulkGet(['/fails', '/skipped'])
  await sent[0].reply(500)
  for (const id of [1, 2, 4]) {
    expect(log.filter((line) => line[0] == id)).toEqual([`${id} queued`, `${id} settled`])
  }
})

it("lets a parent hear its children, and not a child its parent's calls", async () => {
  const { api, drain } = manualClient()
  const child = api.extend()
  const [all, own] = [record(api), record(child)]
  api.get('/a')
  child.get('/b')
  await drain()
  expect(own).toEqual(all.filter((line) => line[0] === '2'))
  expect([all.length, own.length]).toEqual([8, 4])
})

it('stops telling a listener that has left, and goes on past one that throws', async () => {
  const report = vi.spyOn(console, 'error').mockImplementation(() => {})
  const { api, drain } = manualClient()
  const [gone, kept] = [vi.fn(), vi.fn()]
  api.on('start', gone)()
  api.on('start', () => JSON.parse('{'))
  api.on('start', kept)
  const call = api.get('/a')
  await drain()
  expect((await call).success).toBe(true)
  expect([gone, kept, report].map(({ mock }) => mock.calls.length)).toEqual([0, 1, 1])
})

it('settles a call whose timing an end listener has frozen', async () => {
  const { api, drain } = manualClient()
  api.on('end', ({ response }) => Object.freeze(response.timing))
  const settled = vi.fn()
  api.get('/a').then(settled)
  await drain()
  expect(settled).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ success: true }))
})

it('resolves once with the next event, and lets go of its signal', async () => {
  const { api, drain } = manualClient()
  const { signal } = new AbortController()
  const settled = api.once('settled', { signal })
  const call = api.get('/a')
  await drain()
  expect((await settled).response).toBe(await call)
  expect(getEventListeners(signal, 'abort')).toEqual([])
})

it("rejects once with its signal's reason, before or after the abort", async () => {
  const { api } = manualClient()
  const controller = new AbortController()
  const waiting = api.once('retry', { signal: controller.signal })
  controller.abort('enough')
  await expect(waiting).rejects.toBe('enough')
  await expect(api.once('retry', { signal: controller.signal })).rejects.toBe('enough')
})

it('feeds Prometheus by the recipe in the docs', async () => {
  const { url } = await startServer()
  const api = createApi({ baseURL: url, retry: { delay: 0 } })
  const page = await readFile(
    new URL('../../../../docs/reference/events.md', import.meta.url),
    'utf8',
  )
  const [, recipe] = /from 'prom-client'\n(.*?)console\.log/s.exec(page)
  new Function('api', 'Counter', 'Histogram', recipe)(api, Counter, Histogram)
  await api.bulkGet(['/ok', '/status?code=503', '/reset'], true)
  expect((await register.metrics()).split('\n')).toEqual(
    expect.arrayContaining([
      'api_requests_total{method="get",status="200"} 1',
      'api_requests_total{method="get",status="503"} 3',
      'api_requests_total{method="get",status="0"} 3',
      'api_errors_total{kind="http"} 1',
      'api_errors_total{kind="network"} 1',
      'api_call_seconds_count 3',
    ]),
  )
})
