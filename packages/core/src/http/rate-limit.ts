import type { ResponseHeaders } from './headers.ts'

/** The quota that a server has announced. A field is undefined if the server did not send it. */
export interface RateLimitInfo {
  /** Requests allowed in the window. */
  limit?: number
  /** Requests left in the window. */
  remaining?: number
  /** Milliseconds from the reply until the window resets. */
  reset?: number
}

/** What a reply says of one of its server's quotas. */
export interface Allowance extends RateLimitInfo {
  /** Tells it from the server's other quotas. Empty if the server gave it no name. */
  name: string
  /** False for a quota of tokens or bytes, where a request may cost any amount. */
  countsRequests: boolean
  /** The server names the quota of each route, so none may be guessed from another's. */
  namedForEachRoute?: boolean
}

/** The number that a value begins with, unless there is none or it is negative or infinite. */
const amountOf = (value: string | undefined): number | undefined => {
  const amount = parseFloat(value ?? '')
  return amount >= 0 && amount < Infinity ? amount : undefined
}

/** A part of a request is of no use, so it counts as none. */
const countOf = (value: string | undefined): number | undefined => {
  const amount = amountOf(value)
  return amount === undefined ? undefined : Math.floor(amount)
}

const secondsOf = (value: string | undefined): number | undefined => {
  const seconds = amountOf(value)
  return seconds === undefined ? undefined : seconds * 1000
}

/** The wait until a time on the server's clock, which may differ from ours. */
const until = (time: number, headers: ResponseHeaders): number =>
  Math.max(0, time - (Date.parse(headers.date!) || Date.now()))

const untilDate = (text: string, headers: ResponseHeaders): number | undefined => {
  // The asctime form of a date ends in its year, and is in GMT as the others are.
  const date = Date.parse(text.replace(/ \d{4}$/, '$& GMT'))
  return Number.isNaN(date) ? undefined : until(date, headers)
}

/** The wait that `Retry-After` asks for, in milliseconds (RFC 9110, 10.2.3). */
export const retryAfter = (headers: ResponseHeaders): number | undefined => {
  // OpenAI and Azure give a finer figure beside it.
  const exact = amountOf(headers['retry-after-ms'])
  if (exact !== undefined) return exact
  const value = `${headers['retry-after']}`
  if (/^\d*\.?\d+$/.test(value)) return Number(value) * 1000
  // `Date.parse` finds a date in nearly anything, such as "-5".
  return value.includes(':') ? untilDate(value, headers) : undefined
}

const MILLISECONDS: Record<string, number> = {
  d: 86_400_000,
  h: 3_600_000,
  m: 60_000,
  s: 1000,
  ms: 1,
}

/** Servers give a reset as seconds to wait, a duration like `6m0s`, a Unix time or a date. */
const resetOf = (value: string | undefined, headers: ResponseHeaders): number | undefined => {
  const text = `${value}`
  if (text.includes(':')) return untilDate(text, headers)

  const parts = [...text.matchAll(/(?<![\d.])([\d.]+)(ms|[dhms])/g)]
  const duration = parts.reduce(
    (sum, [, count, unit]) => sum + Number(count) * MILLISECONDS[unit!]!,
    0,
  )
  if (parts.length > 0 && duration >= 0) return duration

  const amount = amountOf(text)
  if (amount === undefined) return
  if (amount < 1e9) return amount * 1000
  return until(amount < 1e12 ? amount * 1000 : amount, headers)
}

/** The items of a structured list (RFC 9651), such as `"burst";r=4;t=1, "hour";r=0`. */
const itemsOf = (field: string | undefined): { name: string; params: Map<string, string> }[] => {
  const items = `${field ?? ''}`.match(/(?:"[^"]*"|[^",])+/g) ?? []
  return items.map((item) => {
    const [name = '', ...pairs] = item.match(/(?:"[^"]*"|[^";])+/g) ?? []
    const params = new Map<string, string>()
    for (const pair of pairs) {
      const [key = '', value = ''] = pair.split(/=(.*)/)
      params.set(key.trim(), value.trim().replaceAll('"', ''))
    }
    return { name: name.trim().replaceAll('"', ''), params }
  })
}

