import { Gate } from '../queue/gate.ts'

/**
 * Keeps the interceptors of one queue from waiting for a slot that they hold. An attempt has its slot
 * while its request interceptors run, so that calls leave in order. It gives way only while a call or
 * a replay that an interceptor made is waiting.
 */
export class RightOfWay {
  /** How many such calls and replays are waiting. */
  #claims = 0
  /** How each attempt that is in its request interceptors gives way, by its number in line. */
  readonly #intercepted = new Map<number, () => void>()

  /** Where those that gave way wait. One that is still in its interceptors holds those behind it. */
  readonly gate = new Gate({
    delay: (_, { number }) => (this.#claims > 0 && this.#intercepted.has(number) ? Infinity : 0),
  })

  /** Notes that an attempt is in its request interceptors, until the returned function is called. */
  intercept(number: number, giveWay: () => void): () => void {
    this.#intercepted.set(number, giveWay)
    if (this.#claims > 0) giveWay()
    return () => {
      this.#intercepted.delete(number)
      this.gate.changed()
    }
  }

  /** Has the others give way to an attempt that has joined the line, until its wait is over. */
  async claim(wait: Promise<void>): Promise<void> {
    this.#claims++
    for (const giveWay of this.#intercepted.values()) giveWay()
    try {
      await wait
    } finally {
      this.#claims--
      this.gate.changed()
    }
  }
}
