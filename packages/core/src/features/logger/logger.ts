import { withoutUserInfo } from '../../http/url.ts'
import type { ErrorKind } from '../../message/error.ts'
import { urlOf } from '../../message/request.ts'
import type { Middleware } from '../../message/types.ts'
import { now } from '../../platform/clock.ts'
import { guard } from '../../platform/guard.ts'
import { expectFunctions, expectNames, expectOptions } from '../../values/check.ts'
import { oneLine } from '../../values/text.ts'

/** The fields of one log line, for a structured logger. */
export interface LogEntry {
  /** In upper case. */
  method: string
  /** The URL, without its user name, password, fragment and query values. */
  url: string
  /** The route's name, such as `/users/{id}`, where the call has one. */
  route?: string
  /** 0 when there was no reply. */
  status: number
  /** Why the call failed, if it did. */
  error?: ErrorKind
  attempts: number
  /** Milliseconds, waiting included. */
  duration: number
}

export interface LoggerOptions {
  /**
   * Gets each call once it has its result.
   * @default (line) => console.log(line)
   * @example log: (line, entry) => pino.info(entry, line)
   */
  log?: (line: string, entry: LogEntry) => unknown
  /**
   * The query parameters whose values are logged. All other values are masked, because any of them
   * could be a secret.
   * @default []
   */
  showParams?: readonly string[]
}

const redactParam = (pair: string, shown: readonly string[]): string => {
  const [name, value] = pair.split('=')
  if (shown.includes(name!)) return pair
  return value === undefined ? '***' : `${name}=***`
}

const redact = (url: string, shown: readonly string[]): string =>
  withoutUserInfo(url)
    .replace(/#.*/s, '')
    .replace(/\?(.*)/s, (_, query: string) => {
      const pairs = query.split('&').map((pair) => redactParam(pair, shown))
      return `?${pairs.join('&')}`
    })

/**
 * Logs one line for each call, with no header, no body and no value from the query.
 * @example api.use(logger()) // GET https://api.example.com/users?key=*** 200 in 41 ms
 */
export const logger = (options: LoggerOptions = {}): Middleware => {
  const { log = (line: string) => console.log(line), showParams = [] } = expectOptions(options)
  expectFunctions({ log })
  expectNames({ showParams })
  return async (request, next) => {
    const began = now()
    const response = await next(request)
    const { status, attempts, error } = response
    const method = request.method.toUpperCase()
    const url = oneLine(redact(urlOf(request), showParams))
    const duration = Math.round(now() - began)
    // An error's message has the whole URL and may quote the server, so only its kind is logged.
    const words = [
      method,
      url,
      status,
      error && `failed (${error.kind})`,
      `in ${duration} ms`,
      attempts > 1 && `after ${attempts} attempts`,
    ]
    const entry: LogEntry = { method, url, status, attempts, duration }
    if (request.route) entry.route = request.route
    if (error) entry.error = error.kind
    guard(log, oneLine(words.filter(Boolean).join(' ')), entry)
    return response
  }
}
