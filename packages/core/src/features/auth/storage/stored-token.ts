/** A place for one token. Neither method fails. */
export interface TokenKeeper {
  read(): string | null | Promise<string | null>
  write(token: string | null): void | Promise<void>
}

export const formatToken = (token: string | null): string | null =>
  token && JSON.stringify({ v: 1, token })

export const parseToken = (text: string | null): string | null => {
  try {
    const { v, token } = JSON.parse(text!)
    return v === 1 && typeof token === 'string' ? token : null
  } catch {
    return null
  }
}
