/** RFC 9110, 9.2.1. */
const SAFE_METHODS = new Set(['get', 'head', 'options'])

/**
 * Whether a call is a GET, HEAD or OPTIONS. Such a call is safe to cancel or repeat.
 * @example api.use((request, next) => next(isRead(request) ? request : withCsrfToken(request)))
 */
export const isRead = (call: { method?: string }): boolean =>
  SAFE_METHODS.has(String(call?.method ?? 'get').toLowerCase())

export const isOk = (status: number): boolean => status >= 200 && status < 300
