import { unref, type MaybeRefOrGetter } from 'vue'

/** Options that keep a read up to date. None of them ever sends a write. */
export interface LiveOptions {
  /**
   * Refreshes the data after a related write, after an outage, when the network returns, and when
   * the tab is shown again. A failure keeps the last good data. Identical reads share one request.
   * @default false
   */
  live?: boolean
  /**
   * Refreshes this many milliseconds after each reply, without turning on `loading` or the
   * counters. 0 or `false` turns it off.
   * @default false
   * @example { poll: () => (paused.value ? false : 5000) }
   */
  poll?: MaybeRefOrGetter<number | false>
  /**
   * Lets `poll` go on while the tab is hidden. A browser may then slow it to once a minute.
   * @default false
   */
  pollWhenHidden?: boolean
  /**
   * Loads the data during a server render, and hands the reply to the browser. Outside Quasar, it
   * needs `collectPayload` and `hydratePayload`. `headers` lists more reply headers to hand over.
   * @default false
   */
  ssr?: boolean | { headers: readonly string[] }
}

export function checkInterval(interval: number | false): void {
  if (interval === false || (Number.isFinite(interval) && interval >= 0)) return
  throw new TypeError('poll must be a number of milliseconds, or false')
}

/** Throws on an option that has a value it cannot have. */
export function checkLiveOptions(options: LiveOptions): void {
  const { live = false, poll = false, pollWhenHidden = false, ssr = false } = options
  if (typeof pollWhenHidden !== 'boolean')
    throw new TypeError('pollWhenHidden must be true or false')
  if (typeof live !== 'boolean') throw new TypeError('live must be true or false')
  if (typeof poll !== 'function') checkInterval(unref(poll))
  if (typeof ssr !== 'boolean' && !Array.isArray(ssr?.headers)) {
    throw new TypeError('ssr must be true, false or { headers }')
  }
}

/** Checks the `reads` of `ApiPlugin`. */
export function checkDefaults(reads: LiveOptions): void {
  if (typeof reads !== 'object' || !reads) throw new TypeError('reads must be { live, poll, ssr }')
  const { live, poll, pollWhenHidden, ssr, ...others } = reads
  const [unknown] = Object.keys(others)
  if (unknown) throw new TypeError(`reads has live, poll and ssr, and no "${unknown}"`)
  checkLiveOptions(reads)
}
