import { findHeader } from '../http/headers.ts'
import { isCanceled, timeoutOf, waitFor } from '../message/cancellation.ts'
import { channelOf } from '../message/channel.ts'
import type { ApiRequest, ApiResponse } from '../message/types.ts'
import { checkedName, type UserName } from '../message/user.ts'
import { isPublicHeader, readHeaders, type ReadHeaders } from '../send/request/headers.ts'
import { expectNames, expectOptionalFunctions } from '../values/check.ts'
import { carriesCookies, visibleCookies } from './cookies.ts'
import { fingerprint } from './fingerprint.ts'
import { connectionOf, interceptorsOf, lateCredentialSource } from './sender.ts'

/** How `cache`, `dedupe` and `batch` tell users apart. */
export interface IdentityOptions {
  /**
   * Returns who the user is. Set it if the credentials are not in the call's headers, but in a
   * cookie or a token that an axios interceptor adds. The headers still count too. On a client with
   * a request interceptor, nothing is shared unless this option or the client's `user` is set.
   * @example user: () => session.userId
   */
  user?: (request: ApiRequest) => string | number | null | undefined
  /**
   * Headers that differ on each call without changing the reply. The common tracing headers are
   * always ignored. Any other header might be a credential, so calls that differ in it share
   * nothing.
   * @default []
   */
  ignoreHeaders?: readonly string[]
}

/** Headers that trace a call or describe its body, and never tell who sends it. */
const INCIDENTAL_HEADERS = [
  'traceparent',
  'tracestate',
  'baggage',
  'sentry-trace',
  'b3',
  'x-b3-traceid',
  'x-b3-spanid',
  'x-b3-parentspanid',
  'x-b3-sampled',
  'x-b3-flags',
  'x-request-id',
  'x-correlation-id',
  'x-requested-with',
  'idempotency-key',
  'content-type',
  'content-length',
  'content-encoding',
]

type Ignores = (header: string) => boolean

/** Reads a call's identity. It gives none if a header cannot be read. */
export type Identify = (request: ApiRequest) => Promise<Identity | undefined>

/** How one middleware tells users apart. */
interface IdentityRules extends Pick<IdentityOptions, 'user'> {
  ignores: Ignores
  /** The sender of the first call. It is left out of keys, so that stored entries are found after a restart. */
  firstSender?: { sender: Sender; key: string }
}

/** What a call connects through, and the response interceptors that its reply will pass. */
type Sender = [connection: unknown[], interceptors: unknown[]]

/** The headers that count, by their names in lower case. */
const toMap = (headers: Record<string, unknown>, ignores: Ignores): Map<string, string> => {
  const map = new Map<string, string>()
  // With those that are not enumerable: the Node transport notes its jar's cookies that way.
  for (const name of Object.getOwnPropertyNames(headers)) {
    const value = headers[name]
    if (value == null || value === false || ignores(name)) continue
    map.set(name.toLowerCase(), `${value}`.trim())
  }
  return map
}

const haveSameItems = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index])

/**
 * Who a call would be sent as, if it left now. It notes at once all that can change, and works out
 * its keys only when they are asked for.
 */
export class Identity {
  /** Names what may give the call a credential that the key lacks, if anything may. */
  readonly unseenSource: string | undefined
  /** Whether nothing but cookies can tell who this is. */
  readonly byCookie: boolean
  /** Whether a header is left out of the key. */
  readonly ignores: Ignores
  readonly #rules: IdentityRules
  readonly #request: ApiRequest
  readonly #userName: UserName
  readonly #headers: ReadHeaders
  readonly #sender: Sender
  readonly #cookies: string | false | undefined
  #key: string | undefined

