import type { ApiResponse, CallConfig } from '@apiq/core'
import { isOptions } from './objects.ts'

/** The methods that only read (RFC 9110, 9.2.1). */
const READ_METHODS = new Set(['get', 'head', 'options'])

/** Whether a call only reads, so that cancelling it loses nothing. */
export function isRead(conf: CallConfig): boolean {
  // A malformed item gets this far, since it is the client that reports it.
  const method = String(conf?.method ?? 'get')
  return READ_METHODS.has(method.toLowerCase())
}

/** Adds a signal to a call, beside any that it has. A malformed item is left as it is. */
export function withSignal(conf: CallConfig, signal: AbortSignal): CallConfig {
  if (!isOptions(conf)) return conf
  if (conf.signal instanceof AbortSignal) {
    return { ...conf, signal: AbortSignal.any([conf.signal, signal]) }
  }
  return { ...conf, signal }
}

/** Whether a reply's data is a web or Node stream, which holds its slot until it ends. */
export function isStream(data: unknown): boolean {
  const { getReader, pipe } = Object(data)
  return typeof getReader === 'function' || typeof pipe === 'function'
}

/** Makes a read ask the server, even behind `cache`. A write or a malformed item is left as it is. */
export const asFresh = (conf: CallConfig, fresh: true | 'preferred' = true): CallConfig =>
  isOptions(conf) && isRead(conf) ? { ...conf, fresh: conf.fresh || fresh } : conf

/** When a response's data came from the server. A stale copy of `cache` says how old it is. */
export const arrivalOf = ({ stale, headers }: ApiResponse): number =>
  Date.now() - (stale ? Number(headers.age ?? 0) * 1000 : 0)
