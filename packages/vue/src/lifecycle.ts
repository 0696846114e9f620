import {
  getCurrentInstance,
  getCurrentScope,
  hasInjectionContext,
  inject,
  onMounted,
  onScopeDispose,
  ssrContextKey,
} from 'vue'
import { findContext } from './context.ts'

/** Whether the caller is part of a server-side render, where nothing is ever unmounted. */
export const onServer = (): boolean =>
  Boolean(findContext()?.ssr || (hasInjectionContext() && inject(ssrContextKey, null)))

/**
 * Runs `start` as soon as the page may differ from the server's markup: never on a server, after
 * the mount of a component that hydrates, and otherwise now.
 */
export function whenLive(start: () => void): void {
  if (onServer()) return
  const instance = getCurrentInstance()
  // The scope may be a store's, which outlives the component that first used it.
  const scope = getCurrentScope()
  // Only a component that hydrates has an element before it has rendered.
  if (instance?.vnode.el && !instance.isMounted) onMounted(() => scope?.active && scope.run(start))
  else start()
}

/** Runs `end` when the component, store or effect scope ends, if there is one. */
export function whenDisposed(end: () => void): void {
  if (getCurrentScope()) onScopeDispose(end)
}
