import type { ApiResponse } from '@apiq/core'
import { noOutage, noteOutage } from './outage.ts'
import { isTabShown } from './triggers.ts'

/** How long changes must have stopped: briefly, or for longer while writes are still in flight. */
const QUIET_MS = 20
const QUIET_WHILE_WRITING_MS = 1000
/** Changes that never stop are shown this late at most. */
const LONGEST_DEBOUNCE_MS = 3000

/** A write that begins or ends this soon after a load may be its echo: the new data set it off. */
const ECHO_MS = 1000
/** After this many echoes in a row, each refresh waits twice as long as the last. */
const FREE_ECHOES = 3
const FIRST_BRAKE_MS = 250
/** After this many it is a loop, and refreshes stop. */
const MOST_ECHOES = 8

/** A failing poll slows down to this many intervals, or to `SLOWEST_POLL_MS` if that is slower. */
const SLOWEST_POLL_INTERVALS = 8
const SLOWEST_POLL_MS = 60_000

/** A longer delay would overflow, and fire at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1

/** What a schedule asks of its surroundings, and what it has them do. */
export interface ScheduleHost {
  /** Whether the composable has nothing to load, or its component is not shown. */
  isResting(): boolean
  /** Whether an outage is a reason to ask again. */
  isLive(): boolean
  isWriting(): boolean
  /** 0 or false for none, as while the tab is hidden. */
  pollInterval(): number | false
  /** Sends the calls at `indexes` again. */
  refresh(indexes: number[]): void
  /** The same, with no spinner and no toast. It is for all calls unless `indexes` are given. */
  poll(indexes?: number[]): void
  /** Each refresh sets off a write, and so no more are sent. */
  reportLoop(): void
}

/** Ends a load with its responses, by the indexes of their calls. */
export type EndLoad = (responses: Map<number, ApiResponse>) => void

/** How far a load goes: all of the calls, or those at some indexes. */
export type Extent = 'all' | 'some'

/**
 * Decides when a composable loads by itself. It debounces changes, ends a loop of refreshes and
 * writes, and times the polls. It has one timer, and none while it loads or rests.
 */
export class Schedule {
  readonly #host: ScheduleHost
  /** The indexes of the calls whose replies may be out of date. */
  readonly #stale = new Set<number>()
  /** When the first and the last of the changes came that no load has covered yet. */
  #changes: { first: number; last: number } | undefined
  #loads = 0
  readonly #lastLoad = { start: -Infinity, end: -Infinity, isRunning: false }
  /** How many refreshes in a row the one before may have set off. */
  #echoes = 0
  /** A poll counts from the end of the last whole load, so polls cannot overlap. */
  #pollFrom = performance.now()
  #failures = 0
  #outage = noOutage()
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(host: ScheduleHost) {
    this.#host = host
  }

  /** `since` is when the change began, if that was before now. */
  markStale(indexes: number[], since = performance.now()): void {
    const now = performance.now()
    for (const index of indexes) this.#stale.add(index)
    this.#changes = { first: this.#changes?.first ?? now, last: now }
    // No loop makes a change while it waits, so such a change is real.
    if (this.#loads === 0 && !this.#followsLoad(now) && !this.#followsLoad(since)) this.#echoes = 0
    if (this.#echoes >= MOST_ECHOES) this.#host.reportLoop()
    this.plan()
  }

  #followsLoad(time: number): boolean {
    return time >= this.#lastLoad.start && time <= this.#lastLoad.end + ECHO_MS
  }

  /** The user has acted, so the next write is likely theirs and no part of a loop. */
  liftBrake(): void {
    this.#echoes = 0
    if (this.#stale.size > 0) this.plan()
  }

  /** The network is back, so a poll has no reason to hold off. */
  forgetFailures(): void {
    this.#failures = 0
    this.#outage.rounds = 0
    this.plan()
  }

  /** The composable has other calls now, or has been cancelled. */
  forgetOutage(): void {
    this.#outage = noOutage()
    this.plan()
  }

  /** Waits with all else until a load has ended. */
  beginLoad(extent: Extent): EndLoad {
    if (extent === 'all') {
      // The load before this one has set nothing off.
      if (!this.#lastLoad.isRunning && !this.#changes) this.#echoes = 0
      this.#takeStale()
    }
    this.#loads++
    this.plan()
    // If the outage is forgotten meanwhile, this load's news goes with it.
    const outage = this.#outage
    return (responses) => {
      const succeeded = [...responses.values()].some(({ success }) => success)
      noteOutage(outage, responses)
      this.#loads--
      this.#lastLoad.isRunning = false
      this.#lastLoad.end = performance.now()
      if (extent === 'all') {
        this.#pollFrom = this.#lastLoad.end
        this.#failures = succeeded ? 0 : this.#failures + 1
      }
      this.plan()
    }
  }

  /** Sets the timer anew. Call it when an answer of the host has changed. */
  plan(): void {
    clearTimeout(this.#timer)
    if (this.#loads > 0 || this.#host.isResting()) return
    // The write that has just ended may still be counted, so the timer looks at that.
    this.#sleep(Math.min(this.#untilPoll(), this.#untilRefresh(false), this.#untilRetry()))
  }

  #sleep(wait: number): void {
    if (wait === Infinity) return
    const delay = Math.min(Math.max(Math.ceil(wait), 0), LONGEST_TIMER_MS)
    this.#timer = setTimeout(() => this.#wake(), delay)
  }

  #wake(): void {
    const untilPoll = this.#untilPoll()
    const untilRefresh = this.#untilRefresh(this.#host.isWriting())
    if (untilPoll <= 0) return this.#host.poll()
    const untilRetry = this.#untilRetry()
    if (untilRefresh > 0 && untilRetry <= 0) return this.#host.poll([...this.#outage.indexes])
    if (untilRefresh > 0) return this.#sleep(Math.min(untilPoll, untilRefresh, untilRetry))
    this.#echoes++
    this.#host.refresh(this.#takeStale())
  }

  /** The interval doubles with each failure in a row. */
  #untilPoll(): number {
    const interval = this.#host.pollInterval()
    if (!interval) return Infinity
    const slowest = Math.max(interval * SLOWEST_POLL_INTERVALS, SLOWEST_POLL_MS)
    const due = this.#pollFrom + Math.min(interval * 2 ** this.#failures, slowest)
    return Math.max(due, this.#outage.askedUntil) - performance.now()
  }

  #untilRetry(): number {
    const isDue = this.#outage.indexes.size > 0 && this.#host.isLive() && isTabShown()
    return isDue ? this.#outage.retryAt - performance.now() : Infinity
  }

  #untilRefresh(writing: boolean): number {
    if (this.#stale.size === 0 || this.#echoes >= MOST_ECHOES || !isTabShown()) return Infinity
    const { first, last } = this.#changes!
    const quiet = last + (writing ? QUIET_WHILE_WRITING_MS : QUIET_MS)
    const debounced = Math.min(quiet, first + LONGEST_DEBOUNCE_MS)
    const excess = this.#echoes - FREE_ECHOES
    const brake = excess < 0 ? 0 : FIRST_BRAKE_MS * 2 ** excess
    return Math.max(debounced, this.#lastLoad.end + brake) - performance.now()
  }

  /** A load begins that covers all changes so far. Gives the calls that they concern. */
  #takeStale(): number[] {
    const indexes = [...this.#stale].sort((a, b) => a - b)
    this.#stale.clear()
    this.#changes = undefined
    this.#lastLoad.isRunning = true
    this.#lastLoad.start = performance.now()
    return indexes
  }
}
