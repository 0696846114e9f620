import { after } from '../../../platform/clock.ts'

/** The longest that a token written in one tab is taken to need to show in another. */
const MAX_STORAGE_LAG = 2000
/** Milliseconds between two looks for that token. */
const POLL_INTERVAL = 20

const sleep = (ms: number): Promise<void> => new Promise((done) => after(ms, done))

/** A short checksum, since any script of the origin can list the names of locks. */
export const checksum = (text: string): number =>
  [...text].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) | 0, 0)

/** Node has locks too, where they would make the users of one server wait for each other. */
const tabLocks = (): LockManager | undefined => globalThis.location && globalThis.navigator?.locks

const markFor = (lockName: string, staleToken: string): string =>
  `${lockName} replaced ${checksum(staleToken)}`

/** Whether another tab has just refreshed `token`. */
export const wasRefreshedInTab = async (lockName: string, token: string): Promise<boolean> => {
  const locks = tabLocks()
  if (!locks) return false
  // In turn, since that tab leaves its mark just after it has stored the new token.
  return locks.request(lockName, () => isMarked(locks, markFor(lockName, token))).catch(() => false)
}

interface Turn {
  lockName: string
  signal: AbortSignal
  /** The token that was refused. */
  staleToken: string | undefined
  /** Whether the stored token is no longer that one. */
  isReplaced(): Promise<boolean>
  refresh(): Promise<void>
}

/** Runs `refresh` in one tab at a time, and only if no other tab has replaced the token. */
export const refreshInTurn = async (turn: Turn): Promise<void> => {
  const { lockName, signal, refresh } = turn
  const locks = tabLocks()
  if (!locks) return refresh()

  let granted = false
  const inLock = (): Promise<void> => {
    granted = true
    return refreshUnlessReplaced(locks, turn)
  }
  try {
    await locks.request(lockName, { signal }, inLock)
  } catch (error) {
    if (granted || signal.aborted) throw error
    // A sandboxed frame is refused locks.
    await refresh()
  }
}

const refreshUnlessReplaced = async (locks: LockManager, turn: Turn): Promise<void> => {
  const { lockName, staleToken, isReplaced, refresh } = turn
  const mark = staleToken && markFor(lockName, staleToken)
  // The lock can pass to this tab before the other's write to local storage does.
  const maxWait = mark && (await isMarked(locks, mark)) ? MAX_STORAGE_LAG : 0
  if (await isReplaced()) return
  for (let waited = 0; waited < maxWait; waited += POLL_INTERVAL) {
    await sleep(POLL_INTERVAL)
    if (await isReplaced()) return
  }
  await refresh()
  if (mark && (await isReplaced())) await leaveMark(locks, mark)
}

const isMarked = async (locks: LockManager, mark: string): Promise<boolean> => {
  const { held = [] } = await locks.query()
  return held.some((lock) => lock.name === mark)
}

/** Holds a lock for a while, as a note that every tab sees at once. Resolves once it is held. */
const leaveMark = (locks: LockManager, mark: string): Promise<unknown> =>
  new Promise((resolve) => {
    const keep = (): Promise<void> => {
      resolve(undefined)
      return sleep(MAX_STORAGE_LAG)
    }
    locks.request(mark, { mode: 'shared' }, keep).catch(resolve)
  })
