import type { Cluster, Redis } from 'ioredis'

/**
 * Runs commands so that they fail quickly when Redis is down. Left to itself, ioredis keeps them
 * through twenty reconnections, and waits for ever on a server that has gone silent.
 */
export class Link {
  readonly client: Redis | Cluster
  readonly #timeout: number
  /** Set from a timeout until Redis is heard from, so that calls do not each wait as long. */
  #silence?: Error
  #connecting?: Promise<void>

  constructor(client: Redis | Cluster, timeout: number) {
    this.client = client
    this.#timeout = timeout
  }

  /** `undo` gets a result that came too late. */
  async run<T>(command: () => Promise<T>, undo?: (result: T) => void): Promise<T> {
    const { status } = this.client
    if (status === 'end') throw new Error('the connection is closed')
    if (status === 'close' || status === 'reconnecting') throw new Error('the connection is down')
    if (this.#silence) throw this.#silence

    // A lazy client connects on its first command.
    const answer =
      status === 'connecting' || status === 'connect' ? this.#connected().then(command) : command()
    return new Promise((resolve, reject) => {
      let answered = false
      const giveUp = (): void => {
        if (answered) return
        answer.then(undo, () => {})
        reject(this.#silentUntil(answer))
      }
      // After a busy spell timers run first, and the answer may be waiting on the socket.
      const timer = setTimeout(() => setImmediate(giveUp), this.#timeout)
      void answer
        .finally(() => {
          answered = true
          clearTimeout(timer)
        })
        .then(resolve, reject)
    })
  }

  #connected(): Promise<void> {
    const { client } = this
    return (this.#connecting ??= new Promise((resolve, reject) => {
      const settle = (): void => {
        client.off('ready', settle).off('close', settle).off('end', settle)
        this.#connecting = undefined
        if (client.status === 'ready') resolve()
        else reject(new Error('the connection is down'))
      }
      client.on('ready', settle).on('close', settle).on('end', settle)
    }))
  }

  #silentUntil(answer: Promise<unknown>): Error {
    if (this.#silence) return this.#silence
    const silence = new Error(`no answer in ${this.#timeout} ms`)
    const heard = (): void => {
      this.client.off('ready', heard)
      if (this.#silence === silence) this.#silence = undefined
    }
    // A client may be set to drop its commands when it reconnects, and never settle them.
    this.client.on('ready', heard)
    answer.then(heard, heard)
    return (this.#silence = silence)
  }
}
