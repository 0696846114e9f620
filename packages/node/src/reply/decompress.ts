import type { Transform } from 'node:stream'
import zlib from 'node:zlib'
import type { InternalAxiosRequestConfig } from 'axios'

/** One of zlib's formats. With their default flush mode, these fail on input that is cut short. */
interface Format {
  stream(): Transform
  whole?(bytes: Buffer, options: { maxOutputLength: number }): Buffer
}

const wrapped: Format = { stream: zlib.createUnzip, whole: zlib.unzipSync }
const raw: Format = { stream: zlib.createInflateRaw, whole: zlib.inflateRawSync }
const brotli: Format = { stream: zlib.createBrotliDecompress, whole: zlib.brotliDecompressSync }
const zstd: Format = {
  // Node stops after the first frame, and drops the others without a word.
  stream() {
    const decoder = zlib.createZstdDecompress()
    const decode = decoder._transform.bind(decoder)
    decoder._transform = (chunk: Buffer, encoding, done) => {
      const all = decoder.bytesWritten + chunk.length
      decode(chunk, encoding, (error) =>
        done(decoder.bytesWritten < all ? new Error('data follows the first zstd frame') : error),
      )
    }
    return decoder
  },
}
const hasZstd = 'createZstdDecompress' in zlib

/** Picks the format of a body by its first byte. */
export type Coding = (firstByte: number) => Format

/** The coding that a `Content-Encoding` names, if it is one that can be undone. */
export const codingOf = (contentEncoding: string | undefined): Coding | undefined => {
  switch (contentEncoding?.toLowerCase()) {
    case 'gzip':
    case 'x-gzip':
    case 'compress':
    case 'x-compress':
      return () => wrapped
    case 'deflate':
      // Some servers leave out the zlib wrapper, whose low four bits are 8 (RFC 1950, 2.2).
      return (firstByte) => ((firstByte & 0x0f) === 8 ? wrapped : raw)
    case 'br':
      return () => brotli
    case 'zstd':
      return hasZstd ? () => zstd : undefined
  }
}

export const acceptEncoding = ({ transitional }: InternalAxiosRequestConfig): string =>
  hasZstd && transitional?.advertiseZstdAcceptEncoding
    ? 'gzip, compress, deflate, br, zstd'
    : 'gzip, compress, deflate, br'

/**
 * Decompresses a body on the spot, which is much cheaper than a trip to the thread pool. Gives
 * undefined if the result is over `limit`, or so large that other work would be held up.
 */
export const decompressSmall = (
  bytes: Buffer,
  coding: Coding,
  limit: number,
): Buffer | undefined => {
  if (!bytes.length) return bytes
  if (limit < 1) return
  try {
    return coding(bytes[0]!).whole?.(bytes, { maxOutputLength: Math.min(limit, 2 ** 18) })
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_BUFFER_TOO_LARGE') throw error
  }
}