/** The IETF draft's `RateLimit`: a list of quotas, or up to draft 7 the figures of one. */
const fromStructuredField = (headers: ResponseHeaders): Allowance[] => {
  const items = itemsOf(headers.ratelimit)
  const policies = itemsOf(headers['ratelimit-policy'])
  const quotas = items.filter(({ params }) => amountOf(params.get('r')) !== undefined)
  if (quotas.length > 0) {
    return quotas.map(({ name, params }) => {
      const policy = policies.find((other) => other.name === name)?.params
      const unit = policy?.get('qu') ?? params.get('qu') ?? 'requests'
      return {
        name: `${name} ${params.get('pk') ?? ''}`,
        countsRequests: unit.endsWith('requests'),
        limit: amountOf(policy?.get('q')),
        remaining: countOf(params.get('r')),
        reset: secondsOf(params.get('t')),
      }
    })
  }

  const figure = (name: string): string | undefined =>
    new RegExp(`\\b${name}=(\\d+)`).exec(`${headers.ratelimit}`)?.[1]
  const remaining = amountOf(figure('remaining'))
  if (remaining === undefined) return []
  const limit = amountOf(figure('limit'))
  return [
    { name: '', countsRequests: true, limit, remaining, reset: resetOf(figure('reset'), headers) },
  ]
}

/** One quota in three headers: `<prefix>limit<suffix>`, and the same for `remaining` and `reset`. */
interface Triple {
  prefix: string
  suffix: string
  /** The header whose presence shows that the server uses this form. */
  remaining: string
}

const triple = (prefix: string, suffix = ''): Triple => ({
  prefix,
  suffix,
  remaining: `${prefix}remaining${suffix}`,
})

const TRIPLES = /* @__PURE__ */ (() => [
  // The IETF draft, up to version 6
  triple('ratelimit-'),
  // GitHub, Discord and most others
  triple('x-ratelimit-'),
  // Twitter
  triple('x-rate-limit-'),
  // OpenAI
  triple('x-ratelimit-', '-requests'),
  triple('x-ratelimit-', '-tokens'),
])()

const fromTriple = (headers: ResponseHeaders, { prefix, suffix, remaining }: Triple): Allowance => {
  const bucket = headers['x-ratelimit-bucket']
  return {
    name: `${bucket ?? headers['x-ratelimit-resource'] ?? ''}${suffix}`,
    countsRequests: suffix !== '-tokens',
    namedForEachRoute: bucket !== undefined,
    limit: amountOf(headers[`${prefix}limit${suffix}`]),
    remaining: countOf(headers[remaining]),
    // Discord's `Reset-After` needs no clock, and has fractions of a second.
    reset:
      secondsOf(headers[`${prefix}reset-after`]) ??
      resetOf(headers[`${prefix}reset${suffix}`], headers),
  }
}

const hasSameFigures = (allowances: Allowance[], { limit, remaining }: Allowance): boolean =>
  allowances.some((other) => other.limit === limit && other.remaining === remaining)

/** Every quota that a reply announces. */
export const readAllowances = (headers: ResponseHeaders): Allowance[] => {
  const allowances = headers.ratelimit == null ? [] : fromStructuredField(headers)
  for (const form of TRIPLES) {
    if (headers[form.remaining] == null) continue
    const allowance = fromTriple(headers, form)
    // A server may announce one quota in an older form too.
    if (form.suffix || !hasSameFigures(allowances, allowance)) allowances.push(allowance)
  }
  return allowances
}

/** For `response.rateLimit`: a quota that is spent, or else the first. */
export const readRateLimit = (headers: ResponseHeaders): RateLimitInfo | undefined => {
  const allowances = readAllowances(headers)
  const chosen = allowances.find(({ remaining }) => remaining === 0) ?? allowances[0]
  return chosen && { limit: chosen.limit, remaining: chosen.remaining, reset: chosen.reset }
}

/** Whether a reply turns a request down for its rate. GitHub does that with a 403 too. */
export const isRateRefusal = (status: number, headers: ResponseHeaders): boolean =>
  status === 429 ||
  (status === 403 && (retryAfter(headers) !== undefined || readRateLimit(headers)?.remaining === 0))

/** Whether a refusal says that it is for all routes, as Discord's can. */
export const isGlobalRefusal = (headers: ResponseHeaders): boolean =>
  `${headers['x-ratelimit-global']}` === 'true' || headers['x-ratelimit-scope'] === 'global'
