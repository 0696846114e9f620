import type { BulkItem, CallConfig } from '@apiq/core'
import { computed, toValue, unref, watch, type MaybeRefOrGetter } from 'vue'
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

/** Throws on options that are left over, which are most likely meant for the call. */
export function refuseOthers(composable: string, others: object): void {
  const [name] = Object.keys(others)
  if (name === undefined) return
  throw new TypeError(`${composable} has no option "${name}". A call's options go in the source.`)
}

/** Whether the client takes a value for a call's options, as it does an instance of a class. */
const isOptions = (value: unknown): boolean =>
  Object.prototype.toString.call(value) === '[object Object]'

const isPlain = (value: unknown): value is Record<string, unknown> =>
  isOptions(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value))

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
  if (!isOptions(item)) return item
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

/**
 * Sends when the page is live, and again whenever `read` gives something different. Returns the
 * function that sends now.
 */
export function sendOnChange<Value, Result>(
  read: () => Value,
  send: (value: Value) => Result,
): () => Result {
  const current = computed(read)
  // Nothing equals this, so even an empty source is passed on, and ends the first `loading`.
  let sent: unknown = Symbol()
  const onRead = (value: Value): void => {
    if (isSame(value, sent)) return
    sent = value
    send(value)
  }
  whenLive(() => watch(() => current.value, onRead, { immediate: true }))
  return () => {
    // The watcher may have yet to hear of a change, and would send it a second time.
    sent = current.value
    return send(read())
  }
}

/** Whether a call only reads (RFC 9110, 9.2.1), so that cancelling it loses nothing. */
export const isRead = (conf: CallConfig): boolean =>
  /^(get|head|options)$/i.test(conf?.method ?? 'get')

/** Adds a signal to a call, beside any that it has. */
export const withSignal = (conf: CallConfig, signal: AbortSignal): CallConfig =>
  isOptions(conf)
    ? {
        ...conf,
        signal:
          conf.signal instanceof AbortSignal ? AbortSignal.any([conf.signal, signal]) : signal,
      }
    : conf
