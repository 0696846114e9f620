import type { ApiClient } from '@apiq/core'
import { nextTick, watch, watchEffect } from 'vue'
import { useActive } from './activity.ts'
import { isOnServer, whenDisposed } from './lifecycle.ts'

/** Calls `listener` when the client's user changes, for as long as the caller's scope lasts. */
export function whenUserChanges(client: ApiClient, listener: (hadUser: boolean) => void): void {
  if (isOnServer()) return
  let hasUser = client.checkUser()
  whenDisposed(
    client.onUserChange(() => {
      const hadUser = hasUser
      hasUser = client.checkUser()
      listener(hadUser)
    }),
  )
  // The client's `user` may read reactive state, which only an effect hears of.
  watchEffect(() => void client.checkUser(), { flush: 'sync' })
}

/** What a composable does for a new user. */
interface Holder {
  /** What it last asked for. Undefined: nothing, or `live` sees to it. */
  asked(): { isRead: boolean; isLoading: boolean } | undefined
  /** Drops all that it shows or is loading. */
  forget(willReload: boolean): void
  reload(): void
}

/**
 * Drops one user's data when another comes, and reads it again unless the composable is `manual`.
 * Returns the function to call when the composable has asked anew by itself.
 */
export function forgetOnUserChange(client: ApiClient, manual: boolean, holder: Holder): () => void {
  const active = useActive()
  let isDue = false

  async function reloadIfShown(): Promise<void> {
    // By then a source that has changed too has been sent, or the component has gone.
    await nextTick()
    if (!isDue || active?.value === false) return
    isDue = false
    holder.reload()
  }

  whenUserChanges(client, (hadUser) => {
    const asked = holder.asked()
    // A guest's write may be the sign-in itself, whose reply the app still reads.
    if (!asked || (!hadUser && !asked.isRead)) return
    isDue = asked.isRead && (!manual || asked.isLoading)
    holder.forget(isDue)
    void reloadIfShown()
  })
  if (active) watch(active, reloadIfShown)

  const cancelReload = (): void => void (isDue = false)
  whenDisposed(cancelReload)
  return cancelReload
}
