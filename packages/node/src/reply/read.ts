import { Readable, type Transform } from 'node:stream'
import { AxiosError } from 'axios'
import { toAxiosError } from '../call/errors.ts'
import type { Call } from '../call/perform.ts'
import { Progress } from '../call/progress.ts'
import { codingOf, decompressSmall, type Coding } from './decompress.ts'
import { join, type Incoming, type Sink } from './incoming.ts'

export const limitOf = ({ maxContentLength }: { maxContentLength?: number }): number =>
  typeof maxContentLength === 'number' && maxContentLength > -1 ? maxContentLength : Infinity

const tooLarge = (limit: number): AxiosError =>
  new AxiosError(`maxContentLength size of ${limit} exceeded`, AxiosError.ERR_BAD_RESPONSE)

/** The coding to undo, if any. Its header is removed, since the caller never sees it applied. */
const takeCoding = ({ headers }: Incoming, { config }: Call): Coding | undefined => {
  const coding = config.decompress === false ? undefined : codingOf(headers['content-encoding'])
  if (coding) delete headers['content-encoding']
  return coding
}

/**
 * Feeds `sink` with a reply's body: reported as progress, decompressed, and cut off at
 * `maxContentLength`. Returns the functions that resume it after a pause and that stop it.
 */
const pump = (
  reply: Incoming,
  coding: Coding | undefined,
  { config, abort }: Call,
  sink: Sink,
): { resume(): void; stop(error: Error): void } => {
  const limit = limitOf(config)
  const total = Number(reply.headers['content-length'])
  const progress =
    config.onDownloadProgress &&
    new Progress(config.onDownloadProgress, 'download', total >= 0 ? total : undefined)
  let decoder: Transform | undefined
  let size = 0
  let stopped = false

  const stop = (error: Error): void => {
    if (stopped) return
    stopped = true
    decoder?.destroy()
    reply.abort(error)
    sink.fail(error)
  }
  const deliver = (chunk: Buffer): boolean => {
    if ((size += chunk.length) > limit) stop(tooLarge(limit))
    return !stopped && sink.data(chunk)
  }
  // The decoder may be done first, when bytes follow the compressed data.
  let open = 1
  const end = (): void => void (--open || stopped || sink.end())
  const startDecoder = (firstByte: number): Transform => {
    open++
    return coding!(firstByte)
      .stream()
      .on('data', (chunk: Buffer) => deliver(chunk) || decoder!.pause())
      .on('drain', () => reply.resume())
      .on('error', stop)
      .on('end', () => {
        reply.resume()
        end()
      })
  }

  abort.during(stop)
  reply.read({
    data(chunk) {
      if (stopped || !chunk.length) return true
      abort.extend()
      progress?.add(chunk.length)
      if (!coding) return deliver(chunk)
      decoder ??= startDecoder(chunk[0]!)
      return decoder.readableEnded || decoder.write(chunk)
    },
    end() {
      progress?.flush()
      decoder?.end()
      end()
    },
    fail: stop,
  })
  const resume = (): void => void (decoder ? decoder.resume() : reply.resume())
  return { resume, stop }
}

/** Reads a whole body, as bytes or as text. */
export const readBody = async (reply: Incoming, call: Call): Promise<Buffer | string> => {
  const { config, timing } = call
  const coding = takeCoding(reply, call)
  const limit = limitOf(config)

  let bytes = config.onDownloadProgress ? undefined : reply.whole
  if (bytes && coding) bytes = decompressSmall(bytes, coding, limit)
  bytes ??= await new Promise<Buffer>((resolve, reject) => {
    const chunks: Buffer[] = []
    pump(reply, coding, call, {
      data: (chunk) => chunks.push(chunk) > 0,
      end: () => resolve(join(chunks)),
      fail: reject,
    })
  })
  if (bytes.length > limit) throw tooLarge(limit)
  timing.receive = performance.now() - reply.headAt
  timing.bytesReceived = reply.size

  if (config.responseType === 'arraybuffer') return bytes
  const encoding = (config.responseEncoding ?? 'utf8') as BufferEncoding
  const text = bytes.toString(encoding)
  return encoding === 'utf8' && text[0] === '\ufeff' ? text.slice(1) : text
}

/** Gives a body as a stream. Destroying it hangs up. */
export const streamBody = (reply: Incoming, call: Call): Readable => {
  const { config, abort } = call
  const coding = takeCoding(reply, call)
  let source: ReturnType<typeof pump> | undefined
  const stream: Readable = new Readable({
    highWaterMark: 2 ** 16,
    // It starts on the first read, so that a body which broke early fails its reader.
    read() {
      if (source) return source.resume()
      source = pump(reply, coding, call, {
        data: (chunk) => stream.push(chunk),
        end: () => stream.push(null),
        fail: (error) => stream.destroy(toAxiosError(error, config, undefined)),
      })
    },
    destroy(error, done) {
      if (!stream.readableEnded) source?.stop(error ?? new Error('the reply was discarded'))
      reply.discard()
      done(error)
    },
  })
  abort.during((reason) => stream.destroy(reason))
  // A stream that is cancelled before anything listens to it must not end the process.
  return stream.on('error', () => {})
}
