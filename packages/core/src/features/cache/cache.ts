import { subscriberAtStage } from '../../call/stages.ts'
import { pathOf, selectorFor } from '../../client/changes.ts'
import type { PathSelector } from '../../collections/path-index.ts'
import { isRead } from '../../http/semantics.ts'
import { isAbsolute, joinUrl, parseUrl } from '../../http/url.ts'
import type { Forget } from '../../message/channel.ts'
import type { Middleware } from '../../message/types.ts'
import { addWarning } from '../../message/warnings.ts'
import { identifier, type IdentityOptions } from '../../sharing/identity.ts'
import { expectAmounts, expectCounts, expectNames, expectOptions } from '../../values/check.ts'
import { memoryStore } from './memory-store.ts'
import {
  canHash,
  expectCacheStorage,
  PersistentStore,
  type CacheStorage,
} from './persistent-store.ts'
import { ResponseCache } from './response-cache.ts'
import { isCacheable } from './rules.ts'

export interface CacheOptions extends IdentityOptions {
  /**
   * Milliseconds for which a reply is used without asking the server. Its `Cache-Control` or
   * `Expires` can shorten that.
   * @default 60000
   */
  ttl?: number
  /**
   * The most entries. The one that was used longest ago goes first.
   * @default 500
   */
  max?: number
  /**
   * A storage that keeps entries after the page or process has ended.
   * @default memory
   * @example storage: localStorage
   */
  storage?: CacheStorage
  /**
   * More reply headers to write to `storage`. Those about content, caching and paging are always
   * written.
   * @example keepHeaders: ['X-Next-Cursor']
   */
  keepHeaders?: readonly string[]
  /**
   * Serves an expired copy when the server fails or cannot be reached. A number limits how long ago
   * the copy may have expired, in milliseconds. The server's `no-cache` and `must-revalidate`
   * override this option.
   * @default false
   */
  staleIfError?: boolean | number
}

export interface CacheMiddleware extends Middleware {
  /**
   * Forgets the replies of `target`, for every user and query. Reads of it that are in flight are
   * not stored. Pass a whole URL, a path as for `get`, or a RegExp for the origin and path. With no
   * target, it forgets everything.
   * @example cached.invalidate('/users/1'); cached.invalidate(/\/users\b/)
   */
  invalidate(target?: string | URL | RegExp): Promise<void>
}

const STORAGE_UNUSED =
  '`cache` keeps its entries in memory and not in `storage`, as `crypto.subtle` is missing. Serve the page over https.'

/** A cache's own `invalidate` takes no related paths with its target. */
const exactly = (target: string): PathSelector => {
  if (isAbsolute(target)) {
    const whole = pathOf(target)
    return (path) => path === whole
  }
  // The cache may serve several clients, so a path stands for itself under any base.
  const ending = pathOf(`http://host/${target.replace(/^\/+/, '')}`).replace('http://host', '')
  return (path) => path.endsWith(ending)
}

/**
 * Answers a GET from an earlier reply to the same user. A write invalidates related URLs.
 * @example const cached = cache({ ttl: 30_000, staleIfError: true }); api.use(cached)
 */
export const cache = (options: CacheOptions = {}): CacheMiddleware => {
  const {
    ttl = 60_000,
    max = 500,
    storage,
    keepHeaders = [],
    staleIfError = false,
    user,
    ignoreHeaders = [],
  } = expectOptions(options)
  const maxStale = staleIfError === true ? Infinity : staleIfError || 0
  expectAmounts({ ttl, staleIfError: maxStale })
  expectCounts({ max })
  if (storage !== undefined) expectCacheStorage(storage)
  expectNames({ ignoreHeaders, keepHeaders })
  const identify = identifier({
    user,
    ignoreHeaders: [...ignoreHeaders, 'cache-control', 'if-none-match', 'if-modified-since'],
  })
  // A page on plain http has no SHA-256, and a key that is not hashed would hold the token.
  const lacksHash = !!storage && !canHash()
  const store =
    storage && !lacksHash ? new PersistentStore(storage, max, keepHeaders) : memoryStore(max)
  const responses = new ResponseCache(store, identify, { ttl, maxStale })

  const forget: Forget = (changes) => responses.invalidate(changes)

  const middleware = subscriberAtStage('cache', forget, async (request, next) => {
    // Sending reports a URL that cannot be read.
    if (!parseUrl(joinUrl(request))) return next(request)
    if (!isRead(request)) return responses.write(request, next)
    if (!isCacheable(request)) return next(request)
    const response = await responses.read(request, next)
    return lacksHash ? addWarning(response, STORAGE_UNUSED) : response
  })
  return Object.assign(middleware, {
    invalidate: (target?: string | URL | RegExp) =>
      responses.invalidate([selectorFor(target, exactly)]),
  })
}
