import type { BulkItem, CallConfig } from '@apiq/core'
import { toValue, unref, watch, type MaybeRefOrGetter } from 'vue'
import type { ClientOption } from './context.ts'
import { whenLive } from './lifecycle.ts'

/** A value, a ref or a getter. While it gives `null`, `undefined` or `false`, nothing is sent. */
export type Source<Value> = MaybeRefOrGetter<Value | null | undefined | false>

export interface SourceOptions extends ClientOption {
  /**
   * Sends only when `refresh()` is called, as for a form. Otherwise it also sends at once, and
   * whenever the source changes.
   * @default false
   */
  manual?: boolean
}

const isPlain = (value: unknown): value is Record<string, unknown> =>
  value != null && Object.getPrototypeOf(value) === Object.prototype

/** Copies arrays and plain objects without their refs. In a watcher, this tracks all of them. */
function unwrap(source: unknown, ancestors: unknown[]): unknown {
  const value = unref(source)
  // A cycle is left for the client to report.
  if (!(Array.isArray(value) || isPlain(value)) || ancestors.includes(value)) return value
  const path = [...ancestors, value]
  return Array.isArray(value)
    ? value.map((item) => unwrap(item, path))
    : Object.fromEntries(Object.entries(value).map(([key, field]) => [key, unwrap(field, path)]))
}

/** The options of a path or a `conf`, as they are now. A malformed item is left as it is. */
export function readItem(source: BulkItem): CallConfig {
  const item = unref(source)
  if (typeof item === 'string' || item instanceof URL) return { url: item }
  if (!isPlain(item)) return item
  const { schema, meta, ...options } = item as CallConfig
  return { ...(unwrap(options, []) as CallConfig), schema, meta }
}

/** The value of a source, or undefined while it asks for nothing. `''` is a path. */
export function readSource<Value>(source: Source<Value>): Value | undefined {
  const value = toValue(source)
  return value === false ? undefined : (value ?? undefined)
}

function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (a instanceof URL && b instanceof URL) return a.href === b.href
  if (!(Array.isArray(a) ? Array.isArray(b) : isPlain(a) && isPlain(b))) return false
  const [left, right] = [Object.entries(a as object), Object.entries(b as object)]
  return (
    left.length === right.length &&
    left.every(([key, value], index) => key === right[index]![0] && isSame(value, right[index]![1]))
  )
}

/** Sends when the page is live, and again whenever `read` gives something different. */
export function sendOnChange<Value>(read: () => Value, send: (value: Value) => unknown): void {
  const onRead = (value: Value, last?: Value): void => {
    if (!isSame(value, last)) send(value)
  }
  whenLive(() => watch(read, onRead, { immediate: true }))
}

/** Whether a call only reads (RFC 9110, 9.2.1), so that cancelling it loses nothing. */
export const isRead = (conf: CallConfig): boolean =>
  /^(get|head|options)$/i.test(conf?.method ?? 'get')

/** Adds a signal to a call, beside any that it has. */
export const withSignal = (conf: CallConfig, signal: AbortSignal): CallConfig =>
  isPlain(conf)
    ? {
        ...conf,
        signal:
          conf.signal instanceof AbortSignal ? AbortSignal.any([conf.signal, signal]) : signal,
      }
    : conf
