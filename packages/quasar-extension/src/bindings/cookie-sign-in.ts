import {
  session,
  tokenStore,
  type Session,
  type SessionOptions,
  type TokenStore,
  type TokenStoreOptions,
} from '@apiq/core/middleware'
import { visitorCookies, type SsrContext } from './visitor-cookies.ts'

export type CookieSessionOptions = Omit<SessionOptions, 'storage'>
export type CookieTokensOptions = Omit<TokenStoreOptions, 'storage'>

/** The options for the visitor's own cookie: the page's in a browser, and the request's on a server. */
function inCookie(
  caller: string,
  ssrContext: SsrContext | null | undefined,
  cookieAttributes = 'Path=/; SameSite=Strict',
): Pick<SessionOptions, 'storage' | 'cookieAttributes'> {
  if (!ssrContext && typeof document !== 'undefined') return { storage: 'cookie', cookieAttributes }
  if (!ssrContext?.req || !ssrContext.res) {
    throw new TypeError(`${caller} takes the boot function's ssrContext, and then its options`)
  }
  return { storage: visitorCookies(ssrContext, cookieAttributes) }
}

/**
 * A `session` in the visitor's own cookie, so that the server renders as that user. Call it in a boot
 * function, so that each request has its own.
 * @example const login = cookieSession(ssrContext, { refresh }); api.use(login)
 */
export function cookieSession<User = unknown>(
  ssrContext: SsrContext | null | undefined,
  options: CookieSessionOptions = {},
): Session<User> {
  return session<User>({
    // Another of the visitor's pages may have just used the refresh token, so the browser decides.
    signOutOnRefusal: !ssrContext,
    ...options,
    ...inCookie('cookieSession', ssrContext, options.cookieAttributes),
  })
}

/**
 * Like `cookieSession`, but returns a `tokenStore` for `auth`.
 * @example api.use(auth({ ...cookieTokens(ssrContext), refresh }))
 */
export function cookieTokens(
  ssrContext: SsrContext | null | undefined,
  options: CookieTokensOptions = {},
): TokenStore {
  return tokenStore({
    ...options,
    ...inCookie('cookieTokens', ssrContext, options.cookieAttributes),
  })
}
