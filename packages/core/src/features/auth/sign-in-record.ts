import { checksum } from './engine/tab-lock.ts'
import { parseToken } from './storage/stored-token.ts'

/** The tokens of a sign-in. Leave out both if an HttpOnly cookie is the credential. */
export interface SessionTokens {
  /** The access token, which is sent with each call. */
  access?: string
  /** The refresh token, which is only passed to your `refresh` and `revoke` functions. */
  refresh?: string
}

/** One sign-in. With `v: 2` added, this is the stored format. Version 1 is that of `tokenStore`. */
export interface SignInRecord extends SessionTokens {
  /** Random. It is the user, to every feature. */
  id: string
  /** How many refreshes it has had, which shows one that changes no token. */
  refreshes: number
  /** The app's own. */
  user?: unknown
}

export const formatRecord = (record: SignInRecord): string => JSON.stringify({ v: 2, ...record })

const isToken = (value: unknown): boolean => value === undefined || typeof value === 'string'

/** Undefined if the text is corrupt or of an unknown version. */
export const parseRecord = (text: string | null): SignInRecord | undefined => {
  const token = parseToken(text)
  // Every tab that opens it must come to the same id.
  if (token) return { id: `token ${checksum(token)}`, refreshes: 0, access: token }
  try {
    const { v, id, refreshes, access, refresh, user } = JSON.parse(text!)
    const isWhole =
      v === 2 &&
      typeof id === 'string' &&
      Number.isInteger(refreshes) &&
      [access, refresh].every(isToken)
    return isWhole ? { id, refreshes, access, refresh, user } : undefined
  } catch {
    return undefined
  }
}
