import type { ApiResponse } from '../../message/types.ts'
import { andThen } from '../../platform/maybe-promise.ts'
import { check, expectOptions } from '../../values/check.ts'
import type { TextStorage } from '../../values/storage.ts'
import { FallbackStore } from './outside-browser/fallback-store.ts'
import { toStorageSettings, type StorageOptions, type StorageSettings } from './storage/options.ts'
import {
  inBrowser,
  pageStorage,
  tellOtherTabs,
  watchOtherTabs,
  withLocalStorage,
} from './storage/page-storage.ts'
import { StoredText } from './storage/stored-text.ts'
import { formatToken, parseToken, type TokenKeeper } from './storage/stored-token.ts'
import { linkStore, noteRead, type StoreLink } from './store-link.ts'
import { TokenChanges } from './token-changes.ts'

export interface TokenStoreOptions extends StorageOptions {
  /**
   * A reply header in which the server hands out new tokens. A leading `Bearer` is dropped.
   * @example replyHeader: 'X-Token'
   */
  replyHeader?: string
}

/** A place for one user's token. Spread it into the options of `auth`. */
export interface TokenStore {
  getToken: () => Promise<string | null>
  /**
   * Stores a token, or signs out with `null`. It takes effect immediately, and waits only briefly
   * for a slow storage.
   */
  setToken: (token: string | null) => Promise<void>
  tokenFrom: (response: ApiResponse) => string | undefined
}

const inStorage = (
  storage: TextStorage | undefined,
  key: string,
  changes: TokenChanges,
): TokenKeeper => {
  /** Each call reads the token, and the text seldom changes. */
  let last = { text: null as string | null, token: null as string | null }
  const tokenIn = (text: string | null): string | null => {
    if (text !== last.text) last = { text, token: parseToken(text) }
    return last.token
  }
  const stored = new StoredText(storage, key, (text) => changes.found(tokenIn(text)))
  return {
    read: () => andThen(stored.read(), tokenIn),
    write: (token) => stored.write(formatToken(token)),
  }
}

/**
 * A new token does not show other tabs whether it is a refresh, so each sign-in leaves a random mark.
 * Gives the function that looks for another tab's.
 */
const shareSignIns = (key: string, changes: TokenChanges): (() => void) => {
  const markKey = `${key} sign-in v1`
  const readMark = (): unknown => withLocalStorage((storage) => storage.getItem(markKey))
  let seen = readMark()
  changes.events.on('signIn', () => {
    withLocalStorage((storage) => storage.setItem(markKey, `${Math.random()}`))
    seen = readMark()
  })
  const look = (): void => {
    const before = seen
    seen = readMark()
    if (seen && seen !== before) changes.signedInElsewhere()
  }
  watchOtherTabs(markKey, look)
  return look
}

const inPage = (
  storage: 'local' | 'cookie',
  { key, cookieAttributes }: StorageSettings,
  changes: TokenChanges,
): TokenKeeper => {
  const stored = inStorage(pageStorage(storage, cookieAttributes), key, changes)
  const lookForSignIn = shareSignIns(key, changes)
  const notice = `${key} signed out`
  if (storage === 'local') watchOtherTabs(key, (text) => changes.found(parseToken(text)))
  else watchOtherTabs(notice, (text) => void (text && changes.found(null)))
  return {
    read() {
      lookForSignIn()
      return stored.read()
    },
    write(token) {
      // To set the token that is there already is no sign-in.
      void stored.read()
      const written = stored.write(token)
      if (storage === 'cookie' && !token) tellOtherTabs(notice)
      return written
    },
  }
}

const openKeeper = (settings: StorageSettings, changes: TokenChanges): TokenKeeper => {
  const { storage, key } = settings
  if (typeof storage !== 'string') return inStorage(storage, key, changes)
  if (storage === 'memory') {
    changes.found(null)
    return inStorage(undefined, key, changes)
  }
  // Node has a local storage too, but it is one for all users of the process.
  return inBrowser() ? inPage(storage, settings, changes) : new FallbackStore(storage)
}

/**
 * Keeps a token for `auth`. Outside a browser, the storages `'local'` and `'cookie'` are deprecated:
 * use `'memory'` in a script, and a storage for each visitor on a server.
 * @example const tokens = tokenStore({ storage: 'local' }); api.use(auth({ ...tokens, refresh }))
 */
export const tokenStore = (options: TokenStoreOptions = {}): TokenStore => {
  const settings = toStorageSettings(expectOptions(options))
  const { replyHeader } = options
  check('replyHeader', replyHeader, 'a name', !replyHeader || typeof replyHeader === 'string')

  const changes = new TokenChanges()
  const keeper = openKeeper(settings, changes)
  const link: StoreLink = {
    changes,
    unwrap: (given) => (given === getToken ? () => keeper.read() : given),
    fallback: keeper instanceof FallbackStore ? keeper : undefined,
  }

  const getToken = async (): Promise<string | null> => {
    noteRead(link)
    return keeper.read()
  }

  const store: TokenStore = {
    getToken,
    setToken(given) {
      check('the token', given, 'a string or null', given === null || typeof given === 'string')
      const token = given || null
      const written = keeper.write(token)
      changes.set(token)
      return Promise.resolve(written)
    },
    tokenFrom: ({ headers }) =>
      replyHeader && headers[replyHeader.toLowerCase()]?.replace(/^Bearer +/i, ''),
  }
  linkStore([store.getToken, store.setToken, store.tokenFrom], link)
  return store
}
