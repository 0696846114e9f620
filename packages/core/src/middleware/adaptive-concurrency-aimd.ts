/** What a decrease multiplies the cap by. */
const BACKOFF = 0.9
/** The fewest replies in a round, so that its median means something at a small cap. */
const MIN_ROUND = 8
/** The replies to wait for before trying a cap that was too high. One refusal in as many is 2.5%. */
const PATIENCE = 40
/** Milliseconds of latency that count as noise. */
const JITTER = 10

export interface Bounds {
  min: number
  max: number
  tolerance: number
}

/** What was true when an attempt left. */
export interface Departure {
  /** Shared by the attempts that left between two decreases, which are one piece of news. */
  epoch: { refusals: number; from?: number }
}

/**
 * Additive increase, multiplicative decrease (Chiu and Jain, 1989), as TCP moves its window. A
 * round is a cap's worth of replies. Each method takes the cap and gives the next one.
 *
 * Plain AIMD is refused once in every few replies at a small cap. So, as CUBIC does, this one
 * lingers below the cap that was last too high.
 */
export class Aimd {
  readonly #bounds: Bounds
  #epoch: Departure['epoch'] = { refusals: 0 }
  #latencies: number[] = []
  /** The most attempts in flight during this round. */
  #peak = 0
  #ceiling = 0
  #sinceDecrease = 0
  /** The lowest median latency of a round: that of a server with no backlog. */
  #baseline = Infinity
  /** The first of a run of slow rounds. */
  #slowSince?: { cap: number; latency: number }

  constructor(bounds: Bounds) {
    this.#bounds = bounds
  }

  clamp(cap: number): number {
    return Math.max(this.#bounds.min, Math.min(this.#bounds.max, Math.floor(cap)))
  }

  depart(inFlight: number): Departure {
    this.#peak = Math.max(this.#peak, inFlight)
    return { epoch: this.#epoch }
  }

  /** The server refused an attempt, or let it time out. */
  refused(cap: number, { epoch }: Departure): number {
    if (epoch === this.#epoch) cap = this.#decrease(cap)
    // When many are refused together, what is left of the cap is what the server did take.
    const next = this.clamp(Math.min(cap, epoch.from! - ++epoch.refusals))
    if (next < cap) this.#ceiling = next + 1
    return next
  }

  /** The server answered an attempt after `latency` milliseconds. */
  answered(cap: number, { epoch }: Departure, latency: number): number {
    // An attempt from before the last decrease says nothing of the cap as it is now.
    if (epoch !== this.#epoch) return cap
    this.#sinceDecrease++
    const count = this.#latencies.push(latency)
    if (count < Math.max(cap, MIN_ROUND)) return cap

    const median = this.#latencies.sort((a, b) => a - b)[count >> 1]!
    const capWasUsed = this.#peak >= cap
    this.#startRound()
    if (this.#isBacklogged(cap, median) && capWasUsed) return this.#decrease(cap)
    const lingering = cap + 1 === this.#ceiling && this.#sinceDecrease < PATIENCE
    return capWasUsed && !lingering ? this.clamp(cap + 1) : cap
  }

  #isBacklogged(cap: number, latency: number): boolean {
    const { min, tolerance } = this.#bounds
    if (latency > this.#baseline * tolerance + JITTER) {
      const first = (this.#slowSince ??= { cap, latency })
      // Halving the cap halves a backlog. A delay that stays is the network's, or the new work's.
      const stays = cap <= first.cap / 2 && Math.abs(latency / first.latency - 1) < 0.25
      if (!stays && cap > min) return true
      this.#baseline = latency
    }
    this.#baseline = Math.min(this.#baseline, latency)
    this.#slowSince = undefined
    return false
  }

  #decrease(cap: number): number {
    this.#epoch.from = this.#ceiling = cap
    this.#epoch = { refusals: 0 }
    this.#sinceDecrease = 0
    this.#startRound()
    return this.clamp(cap * BACKOFF)
  }

  #startRound(): void {
    this.#latencies = []
    this.#peak = 0
  }
}
