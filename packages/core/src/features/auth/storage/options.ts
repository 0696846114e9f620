import { check } from '../../../values/check.ts'
import { expectStorage, type TextStorage } from '../../../values/storage.ts'

/** Where `session` and `tokenStore` keep what they are given. */
export interface StorageOptions {
  /**
   * Where the tokens are stored. If the storage is missing, blocked or full, memory is used
   * instead. `'local'` and `'cookie'` are for browsers. A storage holds one user's tokens, so on a
   * server, give each visitor their own.
   * @default 'memory'
   */
  storage?: 'memory' | 'local' | 'cookie' | TextStorage
  /**
   * The name of the item or cookie.
   * @default 'apiq-token'
   */
  key?: string
  /**
   * The cookie's attributes. `Secure` is added on https.
   * @default 'Path=/; SameSite=Strict'
   */
  cookieAttributes?: string
}

export type StorageSettings = Required<StorageOptions>

export const toStorageSettings = ({
  storage = 'memory',
  key = 'apiq-token',
  cookieAttributes = 'Path=/; SameSite=Strict',
}: StorageOptions): StorageSettings => {
  if (storage !== 'memory' && storage !== 'local' && storage !== 'cookie') {
    expectStorage(storage, "'memory', 'local', 'cookie', or have getItem, setItem and removeItem")
  }
  check('key', key, 'a name', key && typeof key === 'string')
  return { storage, key, cookieAttributes }
}
