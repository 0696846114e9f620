import PQueue from 'p-queue'
import { asWorker } from '../processes.ts'

const CAP = 5

/** Tells, for each URL, whether the caller got its reply. */
type Load = (urls: string[]) => Promise<boolean[]>

const inQueue = (get: (url: string) => Promise<unknown>): Load => {
  const queue = new PQueue({ concurrency: CAP })
  return (urls) =>
    Promise.all(urls.map((url) => queue.add(() => get(url).then(Boolean, () => false))))
}

// Each makes a client that shares nothing with another. All retry as they do by default.
const clients = {
  async apiq(refusal: number): Promise<Load> {
    const { createApi } = await import('@apiq/core')
    const api = createApi({
      simultaneousCalls: CAP,
      retry: refusal === 429 ? true : { isThrottled: ({ status }) => status === refusal },
    })
    return async (urls) => (await api.bulkGet(urls, true)).data.map(({ success }) => success)
  },
  async ky(): Promise<Load> {
    const { default: ky } = await import('ky')
    return inQueue((url) => ky.get(url).json())
  },
  async got(): Promise<Load> {
    const { default: got } = await import('got')
    return inQueue((url) => got(url).json())
  },
  async 'axios-retry'(): Promise<Load> {
    const { default: axios } = await import('axios')
    const { default: axiosRetry } = await import('axios-retry')
    const instance = axios.create()
    axiosRetry(instance)
    return inQueue((url) => instance.get(url))
  },
}

export type LimiterClient = keyof typeof clients
export interface LimiterRun {
  name: LimiterClient
  /** The URLs of each client. */
  shares: string[][]
  /** The status that the server refuses with. */
  refusal: number
}
export interface LimiterResult {
  lost: number
  ms: number
}

await asWorker(async ({ name, shares, refusal }: LimiterRun): Promise<LimiterResult> => {
  const loads = await Promise.all(shares.map(() => clients[name](refusal)))
  const start = performance.now()
  const results = await Promise.all(loads.map((load, index) => load(shares[index]!)))
  return {
    lost: results.flat().filter((success) => !success).length,
    ms: performance.now() - start,
  }
})
