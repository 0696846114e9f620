import type { ApiClient, CallConfig } from '@apiq/core'
import { nextTick, shallowRef, toValue, watch } from 'vue'
import { useActive } from '../component/keep-alive.ts'
import { isOnServer, whenDisposed } from '../component/lifecycle.ts'
import { checkInterval, type LiveOptions } from './options.ts'
import type { LivePolicy } from './policy.ts'
import type { Reason } from './prepare.ts'
import { Schedule, type EndLoad, type Extent } from './schedule.ts'
import { isTabShown, onOnline, onRelatedWrite, onTabChange, onUserInput } from './triggers.ts'

/** What `keepFresh` has a composable do. */
export interface Reader {
  /** Sends the followed calls at `indexes` again. */
  reload(indexes: number[], reason: Reason): void
  /** Drops all that it shows or is loading, which was another user's. A reload follows. */
  forget(): void
}

export interface Freshness {
  /** Keeps these calls fresh, in place of those before. Gives the options that hold for them. */
  follow(calls: readonly CallConfig[]): LiveOptions
  /**
   * Tells of a load, and nothing else is sent until it ends. Call it before sending: a call may be
   * the first to find that the user has changed, and this load does not cover that change.
   */
  beginLoad(extent: Extent): EndLoad
  /** Asks no more because of an outage that has been. */
  forgetOutage(): void
}

function warnOfLoop(calls: readonly CallConfig[]): void {
  // A query may hold a secret.
  const paths = calls.map(({ url = '' }) => String(url).split('?')[0]).join(', ')
  console.warn(
    `apiq: each refresh of ${paths} sets off a write that refreshes it again, so live has paused. ` +
      'Give that write invalidates: false.',
  )
}

/** It is first read after `setup()`, so that a getter can use the composable's own `data`. */
function watchInterval(poll: LiveOptions['poll'], onChange: (next: number | false) => void): void {
  const isSetUp = shallowRef(false)
  void nextTick(() => {
    isSetUp.value = true
  })
  watch(
    () => isSetUp.value && (toValue(poll) ?? false),
    (interval) => {
      checkInterval(interval)
      onChange(interval)
    },
  )
}

/** Joins a composable's `Schedule` to what it depends on: writes, the user, the tab and the network. */
export function keepFresh(client: ApiClient, policy: LivePolicy, reader: Reader): Freshness {
  const isWanted = policy.options.live || policy.options.poll
  if (!isWanted || isOnServer())
    return { follow: policy.optionsFor, beginLoad: () => () => {}, forgetOutage() {} }

  const active = useActive()
  let followed: readonly CallConfig[] = []
  let indexes: number[] = []
  let options: LiveOptions = {}
  let listeners: (() => void)[] = []
  let disposed = false
  let warned = false
  // Copies, since an effect that calls `refresh()` must not come to depend on these two.
  let shown = active?.value ?? true
  let interval: number | false = false

  const schedule = new Schedule({
    isResting: () => disposed || indexes.length === 0 || !shown,
    isLive: () => !!options.live,
    isWriting: () => client.state.uploading,
    pollInterval: () =>
      options.poll && (options.pollWhenHidden || isTabShown()) ? interval : false,
    refresh: (stale) => reader.reload(stale, 'changed'),
    poll: (some = indexes) => reader.reload(some, 'poll'),
    reportLoop() {
      if (!warned) warnOfLoop(followed)
      warned = true
    },
  })

  if (active) {
    watch(active, (isShown) => {
      shown = isShown
      schedule.plan()
    })
  }
  watchInterval(policy.options.poll, (next) => {
    interval = next
    schedule.plan()
  })

  function listenToPage(): (() => void)[] {
    const returned = (): void => (options.live ? schedule.markStale(indexes) : schedule.plan())
    return [
      onTabChange(() => (isTabShown() ? returned() : schedule.plan())),
      onOnline(() => {
        schedule.forgetFailures()
        returned()
      }),
    ]
  }

  function listenToClient(calls: readonly CallConfig[]): (() => void)[] {
    return [
      ...onUserInput(() => schedule.liftBrake()),
      client.onUserChange(() => {
        reader.forget()
        // No reply has set this off, and a brake would leave the new user with nothing.
        schedule.liftBrake()
        schedule.markStale(indexes)
      }),
      ...calls.map((call, index) =>
        onRelatedWrite(client, call, (since) => schedule.markStale([index], since)),
      ),
    ]
  }

  function follow(calls: readonly CallConfig[]): LiveOptions {
    for (const remove of listeners) remove()
    followed = calls
    options = policy.optionsFor(calls)
    const isFollowed = !disposed && calls.length > 0 && (options.live || options.poll)
    indexes = isFollowed ? [...calls.keys()] : []
    listeners = isFollowed ? listenToPage() : []
    if (isFollowed && options.live) listeners = listeners.concat(listenToClient(calls))
    schedule.forgetOutage()
    return options
  }

  whenDisposed(() => {
    disposed = true
    follow([])
  })
  return {
    follow,
    beginLoad: (extent) => schedule.beginLoad(extent),
    forgetOutage: () => schedule.forgetOutage(),
  }
}
