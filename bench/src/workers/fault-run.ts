import PQueue from 'p-queue'
import { urlsOf } from '../contestants.ts'
import { asWorker } from '../processes.ts'

const CAP = 64
const TIMEOUT = 1000
/** Every client has three attempts, and about this wait before a retry. */
const DELAY = 20

/** Gives, for each URL, the body that the caller got. */
type Load = (urls: string[]) => Promise<unknown[]>

const inQueue = (get: (url: string) => Promise<unknown>): Load => {
  const queue = new PQueue({ concurrency: CAP })
  return (urls) => Promise.all(urls.map((url) => queue.add(() => get(url).catch(() => null))))
}

const apiq = async (budget?: false): Promise<Load> => {
  const { createApi } = await import('@apiq/core')
  const retry = { delay: [DELAY], budget }
  const api = createApi({ simultaneousCalls: CAP, timeout: TIMEOUT, retry })
  return async (urls) => (await api.bulkGet(urls, true)).data.map((r) => r.success && r.data)
}

// The others are told to retry timeouts, which by default they do not.
const clients = {
  apiq: () => apiq(),
  'apiq, budget: false': () => apiq(false),
  async 'ky in p-queue'(): Promise<Load> {
    const { default: ky } = await import('ky')
    const retry = { limit: 2, delay: () => DELAY, retryOnTimeout: true }
    return inQueue((url) => ky.get(url, { timeout: TIMEOUT, retry }).json())
  },
  async 'axios-retry in p-queue'(): Promise<Load> {
    const { default: axios } = await import('axios')
    const { default: axiosRetry, isNetworkOrIdempotentRequestError } = await import('axios-retry')
    const instance = axios.create({ timeout: TIMEOUT })
    axiosRetry(instance, {
      retries: 2,
      retryDelay: () => DELAY,
      shouldResetTimeout: true,
      retryCondition: (error) =>
        error.code === 'ECONNABORTED' || isNetworkOrIdempotentRequestError(error),
    })
    return inQueue(async (url) => (await instance.get(url)).data)
  },
}

export type FaultClient = keyof typeof clients
export interface FaultResult {
  completed: number
  requests: number
}

await asWorker(async (input: { name: FaultClient; url: string; calls: number }) => {
  const load = await clients[input.name]()
  const bodies = await load(urlsOf(input.url, input.calls))
  return {
    completed: bodies.filter((body) => (body as { id?: number } | null)?.id === 1).length,
    requests: Number(await (await fetch(`${input.url}/count`)).text()),
  } satisfies FaultResult
})