  constructor(
    rules: IdentityRules,
    request: ApiRequest,
    userName: UserName,
    headers: ReadHeaders,
    unseenSource: string | undefined,
  ) {
    this.#rules = rules
    this.#request = request
    this.#userName = userName
    this.#headers = headers
    this.unseenSource = unseenSource
    this.ignores = rules.ignores
    const authorization = headers[findHeader(headers, 'authorization')!] ?? false
    this.byCookie = !isNamed(rules, request) && authorization === false
    this.#cookies = this.#readCookies()
    this.#sender = [rules.user ? [] : connectionOf(request), interceptorsOf(request, 'response')]
    rules.firstSender ??= { sender: this.#sender, key: fingerprint(this.#sender) }
  }

  /** The same for two calls only if they have the same headers and user. */
  get key(): string {
    const { user, tokenUser } = channelOf(this.#request)
    // Added at the end, so that the stored keys of a client that names no user stay as they are.
    const name = user ?? (this.byCookie ? (tokenUser ?? '') : '')
    this.#key ??=
      JSON.stringify([
        [...toMap(this.#headers, this.ignores)].sort(),
        this.#userName,
        this.#cookies,
      ]) +
      this.#senderKey() +
      name
    return this.#key
  }

  /** The part of the key that no sent request shows: the result of `user`, and a page's cookies. */
  get session(): string {
    return JSON.stringify([this.#userName, this.#cookies])
  }

  /** Whether the request behind a response really left as this, after any waiting and interceptor. */
  matchesSent({ config }: ApiResponse): boolean {
    const request = this.#request
    const { user, readUser } = channelOf(request)
    const headers = toMap(this.#headers, this.ignores)
    const sent = toMap(config.headers, this.ignores)
    if ([...headers].some(([name, value]) => sent.get(name) !== value)) return false
    if (readUser?.() !== user) return false
    if (isNamed(this.#rules, request)) return this.#rules.user?.(request) === this.#userName
    return (
      this.#readCookies() === this.#cookies &&
      fingerprint(config.auth) === fingerprint(request.auth) &&
      [...sent.keys()].every((name) => headers.has(name) || isPublicHeader(name))
    )
  }

  /** Stored keys hold this value, so `false` and `undefined` are not interchangeable. */
  #readCookies(): string | false | undefined {
    return this.byCookie && carriesCookies(this.#request) ? visibleCookies() : false
  }

  /** Tells apart clients whose connections or response interceptors differ. */
  #senderKey(): string {
    const first = this.#rules.firstSender!
    const isFirst = this.#sender.every((part, index) => haveSameItems(part, first.sender[index]!))
    const key = isFirst ? first.key : fingerprint(this.#sender)
    return key === first.key ? '' : key
  }
}

const isNamed = ({ user }: IdentityRules, request: ApiRequest): boolean =>
  !!user || channelOf(request).user !== undefined

const identify = async (rules: IdentityRules, request: ApiRequest): ReturnType<Identify> => {
  const userName = rules.user?.(request)
  checkedName(userName)
  try {
    // The functions of ignored headers run only as an attempt leaves.
    const reading = readHeaders(request, undefined, rules.ignores)
    // No attempt has begun, so nothing else would end a header function that hangs.
    const headers = await (reading instanceof Promise
      ? waitFor(reading, timeoutOf(request), request)
      : reading)
    if (!headers || isCanceled(request)) return
    const source = isNamed(rules, request)
      ? undefined
      : lateCredentialSource(request, rules.ignores)
    const unseenSource = source instanceof Promise ? await source : source
    return new Identity(rules, request, userName, headers, unseenSource)
  } catch {
    // Sending the call reports it.
    return undefined
  }
}

/** Checks the options, and makes the function that tells users apart by them. */
export const identifier = ({ user, ignoreHeaders = [] }: IdentityOptions): Identify => {
  expectOptionalFunctions({ user })
  expectNames({ ignoreHeaders })
  const ignored = new Set([
    ...INCIDENTAL_HEADERS,
    ...ignoreHeaders.map((name) => name.toLowerCase()),
  ])
  const rules: IdentityRules = { user, ignores: (header) => ignored.has(header.toLowerCase()) }
  return (request) => identify(rules, request)
}
