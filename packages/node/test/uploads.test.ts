import { randomBytes } from 'node:crypto'
import { createReadStream, openAsBlob, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import type { AxiosProgressEvent } from 'axios'
import { expect, it } from 'vitest'
import { json, startServer } from '../../../test/server.ts'
import { clientOf, eventually, tempFolder } from './support/client.ts'
import { startRawServer } from './support/network.ts'
import { ca, startTlsServer } from './support/tls.ts'

const bytes = randomBytes(2 ** 20)

const fileOf = (content: Buffer): string => {
  const path = join(tempFolder(), 'upload.bin')
  writeFileSync(path, content)
  return path
}

const endless = (): Readable & { given: number } => {
  const stream = Object.assign(new Readable(), { given: 0 })
  stream._read = () => setImmediate(() => stream.push(bytes) || (stream.given += bytes.length))
  return stream
}

it.for<[string, () => unknown, total: number | undefined]>([
  ['a buffer', () => bytes, bytes.length],
  ['a file as a blob', () => openAsBlob(fileOf(bytes)), bytes.length],
  ['a file as a stream', () => createReadStream(fileOf(bytes)), undefined],
  ['a web stream', () => new Blob([bytes]).stream(), undefined],
])('sends %s, with progress', async ([, make, total]) => {
  const { url, requests } = await startServer()
  const events: AxiosProgressEvent[] = []
  const onUploadProgress = (event: AxiosProgressEvent) => events.push(event)
  expect((await clientOf(url).put('/ok', await make(), { onUploadProgress })).info).toBe('')
  expect(requests[0]!.body.equals(bytes)).toBe(true)
  expect(requests[0]!.headers['content-length']).toBe(total?.toString())
  expect(events.length).toBeGreaterThan(1)
  expect(events.at(-1)).toMatchObject({ loaded: bytes.length, total, upload: true })
  expect(events.reduce((sum, event) => sum + event.bytes, 0)).toBe(bytes.length)
})

it('sends files as multipart, in which names stay names', async () => {
  const { url, requests } = await startServer()
  const form = new FormData()
  const name = 'a"; x="\r\nX-More: é.bin'
  form.append(name, 'tea')
  form.append('file', await openAsBlob(fileOf(bytes), { type: 'image/png' }), name)
  await clientOf(url).post('/ok', form)

  const { body, headers } = requests[0]!
  const type = { 'content-type': headers['content-type']! }
  const received = await new Response(new Uint8Array(body), { headers: type }).formData()
  const file = received.get('file') as File
  expect([...received.keys(), file.name, file.type]).toEqual([name, 'file', name, 'image/png'])
  expect(bytes.equals(await file.bytes())).toBe(true)
  expect(headers['content-length']).toBe(`${body.length}`)
})

it('reads a stream no faster than the server takes it, and closes it on a cancel', async () => {
  const { url } = await startRawServer((socket) => socket.pause())
  const [api, stream] = [clientOf(url), endless()]
  const call = api.post('', stream, { timeout: 0 })
  await eventually(async () => {
    const before = stream.given
    await sleep(200)
    expect(before && stream.given === before).toBe(true)
  })
  expect(stream.given).toBeLessThan(2 ** 26)
  api.cancelAll()
  expect((await call).error?.kind).toBe('canceled')
  await eventually(() => expect(stream.destroyed).toBe(true))
})

it('takes a reply that comes before the upload is over', async () => {
  const { url, server } = await startServer()
  server.removeAllListeners('request').on('request', (_, reply) => json(reply, 'too large', 413))
  const stream = endless()
  expect(await clientOf(url).post('', stream)).toMatchObject({ status: 413, data: 'too large' })
  await eventually(() => expect(stream.destroyed).toBe(true))
})

it('fails with the error of a file that cannot be read', async () => {
  const api = clientOf((await startServer()).url)
  const missing = createReadStream(join(tempFolder(), 'missing'))
  expect((await api.post('/ok', missing)).info).toContain('ENOENT')

  const path = fileOf(bytes)
  const changed = await openAsBlob(path)
  writeFileSync(path, 'shorter')
  expect((await api.post('/ok', changed)).info).toContain('could not be read')
})

it.for([2, 4])('fails on a stream of 3 bytes that was said to have %i', async (length) => {
  const [plain, secure] = [await startServer(), await startTlsServer({}, { http2: true })]
  const headers = { 'Content-Length': length }
  for (const api of [
    clientOf(plain.url),
    clientOf(plain.url, {}, { family: 4 }),
    clientOf(secure.url, { tls: { ca } }),
  ]) {
    const { error, info } = await api.post('/ok', Readable.from(['tea']), { headers })
    expect([error?.kind, info]).toEqual(['config', expect.stringContaining('Content-Length')])
  }
})

it('reports an upload under maxRate as it leaves', async () => {
  const { url } = await startServer()
  const shares: number[] = []
  const onUploadProgress = ({ progress }) => void shares.push(progress)
  const conf = { maxRate: 20_000, onUploadProgress }
  expect((await clientOf(url).post('/ok', bytes.subarray(0, 30_000), conf)).info).toBe('')
  expect(shares[0]).toBeLessThan(0.5)
  expect(shares.at(-1)).toBe(1)
})
