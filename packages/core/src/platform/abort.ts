import { List } from './list.ts'

const hooksBySignal = new WeakMap<AbortSignal, List<() => void>>()

function runHooks(this: AbortSignal): void {
  hooksBySignal.get(this)?.forEach((hook) => hook())
}

/**
 * Runs `hook` when `signal` aborts, or now if it has, and returns the function that unhooks it.
 * All hooks share one listener: Node adds listeners in linear time, and warns from the eleventh.
 */
export const onAbort = (signal: AbortSignal, hook: () => void): (() => void) => {
  if (signal.aborted) {
    hook()
    return () => {}
  }
  const hooks = hooksBySignal.get(signal) ?? new List()
  const remove = hooks.add(hook)
  hooksBySignal.set(signal, hooks)
  signal.addEventListener('abort', runHooks)
  return () => {
    remove()
    if (hooks.empty) signal.removeEventListener('abort', runHooks)
  }
}
