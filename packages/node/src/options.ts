import type { LookupFunction } from 'node:net'
import type { ConnectionOptions, SecureContextOptions } from 'node:tls'
import type { AxiosProxyConfig } from 'axios'
import type { CookieJar } from 'tough-cookie'

export type TlsOptions = SecureContextOptions &
  Pick<ConnectionOptions, 'rejectUnauthorized' | 'checkServerIdentity' | 'servername'>

export interface DnsOptions {
  /**
   * Milliseconds for which an answer is kept. 0 turns the cache off.
   * @default 30000
   */
  ttl?: number
  /**
   * Resolves the names that are not in the cache. It is called with `all: true`.
   * @default dns.lookup
   */
  lookup?: LookupFunction
}

export interface RedirectOptions {
  /**
   * Refuses a redirect to another host name.
   * @default false
   */
  sameHost?: boolean
  /**
   * `false` refuses a redirect from https to http.
   * @default true
   */
  downgrade?: boolean
}

/** The options of `nodeTransport`. */
export interface TransportOptions {
  /**
   * As for `tls.connect`. Certificates are verified unless `rejectUnauthorized` is false.
   * @example { ca: readFileSync('ca.pem'), cert, key }
   */
  tls?: TlsOptions
  /**
   * Speaks HTTP/2 to the https servers that offer it.
   * @default true
   */
  http2?: boolean
  /**
   * Milliseconds for which an idle connection is kept. The server may ask for less. 0 keeps no
   * connections.
   * @default 4000
   */
  keepAlive?: number
  dns?: DnsOptions
  /**
   * The proxy of calls that set none. `false` ignores the environment.
   * @default from HTTP_PROXY, HTTPS_PROXY, ALL_PROXY and NO_PROXY
   * @example 'http://user:password@proxy.example.com:3128'
   */
  proxy?: string | URL | AxiosProxyConfig | false
  redirects?: RedirectOptions
  /**
   * Keeps cookies and sends them back, in a new jar or in the tough-cookie jar that is given.
   * @default false
   */
  cookies?: boolean | CookieJar
}

interface OptionRule {
  /** Completes the sentence "the option must be ...". */
  expected: string
  accepts(value: unknown): boolean
  /** Whether the value is an object whose fields have rules too. */
  nested?: boolean
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

const flag: OptionRule = {
  expected: 'true or false',
  accepts: (value) => typeof value === 'boolean',
}
const group: OptionRule = { expected: 'an object', accepts: isObject, nested: true }
const duration: OptionRule = {
  expected: 'a number of milliseconds from 0 up',
  accepts: (value) => typeof value === 'number' && value >= 0,
}

const rules: Record<string, OptionRule> = {
  tls: { expected: 'an object', accepts: isObject },
  http2: flag,
  keepAlive: duration,
  dns: group,
  'dns.ttl': duration,
  'dns.lookup': { expected: 'a function', accepts: (value) => typeof value === 'function' },
  proxy: {
    expected: 'a URL, an object or false',
    accepts: (value) => value === false || typeof value === 'string' || isObject(value),
  },
  redirects: group,
  'redirects.sameHost': flag,
  'redirects.downgrade': flag,
  cookies: {
    expected: 'true, false or a CookieJar',
    accepts: (value) =>
      typeof value === 'boolean' || (isObject(value) && 'getCookieString' in value),
  },
}

/** Throws on an invalid option, and on an unknown one: a misspelt restriction must not pass. */
export const checkOptions = (options: object, prefix = ''): void => {
  for (const [key, value] of Object.entries(options)) {
    const name = prefix + key
    if (!Object.hasOwn(rules, name)) throw new TypeError(`nodeTransport has no option ${name}`)
    if (value === undefined) continue
    const rule = rules[name]!
    if (!rule.accepts(value)) throw new TypeError(`${name} must be ${rule.expected}`)
    if (rule.nested) checkOptions(value, `${name}.`)
  }
}
