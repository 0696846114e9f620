import type { AxiosRequestConfig } from 'axios'
import { isPlainObject } from '../../message/copy.ts'
import { bareName, isCredentialName } from '../../message/credentials.ts'
import { PLACEHOLDER } from '../../message/path.ts'
import { isAbsolute } from '../../message/url.ts'

/** The parts of an axios config, or of an instance's defaults, that say who asks for what. */
export interface Addressed extends Pick<AxiosRequestConfig, 'baseURL' | 'url' | 'method' | 'auth'> {
  route?: unknown
  params?: unknown
  headers?: unknown
}

/** The headers that say who asks, though they are no secret, as `bareName` gives them. */
const ACCOUNT_HEADERS = new Set(
  ['user', 'tenant', 'account', 'organization', 'organisation']
    .flatMap((name) => [name, `${name}id`])
    .concat(
      'username',
      'authuser',
      'authemail',
      'openaiorganization',
      'stripeaccount',
      'xerotenantid',
    ),
)
const ACCOUNT_PARAMS = new Set(['clientid', 'appid'])

/** The part of a signed header that names the signer: OAuth 1, AWS, Digest and Hawk. */
const SIGNER = /\b(?:oauth_token|Credential|username|id)="?([^",\s]+)/

/** Discord keeps a route's quota apart for each of these. */
const TOP_LEVEL_RESOURCE = /\/(?:channels|guilds|webhooks)\/\d+/

/** A UUID, a long hexadecimal id, or a number. */
const ID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|[\da-f]{16,}|\d+/gi

const urlOf = ({ baseURL = '', url = '' }: Addressed): URL | undefined => {
  const whole =
    isAbsolute(url) || !baseURL ? url : `${baseURL.replace(/\/$/, '')}/${url.replace(/^\//, '')}`
  try {
    return new URL(whole, globalThis.location?.href ?? 'http://localhost')
  } catch {
    return
  }
}

/** The path of a named route, with a number for each name, so that `/users/{id}` meets `/users/1`. */
const pathOfRoute = ({ baseURL, route }: Addressed): string | undefined =>
  typeof route === 'string'
    ? urlOf({ baseURL, url: route.replace(PLACEHOLDER, '0') })?.pathname
    : undefined

const entriesOf = (source: unknown): [string, unknown][] => {
  if (source instanceof URLSearchParams) return [...source]
  return source && typeof source === 'object' ? Object.entries(source) : []
}

/** All that a request shows of who sends it. */
const credentialsOf = (config: Addressed, defaults: Addressed, url: URL | undefined): string => {
  const found = new Map<string, unknown>()
  const common = (defaults.headers as { common?: unknown } | undefined)?.common
  for (const [name, value] of [common, defaults.headers, config.headers].flatMap(entriesOf)) {
    const header = name.toLowerCase()
    if (!isCredentialName(name) && !ACCOUNT_HEADERS.has(bareName(name))) continue
    if (!value || isPlainObject(value)) found.delete(header)
    else found.set(header, (header === 'authorization' && SIGNER.exec(`${value}`)?.[1]) || value)
  }
  for (const [name, value] of [url?.searchParams, defaults.params, config.params].flatMap(
    entriesOf,
  )) {
    if (isCredentialName(name) || ACCOUNT_PARAMS.has(bareName(name))) found.set(`?${name}`, value)
  }
  const user = (config.auth ?? defaults.auth)?.username ?? url?.username
  return JSON.stringify([user, ...[...found].map(([name, value]) => `${name}=${value}`).sort()])
}

/** Whose quota a request would spend, and on which route. Each is worked out on first use. */
export class Target {
  readonly #config: Addressed
  readonly #defaults: Addressed
  #keys: { account: string; route: string; resource: string } | undefined

  constructor(config: Addressed, defaults: Addressed = {}) {
    this.#config = config
    this.#defaults = defaults
  }

  /** The origin and the user. */
  get account(): string {
    return this.#read().account
  }

  /** The method and the route's name or path, with ids left out: `/users/1` and `/users/2` are one route. */
  get route(): string {
    return this.#read().route
  }

  /** Whether it has an `Authorization` header, or basic authentication. */
  get authorized(): boolean {
    const { auth, headers } = this.#config
    return (
      !!auth || entriesOf(headers).some(([name, value]) => value && /^authorization$/i.test(name))
    )
  }

  /** The top-level resource in the path, if it has one. */
  get resource(): string {
    return this.#read().resource
  }

  #read(): { account: string; route: string; resource: string } {
    if (!this.#keys) {
      const url = urlOf(this.#config)
      const path = url?.pathname ?? ''
      const resource = TOP_LEVEL_RESOURCE.exec(path)?.[0] ?? ''
      const template = (pathOfRoute(this.#config) ?? path).replace(ID, '#')
      this.#keys = {
        account: `${url?.origin} ${credentialsOf(this.#config, this.#defaults, url)}`,
        route: `${this.#config.method} ${template} ${resource}`,
        resource,
      }
    }
    return this.#keys
  }
}

/** An attempt that has its slot and has had no reply, so no server's figure is sure to count it. */
export interface Flight {
  readonly target: Target
  readonly leftAt: number
  /** From `nextNumber`. */
  readonly number: number
}
