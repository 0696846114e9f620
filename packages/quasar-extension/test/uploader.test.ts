// @vitest-environment happy-dom
import { auth, session, tokenStore } from '@apiq/core/middleware'
import { ApiUploader } from '../src/bindings.ts'
import { afterEach, expect, it, onTestFinished, vi } from 'vitest'
import { h, reactive, shallowRef } from 'vue'
import { flush, IDLE, type Attempt } from '../../../test/manual.ts'
import { mountInQuasar } from './mount.ts'

vi.mock('quasar', () => import('quasar/dist/quasar.client.js'))
// axios and Vue know these by a tag that happy-dom leaves out.
for (const [value, { prototype }] of Object.entries({ File, FormData })) {
  Object.defineProperty(prototype, Symbol.toStringTag, { value })
}
afterEach(() => void vi.useRealTimers())

async function start(names: string[], props = {}, options = {}) {
  const uploader = shallowRef()
  const events: string[] = []
  const note = ({ file, response }) => events.push(`${file.name} ${response.error?.kind ?? 'ok'}`)
  const all = { ref: uploader, url: '/files', multiple: true, onUploaded: note, onFailed: note }
  const mounted = await mountInQuasar(() => () => h(ApiUploader, { ...all, ...props }), options)
  uploader.value.addFiles(names.map((name) => new File(['x'.repeat(100)], name)))
  await flush()
  const upload = () => mounted.press('cloud_upload')
  const total = () => mounted.texts('.q-uploader__header .q-uploader__subtitle')[0]
  return { ...mounted, uploader: uploader.value, events, upload, total }
}

function move({ config }: Attempt, progress: number) {
  config.onUploadProgress!({ loaded: progress * 1000, total: 1000, progress } as never)
  return flush()
}

it('sends each file as a form, under the cap and in the counters', async () => {
  const fields = (file: File) => ({ title: file.name.toUpperCase() })
  const { api, sent, events, upload, total, drain } = await start(
    ['a', 'b', 'c'],
    { fields },
    { simultaneousCalls: 2 },
  )
  await upload()
  expect(api.state).toMatchObject({ uploading: true, request_count: 3, executing_count: 2 })
  const form: FormData = sent[0].config.data
  expect([[...form.keys()], form.get('title')]).toEqual([['title', 'file'], 'A'])
  await move(sent[0], 0.75)
  expect(total()).toMatch(/ 25.00%/)
  await drain()
  expect(total()).toMatch(/ 100.00%/)
  expect([events, api.state]).toEqual([['a ok', 'b ok', 'c ok'], IDLE])
})

it('sends the bare file, with the options of a call', async () => {
  const props = { sendRaw: true, url: ({ name }) => `/files/${name}`, config: { method: 'put' } }
  const { sent, upload } = await start(['a'], props)
  await upload()
  expect(sent[0].config).toMatchObject({ method: 'put', url: '/files/a', data: { size: 100 } })
})

it('refreshes the token, and sends the file again', async () => {
  const tokens = tokenStore()
  await tokens.setToken('old')
  const middleware = [auth({ ...tokens, refresh: () => 'new' })]
  const { sent, events, upload } = await start(['a'], {}, { middleware })
  await upload()
  await sent[0].reply(401)
  await sent[1].reply(201)
  expect(sent.map(({ config }) => config.headers.Authorization)).toEqual([
    'Bearer old',
    'Bearer new',
  ])
  expect(events).toEqual(['a ok'])
})

it.each([false, true])("drops a user's files when they go (disabled: %s)", async (disable) => {
  const props = reactive({ disable: false })
  const { api, sent, uploader, upload, texts, total } = await start(['done', 'bad', 'slow'], props)
  await upload()
  await sent[0].reply(201)
  await sent[1].reply(413)
  props.disable = disable
  await flush()
  api.setAuthorization('bob')
  await flush()
  expect([texts('.q-uploader__file'), api.state]).toEqual([[], IDLE])
  props.disable = false
  await flush()
  uploader.upload()
  await flush()
  expect([sent.length, total()]).toEqual([3, expect.stringMatching(/^0.0 ?B/)])
})

it("sends no file for the next user, whom the first file's call finds", async () => {
  onTestFinished(() => sessionStorage.clear())
  // No event tells this tab's session of the other's.
  const [login, otherTab] = [1, 2].map(() => session({ storage: sessionStorage }))
  await login.signIn({ access: 'ann', user: 'ann' })
  const { api, urls, upload, texts } = await start(['a', 'b', 'c'], {}, { middleware: [login] })
  await otherTab.signIn({ access: 'bob', user: 'bob' })
  await upload()
  expect([urls(), texts('.q-uploader__file'), api.state]).toEqual([[], [], IDLE])
})

it('retries only the files that failed or were cancelled', async () => {
  const { sent, events, upload, total, press, texts, drain } = await start(['a', 'b', 'c', 'd'])
  await upload()
  await sent[0].reply(201)
  await sent[1].reply(500)
  await move(sent[2], 0.5)
  await press('clear')
  expect(events).toEqual(['a ok', 'b http', 'c canceled', 'd canceled'])
  expect(texts('.q-uploader__file--failed .q-uploader__title')).toEqual(['b', 'c', 'd'])
  expect(total()).toMatch(/ 25.00%/)
  await upload()
  await drain()
  expect([sent.length, total()]).toEqual([7, expect.stringMatching(/ 100.00%/)])
})

it('cancels a file that is removed, and all on a reset or an unmount', async () => {
  const { app, sent, uploader, events, upload } = await start(['a', 'b'])
  await upload()
  await move(sent[0], 0.5)
  await move(sent[1], 0.2)
  uploader.removeFile(uploader.files[0])
  await flush()
  expect([sent[0].aborted, sent[1].aborted, uploader.uploadedSize]).toEqual([true, false, 20])
  uploader.reset()
  await flush()
  expect([sent[1].aborted, uploader.uploadedSize, uploader.queuedFiles]).toEqual([true, 0, []])

  uploader.addFiles([new File(['x'], 'c')])
  await flush()
  await upload()
  app.unmount()
  await flush()
  expect([sent[2].aborted, events]).toEqual([true, []])
})

it('lets a slow upload run for as long as it moves', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] })
  const { sent, events, upload } = await start(['a'], {}, { timeout: 1000 })
  await upload()
  for (let step = 1; step < 10; step++) {
    await vi.advanceTimersByTimeAsync(30_000)
    await move(sent[0], step / 10)
  }
  expect(events).toEqual([])
  await vi.advanceTimersByTimeAsync(62_000)
  await flush()
  await flush()
  expect(events).toEqual(['a timeout'])
})
