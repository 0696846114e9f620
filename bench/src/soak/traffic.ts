import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import type { ApiClient, ApiResponse, ErrorKind, Limiter } from '@apiq/core'
import { judge, planCall, type Plan } from './plan.ts'

const BATCH = 50

/** Makes calls in every way that an app can, a batch at a time, and judges each result. */
export class Traffic {
  made = 0
  permitsOut = 0
  readonly #api: ApiClient
  readonly #total: number
  readonly #complain: (problem?: string) => void
  readonly #limiter: Limiter = {
    acquire: async () => {
      await sleep(1)
      this.permitsOut++
      return () => this.permitsOut--
    },
  }

  constructor(api: ApiClient, total: number, complain: (problem?: string) => void) {
    this.#api = api
    this.#total = total
    this.#complain = complain
  }

  /** One caller. Several run side by side, until all the calls are made. */
  async run(): Promise<void> {
    while (this.made < this.#total) {
      const length = Math.min(BATCH, this.#total - this.made)
      await this.#send(Array.from({ length }, () => planCall(this.made++)))
    }
  }

  async #send(plans: Plan[]): Promise<unknown> {
    const api = this.#api
    const [way, delay] = plans[0]!.dice as unknown as [number, number]
    const confs = plans.map(({ conf }) => conf)
    const check = (responses: ApiResponse[], ...also: ErrorKind[]): void =>
      plans.forEach((plan, index) => this.#complain(judge(plan, responses[index]!, also)))
    const singly = (client: ApiClient): Promise<ApiResponse[]> =>
      Promise.all(confs.map((conf) => client.call(conf)))

    switch (way % 16) {
      case 0:
      case 1:
        return check((await api.bulkCall(confs, true)).data)
      case 2:
        return check((await api.bulkCall(confs)).data, 'skipped', 'canceled')
      case 3:
      case 4:
        for await (const response of api.bulkStream(confs)) {
          this.#complain(judge(plans[response.index]!, response))
        }
        return
      case 5: {
        const child = api.extend({ limiter: this.#limiter })
        const responses = singly(child)
        await sleep(delay)
        child.cancelAll()
        return check(await responses, 'canceled')
      }
      case 6: {
        const child = api.extend({ limiter: this.#limiter })
        const responses = singly(child)
        child.pause()
        api.simultaneousCalls = 16 + (delay % 48)
        await sleep(delay % 16)
        child.resume()
        return check(await responses)
      }
      case 7:
        return check(await singly(api.extend().use((request, next) => next(request))))
      case 8:
        return Promise.all(plans.map((plan) => this.#download(plan)))
      case 9:
        for (const [index, conf] of confs.entries()) {
          const data = (): Readable => Readable.from(['part ', `${index}`])
          Object.assign(conf, { method: 'put', data })
          // A redirect would have to resend a stream.
          conf.url = `${conf.url}`.replace('redirect', 'ok')
        }
        return check(await singly(api))
      default:
        return check(await singly(api))
    }
  }

  /** A streamed reply, which is read, destroyed or left to time out. */
  async #download(plan: Plan): Promise<void> {
    const fate = plan.dice[2]! % 16
    const neglected = fate === 0
    const conf = {
      ...plan.conf,
      responseType: 'stream' as const,
      ...(neglected && { timeout: 20 }),
    }
    const response = await this.#api.call(conf)
    if (neglected) return
    if (!response.success) return this.#complain(judge(plan, response))
    const stream = response.data as Readable
    if (fate < 4) return void stream.destroy()

    const body = await text(stream).catch(() => undefined)
    const whole = body === `{"n":${plan.n}}`
    if (/cut|stall/.test(plan.fault)) {
      if (body !== undefined) this.#complain(`a ${plan.fault} stream ended as if it were whole`)
    } else if (!whole && plan.fault !== 'garbled' && !(plan.interruption && body === undefined)) {
      this.#complain(`a ${plan.fault} stream was not whole`)
    }
  }
}
