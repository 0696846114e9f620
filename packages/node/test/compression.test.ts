import { randomBytes } from 'node:crypto'
import type { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import zlib from 'node:zlib'
import { describe, expect, it } from 'vitest'
import { startServer } from '../../../test/server.ts'
import { clientOf, eventually } from './support/client.ts'

const quickBrotli = (bytes: Buffer): Buffer =>
  zlib.brotliCompressSync(bytes, { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 2 } })

const formats: [name: string, encoding: string, compress: (bytes: Buffer) => Buffer][] = [
  ['gzip', 'gzip', zlib.gzipSync],
  ['deflate', 'deflate', zlib.deflateSync],
  ['raw deflate', 'deflate', zlib.deflateRawSync],
  ['brotli', 'BR', quickBrotli],
  ['zstd', 'zstd', zlib.zstdCompressSync],
]

const serve = async (encoding: string, body: Buffer) => {
  const { url } = await startServer({
    '/': (_, response) => response.setHeader('content-encoding', encoding).end(body),
  })
  return clientOf(url, {}, { responseType: 'arraybuffer' })
}

describe.each(formats)('%s', (_, encoding, compress) => {
  // A small body is decompressed at once, and a large one as it arrives.
  describe.each([100, 2 ** 20])('of %i bytes', (size) => {
    const bytes = Buffer.from(randomBytes(size / 2).toString('hex'))
    const packed = compress(bytes)

    it('is undone, for a stream too', async () => {
      const api = await serve(encoding, packed)
      const response = await api.get('/')
      expect(bytes.equals(response.data as Buffer)).toBe(true)
      expect(response.headers).not.toHaveProperty('content-encoding')
      const { data } = await api.get('/', { responseType: 'stream' })
      expect(bytes.equals(await buffer(data as Readable))).toBe(true)
    })

    it.for([
      ['cut in half', packed.subarray(0, packed.length >> 1)],
      ['short of a byte', packed.subarray(0, -1)],
      ['corrupt', Buffer.alloc(packed.length, 0xff)],
    ] as const)('fails when it is %s', async ([, body]) => {
      const api = await serve(encoding, body)
      expect((await api.get('/')).error?.kind).toBe('network')
      const { data } = await api.get('/', { responseType: 'stream' })
      await expect(buffer(data as Readable)).rejects.toThrow()
    })

    it('counts against maxContentLength as it is after decompression', async () => {
      const api = await serve(encoding, packed)
      expect((await api.get('/', { maxContentLength: size })).success).toBe(true)
      expect((await api.get('/', { maxContentLength: size - 1 })).error?.kind).toBe('limit')
    })
  })

  it('takes an empty body', async () => {
    const response = await (
      await serve(encoding, Buffer.alloc(0))
    ).get('/', { responseType: 'text' })
    expect(response).toMatchObject({ success: true, data: '' })
  })
})

it('fails on gzip with a wrong checksum', async () => {
  const packed = zlib.gzipSync('tea')
  packed[packed.length - 5]! ^= 1
  expect((await (await serve('gzip', packed)).get('/')).error?.kind).toBe('network')
})

it('stops an endless compression bomb at maxContentLength, and hangs up', async () => {
  // gzip members may follow one another, and each of these is 16 MiB in 16 kB.
  const member = zlib.gzipSync(Buffer.alloc(2 ** 24))
  const { url, requests } = await startServer({
    '/': (_, response) => {
      const fill = (): void => {
        while (response.write(member));
      }
      response.setHeader('content-encoding', 'gzip').on('drain', fill)
      fill()
    },
  })
  const before = process.memoryUsage().arrayBuffers
  const response = await clientOf(url).get('/', { maxContentLength: 2 ** 20 })
  expect(response.error?.kind).toBe('limit')
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(2 ** 23)
  await eventually(() => expect(requests[0]!.aborted).toBe(true))
})

it.for([3, 1e6])('gives no short data for two zstd frames of %i bytes', async (size) => {
  const frame = zlib.zstdCompressSync(Buffer.alloc(size))
  const api = await serve('zstd', Buffer.concat([frame, frame]))
  expect((await api.get('/')).info).toContain('zstd frame')
})
