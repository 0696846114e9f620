import { Emitter } from '../platform/emitter.ts'

/** What the queue is doing. */
export interface ApiState {
  /**
   * Whether any call is in flight. For a spinner, use `request_count > 0`, which includes waiting
   * calls.
   */
  readonly working: boolean
  /** Whether a call with a method other than GET is in flight. */
  readonly uploading: boolean
  /** Whether a GET is in flight. */
  readonly downloading: boolean
  /**
   * The calls that are in flight or waiting. That includes a bulk's unsent items, and calls between
   * attempts.
   */
  readonly request_count: number
  /** The calls that are in flight. */
  readonly executing_count: number
}

const stateOf = (calls: number, gets: number, others: number): ApiState =>
  Object.freeze({
    working: gets + others > 0,
    uploading: others > 0,
    downloading: gets > 0,
    request_count: calls,
    executing_count: gets + others,
  })

export const IDLE = /* @__PURE__ */ stateOf(0, 0, 0)

/** A client's counters. Each change counts for its ancestors too, and notices go out in batches. */
export class Counters {
  /** `state` follows a batch of changes, and `idle` one that leaves no call open. */
  readonly notices = new Emitter<{ state: ApiState; idle: ApiState }>()
  readonly #parent: Counters | undefined
  #open = 0
  #calls = 0
  #gets = 0
  #others = 0
  #state = IDLE
  #announced = IDLE
  /** Set while a notice is due: what to run once it has gone out. */
  #afterNotice: (() => void)[] | undefined

  constructor(parent?: Counters) {
    this.#parent = parent
  }

  /** Open calls, silent ones included. */
  get open(): number {
    return this.#open
  }

  /** The same object for as long as nothing changes. */
  get state(): ApiState {
    const last = this.#state
    const same =
      last.request_count === this.#calls &&
      last.executing_count === this.#gets + this.#others &&
      last.downloading === this.#gets > 0 &&
      last.uploading === this.#others > 0
    if (!same) this.#state = stateOf(this.#calls, this.#gets, this.#others)
    return this.#state
  }

  countOpen(change: number, silent: boolean | undefined): void {
    this.#open += change
    if (!silent) this.#calls += change
    this.#scheduleNotice()
    this.#parent?.countOpen(change, silent)
  }

  countExecuting(change: number, method: string): void {
    if (method === 'get') this.#gets += change
    else this.#others += change
    this.#scheduleNotice()
    this.#parent?.countExecuting(change, method)
  }

  /** Runs `run` once subscribers have heard of every change that this tick brings. */
  afterNotice(run: () => void): void {
    this.#scheduleNotice().push(run)
  }

  #scheduleNotice(): (() => void)[] {
    if (!this.#afterNotice) {
      this.#afterNotice = []
      // Not queueMicrotask, which fake timers may hold back.
      void Promise.resolve().then(() => this.#notify())
    }
    return this.#afterNotice
  }

  #notify(): void {
    const followers = this.#afterNotice!
    this.#afterNotice = undefined
    const { state } = this
    if (state !== this.#announced) {
      this.#announced = state
      this.notices.emit('state', state)
    }
    // The last results come before `idle`.
    for (const run of followers) run()
    if (this.#open === 0) this.notices.emit('idle', state)
  }
}
