import { shallowRef, toValue, unref, watch, type MaybeRefOrGetter, type Ref } from 'vue'
import { copyDeep } from '../calls/objects.ts'
import { whenDisposed } from '../component/lifecycle.ts'

export interface DebounceOption {
  /**
   * Sends a changed source only after it has stayed the same for this many milliseconds. The first
   * load and `refresh()` do not wait.
   * @default 0
   */
  debounce?: number
}

export interface Debouncer {
  /** Runs `action` after the wait, in place of any action that is still waiting. */
  run(action: () => void): void
  cancel(): void
}

/** It is cancelled when the caller's scope ends. */
export function useDebouncer(ms: number): Debouncer {
  if (!Number.isFinite(ms) || ms < 0)
    throw new TypeError('debounce must be a number of milliseconds')
  let timer: ReturnType<typeof setTimeout> | undefined
  const cancel = (): void => clearTimeout(timer)
  whenDisposed(cancel)
  return {
    cancel,
    run(action) {
      cancel()
      timer = setTimeout(action, ms)
    },
  }
}

/**
 * Returns a ref that takes on a value once it has stayed the same for `ms`. Use it if only one part
 * of a source should be debounced.
 * @example useRequest({ url: '/users', params: { page, q: useDebounced(search, 300) } })
 */
export function useDebounced<Value>(
  source: MaybeRefOrGetter<Value>,
  ms: number,
): Readonly<Ref<Value>> {
  const debouncer = useDebouncer(ms)
  // A copy, or a change inside an object would show at once.
  const read = (): Value => copyDeep(toValue(source), unref) as Value
  const rested = shallowRef(read())
  watch(read, (value) => debouncer.run(() => (rested.value = value)))
  return rested
}
