import { copy, isStream, type NodeStream } from '../request/copy.ts'

/** Streams that an attempt has begun to read. */
const spent = new WeakSet<object>()

/** The body for one attempt, or undefined for none. Throws on a stream that cannot be read again. */
export const freshBody = (data: unknown): unknown => {
  if (isStream(data)) {
    const stream = data as NodeStream & { errored?: Error }
    if (stream.destroyed || spent.has(stream)) {
      throw stream.errored ?? new TypeError('the body was read already; give data as a function')
    }
    spent.add(stream)
    return stream
  }
  // Interceptors may change plain data, and axios would send all of the buffer behind a view.
  const whole = ArrayBuffer.isView(data) && data.byteLength === data.buffer.byteLength
  return whole ? data : (copy(data) ?? undefined)
}
