import type { CallConfig, PathParams, Schema } from '@apiq/core'
import { toValue, type MaybeRefOrGetter } from 'vue'
import type { ClientOption } from '../app/context.ts'

/** A value, a ref or a getter. While it gives `null`, `undefined` or `false`, nothing is sent. */
export type Source<Value> = MaybeRefOrGetter<Value | null | undefined | false>

/** The options that never hold a function, so that one anywhere in them is a getter. */
export const VALUE_OPTIONS = [
  'url',
  'baseURL',
  'pathParams',
  'params',
  'method',
  'auth',
  'route',
  'timeout',
  'idleTimeout',
  'deadline',
  'priority',
  'cost',
  'attempts',
  'silent',
  'queue',
  'fresh',
  'latest',
  'signal',
  'invalidates',
  'idempotencyKey',
  'bigIntegers',
  'responseType',
  'responseEncoding',
  'withCredentials',
] as const satisfies readonly (keyof CallConfig)[]

/** The options that hold functions of their own, and can be a getter as a whole. */
export const GROUP_OPTIONS = ['headers', 'retry'] as const satisfies readonly (keyof CallConfig)[]

type GetterOption = (typeof VALUE_OPTIONS | typeof GROUP_OPTIONS)[number]

type RefsOrGetters<Fields> = { [Name in keyof Fields]: MaybeRefOrGetter<Fields[Name]> }

type SourcePathParams<Path extends string> = MaybeRefOrGetter<RefsOrGetters<PathParams<Path>>>

/** A call's options, with refs and getters in them. A literal `Path` needs each of its names. */
export interface SourceConfig<T = unknown, Path extends string = string>
  extends
    Omit<CallConfig, GetterOption | 'schema'>,
    RefsOrGetters<Pick<CallConfig, Exclude<GetterOption, 'url' | 'pathParams'>>> {
  url?: MaybeRefOrGetter<Path | URL | undefined>
  pathParams?: SourcePathParams<Path>
  schema?: Schema<T>
}

/** A path, or a call's options. */
export type SourceItem<T = unknown, Path extends string = string> =
  string | URL | SourceConfig<T, Path>

export interface SourceOptions extends ClientOption {
  /**
   * Sends only when you call `refresh()`. Otherwise the source is also sent at once, and whenever
   * it changes.
   * @default false
   */
  manual?: boolean
}

/** Throws on options that are left over, which are most likely meant for the call. */
export function refuseUnknownOptions(composable: string, others: object): void {
  const [name] = Object.keys(others)
  if (name === undefined) return
  throw new TypeError(`${composable} has no option "${name}". A call's options go in the source.`)
}

/** Throws on an option that is given, and is no function. */
export function expectOptionalFunctions(options: object): void {
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined && typeof value !== 'function')
      throw new TypeError(`${name} must be a function`)
  }
}

/** The value of a source, or undefined while it asks for nothing. `''` is a path. */
export function readSource<Value>(source: Source<Value>): Value | undefined {
  const value = toValue(source)
  if (value === false || value === null) return undefined
  return value
}
