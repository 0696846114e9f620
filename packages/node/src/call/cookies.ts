import type { CookieJar } from 'tough-cookie'
import { findHeader } from '../request/headers.ts'
import type { Hop } from '../request/hop.ts'

/** The hop with the jar's cookies after its own. One of its own wins over the jar's of that name. */
export const withCookies = async (hop: Hop, jar: CookieJar, sent: object): Promise<Hop> => {
  const stored = await jar.getCookieString(hop.url.href)
  if (!stored) return hop
  const header = findHeader(hop.headers, 'cookie') ?? 'Cookie'
  const own = [hop.headers[header] ?? []].flat().flatMap((value) => value.split(/;\s*/))
  const nameOf = (pair: string): string | undefined => pair.split('=', 1)[0]
  const taken = new Set(own.map(nameOf))
  const pairs = [...own, ...stored.split('; ').filter((pair) => !taken.has(nameOf(pair)))]
  const value = pairs.filter(Boolean).join('; ')
  // Tells `cache` and `dedupe` who the call went as. Hidden, so that a replay asks the jar again.
  Object.defineProperty(sent, 'jar-cookie', { value, configurable: true })
  return { ...hop, headers: { ...hop.headers, [header]: value } }
}

/** Stores a reply's cookies. One that is malformed or for another site is dropped, as browsers do. */
export const storeCookies = async (cookies: string[], url: URL, jar: CookieJar): Promise<void> => {
  for (const cookie of cookies) await jar.setCookie(cookie, url.href, { ignoreError: true })
}
