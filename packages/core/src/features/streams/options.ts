import { copyHeaders, mergeGroupedHeaders } from '../../http/headers.ts'
import { copyForLater } from '../../message/options.ts'
import type { ApiSuccess, CallConfig } from '../../message/types.ts'
import { expectAmounts, expectCounts, expectOptionalFunctions } from '../../values/check.ts'

/** The options of a stream's call, and those of reading it. */
export interface StreamOptions extends Omit<CallConfig, 'schema' | 'responseType' | 'detach'> {
  /**
   * The most bytes in one event or line. A larger one is a `limit` failure.
   * @default 16 MiB
   */
  maxSize?: number
  /**
   * Fails the connection as a `timeout` when nothing arrives for this many milliseconds. Use it if
   * your server sends heartbeats. The client's `idleTimeout` does not apply to an open stream. 0
   * turns it off.
   * @default 0
   */
  idleTimeout?: number
  /** Called when the headers are in, on each connection. */
  onOpen?: (response: Omit<ApiSuccess, 'data'>) => unknown
}

/** A stream's options, checked and copied. */
export interface StreamPlan extends Pick<StreamOptions, 'onOpen'> {
  conf: CallConfig
  maxSize: number
  idleTimeout: number
}

const DEFAULT_MAX_SIZE = 16 * 2 ** 20

/** Copies them now, since the request leaves only when the loop begins, and may leave again. */
export const planOf = (url: string | URL, options: StreamOptions, accept: string): StreamPlan => {
  const { maxSize = DEFAULT_MAX_SIZE, idleTimeout = 0, onOpen, ...own } = options
  expectCounts({ maxSize })
  expectAmounts({ idleTimeout })
  expectOptionalFunctions({ onOpen })
  const conf: CallConfig = {
    // A client's limit on whole replies would cut a stream at a random moment.
    maxContentLength: -1,
    ...copyForLater(own),
    url,
    headers: mergeGroupedHeaders({ Accept: accept }, copyHeaders(own.headers ?? {})),
    responseType: 'stream',
    detach: true,
  }
  return { conf, maxSize, idleTimeout, onOpen }
}
