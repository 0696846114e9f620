const hooksBySignal = new WeakMap<AbortSignal, Set<() => void>>()

function runHooks(this: AbortSignal): void {
  hooksBySignal.get(this)?.forEach((hook) => hook())
}

/**
 * Runs `hook` when `signal` aborts, or now if it has, and returns the function that unhooks it.
 * All hooks share one listener: Node adds listeners in linear time, and warns from the eleventh.
 */
export const onAbort = (signal: AbortSignal, hook: () => void): (() => void) => {
  const hooks = hooksBySignal.get(signal) ?? new Set()
  if (signal.aborted) hook()
  else {
    hooksBySignal.set(signal, hooks.add(hook))
    signal.addEventListener('abort', runHooks)
  }
  return () => {
    hooks.delete(hook)
    if (!hooks.size) signal.removeEventListener('abort', runHooks)
  }
}
