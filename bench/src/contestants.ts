import type { ApiClient, ClientOptions } from '@apiq/core'
import PQueue from 'p-queue'

export const CAP = 16

/** Sends a GET to each URL at the cap, and gives what the caller would keep. Throws on any failure. */
export type Load = (urls: string[]) => Promise<unknown[]>

/** A client as an app would have it: with its timeout on, and its counters in a Vuex store. */
export async function appClient(options?: ClientOptions): Promise<ApiClient> {
  const { createApi } = await import('@apiq/core')
  const { createApiPlugin } = await import('@apiq/vuex-plugin')
  const { createStore } = await import('vuex')
  const api = createApi({ simultaneousCalls: CAP, timeout: 10_000, ...options })
  // The client holds its stores weakly.
  return Object.assign(api, {
    store: createStore({ strict: false, plugins: [createApiPlugin(api)] }),
  })
}

const inQueue = (get: (url: string) => Promise<unknown>): Load => {
  const queue = new PQueue({ concurrency: CAP })
  return (urls) => Promise.all(urls.map((url) => queue.add(() => get(url))))
}

/** Each loads its library only when chosen, so that none pays for another's memory. */
export const contestants = {
  async 'apiq, bulk'(): Promise<Load> {
    const api = await appClient()
    return async (urls) => {
      const { data, error } = await api.bulkGet(urls)
      if (error) throw error
      return data
    }
  },
  async 'apiq, single calls'(): Promise<Load> {
    const api = await appClient()
    return async (urls) => {
      const responses = await Promise.all(urls.map((url) => api.get(url)))
      for (const { error } of responses) if (error) throw error
      return responses
    }
  },
  async 'axios.get in p-queue'(): Promise<Load> {
    const { default: axios } = await import('axios')
    return inQueue((url) => axios.get(url))
  },
  async 'ky in p-queue'(): Promise<Load> {
    const { default: ky } = await import('ky')
    return inQueue((url) => ky.get(url).json())
  },
  async 'got in p-queue'(): Promise<Load> {
    const { default: got } = await import('got')
    return inQueue((url) => got(url).json())
  },
  async 'ofetch in p-queue'(): Promise<Load> {
    const { ofetch } = await import('ofetch')
    return inQueue((url) => ofetch(url))
  },
  async 'bare undici'(): Promise<Load> {
    const { request } = await import('undici')
    return async (urls) => {
      const results: unknown[] = []
      const pending = urls.entries()
      const work = async (): Promise<void> => {
        for (const [index, url] of pending) results[index] = await (await request(url)).body.json()
      }
      await Promise.all(Array.from({ length: CAP }, work))
      return results
    }
  },
}

export type Contestant = keyof typeof contestants

export const urlsOf = (base: string, count: number): string[] =>
  Array.from({ length: count }, (_, index) => `${base}/items/${index}`)
