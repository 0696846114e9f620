import { decodeText, isJsonType } from '../../http/charset.ts'
import { mergeGroupedHeaders, type HeaderMap } from '../../http/headers.ts'
import type { PathParams } from '../../http/path.ts'
import { channelOf, withChannel } from '../../message/channel.ts'
import { ApiError, toApiError } from '../../message/error.ts'
import type { CallConfig, Middleware } from '../../message/types.ts'
import { guard } from '../../platform/guard.ts'
import { isUnreachable } from '../../retry/outage.ts'
import { check, expectOptionalFunctions, expectOptions } from '../../values/check.ts'
import { Connection, type Caller } from './connection.ts'
import { EventParser, type Progress, type ServerEvent } from './event-parser.ts'
import { planOf, type StreamOptions, type StreamPlan } from './options.ts'
import { Reconnection, type ReconnectOptions } from './reconnection.ts'

export interface EventsOptions extends StreamOptions {
  /**
   * Reconnects when the reply ends, the network fails, or the server sends a status such as 503.
   * @default true for a GET, and false for any other method
   */
  reconnect?: boolean | ReconnectOptions
  /** Resumes after this event, as the first connection's `Last-Event-ID`. */
  lastEventId?: string
  /** Called as the wait for a new connection begins. `error` is undefined if the reply just ended. */
  onReconnect?: (details: { error: ApiError | undefined; delay: number }) => unknown
}

interface EventsPlan extends StreamPlan, Pick<EventsOptions, 'onReconnect'> {
  reconnection: Reconnection | undefined
  progress: Progress
}

/** The id travels as UTF-8, and a header's value is one character for each byte. */
const asHeaderValue = (id: string): string =>
  Array.from(new TextEncoder().encode(id), (byte) => String.fromCharCode(byte)).join('')

/**
 * Shows all calls of a stream to `auth` as one bulk, which it sends only for the user who began it.
 * That holds where `onUserChange` hears nothing, as with the app's own `getToken`.
 */
const forOneUser = (): Middleware => {
  const bulk = {}
  return (request, next) =>
    next(withChannel(request, { maker: { ...channelOf(request).maker!, bulk } }))
}

const nextCall = (
  { conf, progress: { lastEventId } }: EventsPlan,
  isFirst: boolean,
): CallConfig => {
  const resume = lastEventId ? { 'Last-Event-ID': asHeaderValue(lastEventId) } : {}
  const headers = mergeGroupedHeaders(conf.headers as HeaderMap, resume)
  return isFirst ? { ...conf, headers } : { ...conf, headers, silent: true }
}

/** What a server sent in place of events, which often says why. One that may never end is left. */
const bodyOf = async (connection: Connection, maxSize: number): Promise<unknown> => {
  const { headers, config } = connection.response
  const type = headers['content-type']
  if (!isJsonType(type) && !headers['content-length']) return
  const bytes = await connection.readAll(maxSize).catch(() => connection.throwIfCanceled())
  if (!bytes) return
  const { text } = decodeText(bytes, type, config.responseEncoding)
  try {
    return isJsonType(type) ? JSON.parse(text) : text
  } catch {
    return text
  }
}

const expectEventStream = async (connection: Connection, maxSize: number): Promise<void> => {
  const type = connection.response.headers['content-type'] ?? 'of no type'
  if (/^\s*text\/event-stream\s*(;|$)/i.test(type)) return
  const data = await bodyOf(connection, maxSize)
  throw new ApiError('parse', `the reply is ${type}, and not text/event-stream`, { data })
}

async function* readEvents(api: Caller, plan: EventsPlan): AsyncGenerator<ServerEvent, void> {
  const { reconnection, progress } = plan
  const middleware = [forOneUser(), ...(plan.conf.middleware ?? [])]
  for (let isFirst = true; ; isFirst = false) {
    const connection = new Connection(plan.idleTimeout)
    const response = await connection.open(api, { ...nextCall(plan, isFirst), middleware })
    try {
      let error: ApiError | undefined
      try {
        if (!response.success) throw response.error
        // The server's way to say that there is no more.
        if (response.status === 204) return
        await expectEventStream(connection, plan.maxSize)
        guard(plan.onOpen, response)

        const parser = new EventParser(progress, plan.maxSize)
        for (let chunk = await connection.read(); chunk; chunk = await connection.read()) {
          reconnection?.reset()
          for (const event of parser.feed(chunk)) {
            yield event
            connection.throwIfCanceled()
          }
        }
      } catch (thrown) {
        error = connection.errorFor(toApiError('parse', thrown))
      }

      if (error && connection.canceled) throw error
      const delay = reconnection?.waitAfter(response, error, progress.retry)
      if (delay === undefined && error) throw error
      if (delay === undefined) return
      guard(plan.onReconnect, { error, delay })
      await connection.sleep(delay, isUnreachable(error))
      // No await may come between this and the next `open`, or a sign-out could pass unheard.
      if (connection.reason) throw connection.errorFor(connection.reason)
    } finally {
      connection.close()
    }
  }
}

/**
 * Yields the server-sent events of a reply, and throws an `ApiError` if it cannot continue. The
 * request is sent when your loop begins, and closed when you leave the loop.
 * @example for await (const { event, data } of events(api, '/feed')) console.log(event, data)
 */
export const events = <Path extends string = string>(
  api: Caller,
  path: Path | URL,
  options: EventsOptions & { pathParams?: PathParams<Path> } = {},
): AsyncGenerator<ServerEvent, void> => {
  const isGet = /^get$/i.test(expectOptions(options).method ?? 'get')
  const { reconnect = isGet, lastEventId = '', onReconnect, ...rest } = options
  check('lastEventId', lastEventId, 'a string', typeof lastEventId === 'string')
  expectOptionalFunctions({ onReconnect })
  // As EventSource does. A browser's cache would hold a second stream of the URL behind the first.
  const fetchOptions = { cache: 'no-store' as const, ...rest.fetchOptions }
  return readEvents(api, {
    ...planOf(path, { ...rest, fetchOptions }, 'text/event-stream'),
    reconnection: reconnect === false ? undefined : new Reconnection(reconnect),
    progress: { lastEventId },
    onReconnect,
  })
}
