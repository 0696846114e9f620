import type { InternalAxiosRequestConfig } from 'axios'
import { decoderOf } from '../../http/charset.ts'
import type { PathParams } from '../../http/path.ts'
import { ApiError, toApiError } from '../../message/error.ts'
import { checkOptions } from '../../message/option-rules.ts'
import { buildResponse } from '../../message/response.ts'
import { parseWith, type Schema } from '../../message/schema.ts'
import type { ApiSuccess } from '../../message/types.ts'
import { WarningLog } from '../../message/warnings.ts'
import { guard } from '../../platform/guard.ts'
import { NOT_UTF8, parseJson, reviverError } from '../../send/reply/parse.ts'
import { warningsOf } from '../../send/reply/warnings.ts'
import { expectOptions } from '../../values/check.ts'
import { Connection, type Caller } from './connection.ts'
import { LineSplitter } from './line-splitter.ts'
import { planOf, type StreamOptions, type StreamPlan } from './options.ts'

export interface JsonLinesOptions<T = unknown> extends StreamOptions {
  /** A Standard Schema or a function. It checks each value and gives it its type. */
  schema?: Schema<T>
}

const BLANK = /^[ \t\r]*$/

/** Gives the function that reads a reply's next bytes as UTF-8, in which lines can be cut apart. */
const utf8Reader = (connection: Connection): (() => Promise<Uint8Array | undefined>) => {
  const { headers, config } = connection.response
  let isFirst = true
  let decoder: TextDecoder | undefined
  return async () => {
    const chunk = await connection.read()
    if (chunk && isFirst)
      decoder = decoderOf(chunk, headers['content-type'], config.responseEncoding, { fatal: true })
    isFirst = false
    if (!decoder || decoder.encoding === 'utf-8') return chunk
    try {
      const text = decoder.decode(chunk, { stream: !!chunk })
      return chunk && new TextEncoder().encode(text)
    } catch (cause) {
      const message = `the reply has bytes that are not ${decoder.encoding}; set responseEncoding`
      throw new ApiError('parse', message, { cause })
    }
  }
}

/** Gives the function that parses one line of a reply, and gives undefined for a blank one. */
const lineParser = (response: ApiSuccess): ((line: Uint8Array, number: number) => unknown) => {
  const { bigIntegers, parseReviver, printWarnings } = response.config
  const config = { bigIntegers, parseReviver } as unknown as InternalAxiosRequestConfig
  const decoder = new TextDecoder('utf-8', { fatal: true })
  const hasCharset = /charset\s*=/i.test(`${response.headers['content-type']}`)
  let mayWarn = printWarnings !== false

  return (line, number) => {
    let value: unknown
    let text: string | undefined
    try {
      text = decoder.decode(line)
      if (!BLANK.test(text)) value = parseJson(text, config)
    } catch (cause) {
      const hint = text === undefined && !hasCharset ? NOT_UTF8 : ''
      const broken = new ApiError('parse', `line ${number} is not valid JSON${hint}`, { cause })
      throw reviverError(text ?? '', cause) ?? broken
    }
    const warnings = mayWarn && warningsOf(config)
    if (warnings) {
      mayWarn = false
      new WarningLog().print(buildResponse(response.config, null, { ...response, warnings }))
    }
    return value
  }
}

const checked = <T>(schema: Schema<T>, value: unknown, number: number): Promise<T> =>
  parseWith(schema, value).catch((thrown: unknown) => {
    const { message, cause } = toApiError('validation', thrown)
    throw new ApiError('validation', `line ${number}: ${message}`, { cause })
  })

async function* readValues<T>(
  api: Caller,
  plan: StreamPlan,
  schema: Schema<T> | undefined,
): AsyncGenerator<T, void> {
  const connection = new Connection(plan.idleTimeout)
  const response = await connection.open(api, plan.conf)
  try {
    if (!response.success) throw response.error
    guard(plan.onOpen, response)

    const lines = new LineSplitter(plan.maxSize, { endsAtCr: false })
    const read = utf8Reader(connection)
    const parse = lineParser(response)
    while (true) {
      const chunk = await read()
      // The last line needs no line break.
      for (const line of chunk ? lines.feed(chunk) : [lines.take()]) {
        let value = parse(line, lines.count)
        if (value === undefined) continue
        if (schema) {
          value = await checked(schema, value, lines.count)
          connection.throwIfCanceled()
        }
        yield value as T
        connection.throwIfCanceled()
      }
      if (!chunk) return
    }
  } catch (thrown) {
    throw connection.errorFor(toApiError('parse', thrown))
  } finally {
    connection.close()
  }
}

/**
 * Yields the values of an NDJSON (JSON Lines) reply, and throws an `ApiError` if it cannot
 * continue. The request is sent when your loop begins, and closed when you leave the loop.
 * @example for await (const order of jsonLines<Order>(api, '/orders/export')) save(order)
 */
export const jsonLines = <T = unknown, Path extends string = string>(
  api: Caller,
  path: Path | URL,
  options: JsonLinesOptions<T> & { pathParams?: PathParams<Path> } = {},
): AsyncGenerator<T, void> => {
  const { schema, ...rest } = expectOptions(options)
  checkOptions({ schema })
  const accept = 'application/x-ndjson, application/jsonl, */*;q=0.1'
  return readValues(api, planOf(path, rest, accept), schema)
}
