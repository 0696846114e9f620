import { ApiClient } from '@apiq/core'

/**
 * A child with a queue of its own has a cap of its own too. But an app's boot files set the cap
 * after the child was made, so it takes the parent's for as long as nobody has set another.
 */
function followCap(child: ApiClient, parent: ApiClient): void {
  const ownCap = (): number => Reflect.get(ApiClient.prototype, 'simultaneousCalls', child)
  let inherited: number | undefined = ownCap()
  const follow = (): number => {
    if (ownCap() !== inherited) inherited = undefined
    else if (parent.simultaneousCalls !== inherited) {
      child.configure({ simultaneousCalls: (inherited = parent.simultaneousCalls) })
    }
    return ownCap()
  }
  child.on('queued', follow)
  Object.defineProperty(child, 'simultaneousCalls', {
    get: follow,
    set(cap: number) {
      Reflect.set(ApiClient.prototype, 'simultaneousCalls', cap, child)
      inherited = undefined
    },
  })
}

/** The client of one server-rendered request: the parent's settings, and its own queue and token. */
export function clientForOneRequest(parent: ApiClient, cap: number | undefined): ApiClient {
  const child = parent.extend({
    simultaneousCalls: cap ?? parent.simultaneousCalls,
    // Credentials on the shared client may be another visitor's.
    headers: { Authorization: null, Cookie: null },
  })
  if (cap === undefined) followCap(child, parent)
  return child
}
