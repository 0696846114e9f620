import { hash } from 'node:crypto'
import type { ApiResponse, CallConfig, ErrorKind } from '@apiq/core'
import type { Fault } from '../workers/soak-server.ts'

/** For each kind of reply: how many calls in 256 get it, and how they must end. */
const replies: Record<Fault, [share: number, outcome: ErrorKind | 'success']> = {
  ok: [220, 'success'],
  gzip: [6, 'success'],
  redirect: [4, 'success'],
  busy: [4, 'http'],
  garbled: [2, 'parse'],
  reset: [6, 'network'],
  stall: [3, 'timeout'],
  'stalled-body': [3, 'timeout'],
  cut: [3, 'network'],
  'cut-chunks': [3, 'network'],
  'cut-gzip': [2, 'network'],
}

const wheel = Object.entries(replies).flatMap(([fault, [share]]) =>
  Array<Fault>(share).fill(fault as Fault),
)

export interface Plan {
  n: number
  fault: Fault
  conf: CallConfig
  /** What may end the call before its reply does. */
  interruption?: ErrorKind
  /** Random bytes that are left for whoever makes the call. */
  dice: Buffer
}

/** One signal for the whole run, as an app has for its shutdown. It must gather nothing. */
export const lifelong = new AbortController().signal

/** Call number `n`, which is the same in every run. */
export function planCall(n: number): Plan {
  const dice = hash('sha256', `${n}`, 'buffer')
  const [reply, ending, delay, method, retry, priority] = dice as unknown as number[]
  const fault = wheel[reply!]!
  const conf: CallConfig = { url: `/${fault}/${n}`, priority: priority! % 3, signal: lifelong }
  const plan: Plan = { n, fault, conf, dice: dice.subarray(6) }

  if (replies[fault][1] === 'timeout') conf.timeout = 20
  if (method! < 50) Object.assign(conf, { method: 'post', data: { n } })
  if (retry! < 64) Object.assign(conf, { retry: { delay: 2, budget: false }, attempts: 2 })
  if (ending! < 12) {
    conf.signal = AbortSignal.timeout(delay!)
    plan.interruption = 'canceled'
  } else if (ending! < 18) {
    conf.deadline = delay
    plan.interruption = 'timeout'
  } else if (ending! < 22) {
    conf.latest = `key ${delay! % 4}`
    plan.interruption = 'canceled'
  }
  return plan
}

/** What is wrong with a call's result, if anything. `also` are the kinds that its bulk may give it. */
export function judge(
  plan: Plan,
  response: ApiResponse,
  also: ErrorKind[] = [],
): string | undefined {
  const outcome = response.error?.kind ?? 'success'
  if (![replies[plan.fault][1], plan.interruption, ...also].includes(outcome)) {
    return `${plan.fault} ended as ${outcome} ${response.info.replace(/.* failed: /, '')}`
  }
  if (response.success && (response.data as { n?: number })?.n !== plan.n) {
    return `${plan.fault} got a body that is not its own`
  }
}
