import { check } from '../values/check.ts'
import { unref } from '../values/kinds.ts'

type Segment = string | number | bigint | boolean

/** The value for one `{name}` of a path, or a Vue ref that holds it. */
type PathValue = Segment | { readonly value: Segment }

/** Braces with one of these inside are text, as in `?filter={"a":1}`. */
type NotInName = '{' | '/' | '"' | "'" | ':' | ',' | ' '

type NamesIn<Path extends string> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? (Name extends '' | `${string}${NotInName}${string}` ? never : Name) | NamesIn<Rest>
  : never

/**
 * The values for a path's `{names}`. For a literal path, each of its names is required.
 * @example const values: PathParams<'/users/{id}'> = { id: 7 }
 */
export type PathParams<Path extends string = string> = [NamesIn<Path>] extends [never]
  ? Readonly<Record<string, PathValue>>
  : { readonly [Name in NamesIn<Path>]: PathValue }

export const PLACEHOLDER = /\{([^{}/"':, ]+)\}/g

const SEGMENT_TYPES = new Set(['string', 'number', 'bigint', 'boolean'])

/** A server or a URL parser would drop these, or climb a level for them. */
const NO_SEGMENTS = new Set(['', '.', '..'])

const encodeSegment = (name: string, value: unknown): string => {
  const isSegment = typeof value === 'number' ? isFinite(value) : SEGMENT_TYPES.has(typeof value)
  check(name, value, 'a string or a number', isSegment)
  if (NO_SEGMENTS.has(`${value}`)) throw new TypeError(`${name} must not be "${value}"`)
  try {
    return encodeURIComponent(`${value}`)
  } catch {
    throw new TypeError(`${name} has half of a surrogate pair, which no URL can hold`)
  }
}

/** The template that a path stands for. A `URL` has escaped its braces. */
export const templateOf = (path: string | URL): string =>
  typeof path === 'string' ? path : path.href.replace(/%7B(.*?)%7D/g, '{$1}')

/** Puts each value in its place as one segment. Throws on one that is missing or is no segment. */
export const fillPath = (template: string, values: PathParams): string =>
  template.replace(PLACEHOLDER, (_, name: string) =>
    encodeSegment(`pathParams.${name}`, unref(values[name])),
  )
