import type { ApiResponse } from '../../../message/types.ts'
import { check, expectAmounts, expectFunctions } from '../../../values/check.ts'

/** The options that `session` and `auth` share. */
export interface TokenOptions {
  /**
   * Whether a reply means that the token has expired.
   * @default (response) => response.status === 401
   */
  when?: (response: ApiResponse) => boolean
  /** @default 'Authorization' */
  header?: string
  /**
   * The scheme that is sent before the token. `''` sends the token alone.
   * @default 'Bearer'
   */
  type?: string
  /**
   * Milliseconds until a refresh counts as failed, and its `signal` aborts. 0 turns the limit off.
   * @default 30000
   */
  refreshTimeout?: number
}

export interface TokenSettings extends Required<Omit<TokenOptions, 'type'>> {
  /** In lower case. */
  headerName: string
  /** What goes before the token in the header. */
  prefix: string
}

export const toTokenSettings = ({
  when = (response) => response.status === 401,
  header = 'Authorization',
  type = 'Bearer',
  refreshTimeout = 30_000,
}: TokenOptions): TokenSettings => {
  expectFunctions({ when })
  expectAmounts({ refreshTimeout })
  check('header', header, 'a name', header && typeof header === 'string')
  const prefix = type ? `${type} ` : ''
  return { when, header, refreshTimeout, headerName: header.toLowerCase(), prefix }
}
