import {
  chmodSync,
  existsSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { open } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { createApi, successResponse } from '@apiq/core'
import { download } from '@apiq/node'
import { describe, expect, it, vi } from 'vitest'
import { adapters } from '../../../test/adapters.ts'
import { eventually } from './support/client.ts'
import { startFileServer } from './support/files.ts'

describe.each(adapters)('download on %s', (_, options) => {
  const start = async (size?: number) => {
    const scene = await startFileServer(size)
    return { ...scene, api: createApi({ ...options(), baseURL: scene.server.url }) }
  }

  it.for([0, 3 * 2 ** 20])('writes %i bytes, and gives the usual response', async (size) => {
    const { api, file, target, left } = await start(size)
    const progress: unknown[] = []
    const response = await download(api, '/file', target, {
      alias: 'report',
      onDownloadProgress: (event) => progress.push(event.progress),
    })
    expect(response).toMatchObject({
      success: true,
      status: 200,
      attempts: 1,
      alias: 'report',
      data: { path: target, size },
      timing: { bytesReceived: size },
    })
    expect(readFileSync(target).equals(file.bytes)).toBe(true)
    expect(progress.at(-1)).toBe(size ? 1 : undefined)
    expect(left()).toEqual(['file.bin'])
  })

  it('holds a slot, and shows the target only when it is whole', async () => {
    const { api, file, target, left, server } = await start()
    api.simultaneousCalls = 1
    file.stops = [1000]
    const stopped = new Promise<() => void>((resolve) => {
      file.onStop = (response) => resolve(() => response.end(file.bytes.subarray(1000)))
    })
    const calls = [download(api, '/file', target), api.get('/ok')]
    const goOn = await stopped
    expect(api.state).toMatchObject({ downloading: true, executing_count: 1, request_count: 2 })
    expect(left()).toEqual(['file.bin.apiq-part', 'file.bin.apiq-part.json'])
    expect(server.requests).toHaveLength(1)
    goOn()
    expect((await Promise.all(calls)).map(({ info }) => info)).toEqual(['', ''])
  })

  it('leaves an existing file as it was on any failure', async () => {
    const { api, file, target, left } = await start()
    writeFileSync(target, 'old')
    expect(await download(api, '/missing', target)).toMatchObject({
      status: 404,
      data: { error: 'not found' },
    })
    expect((await download(api, '/reset', target)).error?.kind).toBe('network')
    const limited = await download(api, '/file', target, { maxContentLength: 99_999 })
    expect(limited.error?.kind).toBe('limit')
    const chunked = await download(api, '/ok', target, { maxContentLength: 2 })
    expect(chunked.error?.kind).toBe('limit')
    expect(left()).toEqual(['file.bin'])

    file.stops = [1000]
    expect((await download(api, '/file', target, { resumes: 0 })).error?.kind).toBe('network')
    expect(readFileSync(target, 'utf8')).toBe('old')
  })

  it('stops on a cancel, and frees the target', async () => {
    const { api, file, target, server } = await start()
    Object.assign(file, { stops: [1000], onStop: () => api.cancelAll() })
    expect((await download(api, '/file', target)).error?.kind).toBe('canceled')
    await eventually(() => expect(server.requests[0]!.aborted).toBe(true))
    expect(api.state.request_count).toBe(0)
    expect(await download(api, '/file', target)).toMatchObject({ success: true, status: 206 })
  })

  it('decompresses, after a resume too', async () => {
    const { api, file, target, left } = await start()
    const plain = file.bytes
    file.bytes = gzipSync(plain)
    file.headers['content-encoding'] = 'gzip'
    file.stops = [1000]
    expect((await download(api, '/file', target)).data).toMatchObject({ size: plain.length })
    expect(readFileSync(target).equals(plain)).toBe(true)
    await download(api, '/file', target, { decompress: false })
    expect(readFileSync(target).equals(file.bytes)).toBe(true)
    expect(left()).toEqual(['file.bin'])
  })

  it.for([
    ['cut', gzipSync('tea').subarray(0, -1), 'network'],
    ['a bomb', gzipSync(Buffer.alloc(2 ** 22)), 'limit'],
  ] as const)('fails on compressed data that is %s', async ([, bytes, kind]) => {
    const { api, file, target, left } = await start()
    file.bytes = bytes
    file.headers['content-encoding'] = 'gzip'
    const response = await download(api, '/file', target, { maxContentLength: 2 ** 20 })
    expect(response.error?.kind).toBe(kind)
    expect(left().join()).not.toMatch(/bin(,|$)|decoded/)
  })

  it('makes missing folders, and takes a file: URL', async () => {
    const { api, target } = await start()
    const path = join(target, 'a b', 'c')
    expect((await download(api, '/file', pathToFileURL(path))).data).toEqual({
      path,
      size: 100_000,
    })
  })

  it.skipIf(process.platform === 'win32')(
    'keeps the permissions and the link of a target',
    async () => {
      const { api, target } = await start()
      writeFileSync(target, 'old')
      chmodSync(target, 0o440)
      symlinkSync(target, `${target}.link`)
      expect((await download(api, '/file', `${target}.link`)).info).toBe('')
      expect(statSync(target)).toMatchObject({ mode: 0o100440, size: 100_000 })
    },
  )

  it('refuses what it cannot do, before anything is sent', async () => {
    const { api, target, server } = await start()
    writeFileSync(target, 'old')
    for (const [message, response] of Object.entries({
      'not a regular file': await download(api, '/file', dirname(target)),
      'names a folder': await download(api, '/file', `${target}.d/`),
      'file must be': await download(api, '/file', ''),
      'resumes must be': await download(api, '/file', target, { resumes: NaN }),
      'Range header': await download(api, '/file', target, { headers: { range: 'bytes=1-' } }),
    })) {
      expect(response.info).toContain(message)
      expect(response.error?.kind).toBe('config')
    }
    expect(server.requests).toHaveLength(0)
    expect((await download(api, '/file', join(target, 'below'))).info).toContain('cannot write')
  })

  it('refuses a second download to the same target', async () => {
    const { api, target, file } = await start()
    const both = await Promise.all([download(api, '/file', target), download(api, '/ok', target)])
    expect(both[1].info).toContain('another download is writing')
    expect(readFileSync(target).equals(file.bytes)).toBe(true)
  })

  it("does not publish the part of another process that took this one's place", async () => {
    const { api, target, file, left } = await start()
    file.stops = [1000]
    file.onStop = (response) => {
      rmSync(`${target}.apiq-part`)
      writeFileSync(`${target}.apiq-part`, 'theirs')
      response.end(file.bytes.subarray(1000))
    }
    expect((await download(api, '/file', target)).info).toContain('another process')
    expect(left()).not.toContain('file.bin')
    expect(readFileSync(`${target}.apiq-part`, 'utf8')).toBe('theirs')
  })

  it('does not publish a part that was replaced while this one was flushed', async () => {
    const { api, target, left } = await start()
    const handle = await open(import.meta.filename)
    await handle.close()
    vi.spyOn(Object.getPrototypeOf(handle), 'sync').mockImplementation(async () => {
      rmSync(`${target}.apiq-part`)
      writeFileSync(`${target}.apiq-part`, 'theirs')
    })
    expect((await download(api, '/file', target)).info).toContain('another process')
    expect(left()).not.toContain('file.bin')
  })

  it('is not cancelled once the target is in place', async () => {
    const { api, target } = await start()
    const watch = (): unknown =>
      existsSync(target) ? api.cancelAll() : (next = setImmediate(watch))
    let next = setImmediate(watch)
    const { info } = await download(api, '/file', target)
    clearImmediate(next)
    expect(info).toBe('')
  })

  it('fails if a middleware answers in its place', async () => {
    const { api, target } = await start()
    api.use(async (request) => successResponse(request))
    expect((await download(api, '/file', target)).error?.kind).toBe('middleware')
  })
})
