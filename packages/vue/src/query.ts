// Turns a source into the options of TanStack Vue Query or Pinia Colada. It imports neither.
import { unwrap, type CallConfig } from '@apiq/core'
import type { Ref } from 'vue'
import { useApi, type ClientOption } from './app/context.ts'
import { asFresh, withSignal } from './calls/calls.ts'
import { describeCall } from './calls/describe.ts'
import { isRecord } from './calls/objects.ts'
import { readCall } from './source/read-item.ts'
import { refuseUnknownOptions, type Source, type SourceItem } from './source/source.ts'

export interface QueryBridgeOptions extends ClientOption {
  /**
   * The first part of the key. Give each API its own, since a key has no `baseURL`.
   * @default 'apiq'
   */
  keyPrefix?: string
  /**
   * Which side retries: apiq's client or the query library. With `'library'`, each call has a
   * single attempt.
   * @default 'client'
   */
  retryBy?: 'client' | 'library'
}

/** The prefix, the path's segments, and an object with the rest of the call if there is any. */
export type QueryKey = readonly (string | object)[]

export interface VueQueryOptions<T> {
  queryKey: QueryKey
  /** Gives `null` for a reply with no data, as TanStack takes `undefined` for a mistake. */
  queryFn: (context: { signal: AbortSignal }) => Promise<T>
  enabled: boolean
  retry?: 0
}

export interface ColadaOptions<T> {
  key: QueryKey
  query: (context: { signal: AbortSignal }) => Promise<T>
  enabled: boolean
  /** For Colada's retry plugin. */
  retry?: 0
}

/** Older versions of TanStack take a ref of the options, and no getter. */
type GetterAndRef<Value> = (() => Value) & Readonly<Ref<Value>>

function keyFor(conf: CallConfig): QueryKey {
  if (!isRecord(conf)) throw new TypeError("a query's source must be a path or a call's options")
  const { path, ...details } = describeCall(conf)
  const [, origin, pathname, search] = /^(\w+:\/\/[^/?#]*)?\/?([^?#]*)(\?[^#]*)?/.exec(path)!
  const segments = [...(origin ? [origin] : []), ...(pathname ? pathname.split('/') : [])]
  const rest = search ? { ...details, search } : details
  return Object.keys(rest).length > 0 ? [...segments, rest] : segments
}

/** Gives the getter of what both libraries need, by Colada's names. */
function bridge<T>(
  name: string,
  source: Source<SourceItem>,
  { client = useApi(), keyPrefix = 'apiq', retryBy = 'client', ...others }: QueryBridgeOptions,
): () => ColadaOptions<T> {
  refuseUnknownOptions(name, others)
  if (retryBy !== 'client' && retryBy !== 'library') {
    throw new TypeError("retryBy must be 'client' or 'library'")
  }
  const oneAttempt = retryBy === 'library' ? { attempts: 1 } : {}
  const noRetry = retryBy === 'client' ? { retry: 0 as const } : {}

  return () => {
    // Not read in `query`, which a library may run for this key after the source has changed.
    const conf = readCall(source)
    return {
      key: [keyPrefix, ...(conf === undefined ? [{ empty: true }] : keyFor(conf))],
      async query({ signal }) {
        if (conf === undefined) throw new TypeError(`the source of ${name} asks for nothing`)
        // The library has judged its copy to be stale, so `cache` must not answer with another.
        const call = conf.fresh === undefined ? asFresh(conf) : conf
        return unwrap(client.call(withSignal({ ...call, ...oneAttempt }, signal))) as Promise<T>
      },
      enabled: conf !== undefined,
      ...noRetry,
    }
  }
}

/**
 * Gives a getter of TanStack Vue Query's options, which follows the source.
 * @example const { data } = useQuery(toVueQuery<User>(() => `/users/${props.id}`))
 */
export function toVueQuery<T = unknown, Path extends string = string>(
  source: Source<SourceItem<T, Path>>,
  options: QueryBridgeOptions = {},
): GetterAndRef<VueQueryOptions<T>> {
  const read = bridge<T>('toVueQuery', source, options)
  const getter = (): VueQueryOptions<T> => {
    const { key, query, ...rest } = read()
    return {
      ...rest,
      queryKey: key,
      queryFn: async (context) => (await query(context)) ?? (null as T),
    }
  }
  // Vue knows a ref by this mark.
  return Object.defineProperties(getter, {
    __v_isRef: { value: true },
    value: { get: getter },
  }) as GetterAndRef<VueQueryOptions<T>>
}

/**
 * Gives a getter of Pinia Colada's options, which follows the source.
 * @example const { data } = useQuery(toColada<User>(() => `/users/${props.id}`))
 */
export function toColada<T = unknown, Path extends string = string>(
  source: Source<SourceItem<T, Path>>,
  options: QueryBridgeOptions = {},
): () => ColadaOptions<T> {
  return bridge<T>('toColada', source, options)
}
