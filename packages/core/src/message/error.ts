import type { Cancellation } from '../platform/cancellation.ts'
import { oneLine, shorten } from '../values/text.ts'

/** Why a call failed. */
export type ErrorKind =
  | 'http'
  | 'timeout'
  | 'network'
  | 'canceled'
  | 'skipped'
  | 'config'
  | 'parse'
  | 'limit'
  | 'validation'
  | 'circuit-open'
  | 'middleware'

/** What an error has beyond its kind and message. */
interface ErrorDetails {
  cause?: unknown
  status?: number
  data?: unknown
  reason?: string
}

const MAX_REASON_LENGTH = 200

/** The plain cause in a message. A platform words a network error in codes and addresses. */
const reasonIn = (kind: ErrorKind, message: string): string => {
  if (kind === 'network') return 'Network Error'
  const words = oneLine(message).replace(/\b[a-z]{2,8}:\/\/\S*[^\s.,:;)]/gi, 'the server')
  return shorten(words, MAX_REASON_LENGTH)
}

/** The `error` of a failed call. Branch on `kind`; `cause` is the original error. */
export class ApiError extends Error {
  override name = 'ApiError'
  readonly kind: ErrorKind
  /** The reply's status, or 0 if there was none. */
  status: number
  /**
   * A few words to show the user, with no method or URL. With `mapError`, it is the server's
   * message.
   * @example toast(error.reason) // 403 Forbidden
   */
  reason: string
  /** The reply's body. Not enumerable, since a server may repeat in it what it was sent. */
  declare data: unknown

  constructor(kind: ErrorKind, message: string, options?: ErrorDetails) {
    super(message)
    this.kind = kind
    this.status = options?.status ?? 0
    this.reason = options?.reason ?? reasonIn(kind, this.message)
    const { cause, data } = options ?? {}
    // A getter, since console.log prints a plain `cause`, and an axios error holds the headers.
    Object.defineProperty(this, 'cause', { get: () => cause, configurable: true })
    Object.defineProperty(this, 'data', { value: data, writable: true, configurable: true })
  }

  toJSON(): { name: string; kind: ErrorKind; message: string; status?: number; reason?: string } {
    const { name, kind, message, status, reason } = this
    return { name, kind, message, status, reason }
  }
}

/** What ends a call, a bulk or a request early. Its reason becomes the failure. */
export type CallCancellation = Cancellation<ApiError>

/** The same error, about a reply with this status and body. */
export const copyError = (
  error: ApiError,
  { status, data }: { status: number; data?: unknown },
): ApiError => {
  const copy = new ApiError(error.kind, error.message, { cause: error.cause, data })
  return Object.assign(copy, error, { status })
}

/** Wraps whatever was thrown, or given as a reason, in an error of the given kind. */
export const wrapError = (kind: ErrorKind, cause: unknown): ApiError => {
  const message = typeof cause === 'string' ? cause : (cause as Error | undefined)?.message
  const reason = cause instanceof ApiError ? cause.reason : undefined
  return new ApiError(kind, message || kind, { cause, reason })
}

/** As `wrapError`, but an error that has a kind already keeps it. */
export const toApiError = (kind: ErrorKind, cause: unknown): ApiError =>
  cause instanceof ApiError ? cause : wrapError(kind, cause)
