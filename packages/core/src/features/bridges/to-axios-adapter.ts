import type { AxiosAdapter, AxiosRequestConfig } from 'axios'
import type { ApiClient } from '../../client/api-client.ts'
import { axiosErrorFor, settle } from './axios-reply.ts'
import { callFor } from './axios-request.ts'
import { Bridge, isReply, type BridgeOptions } from './bridge.ts'

type AdapterOption = AxiosRequestConfig['adapter']

/** The types of one version of axios do not fit those of another, and this fits them all. */
type AdapterOfAnyAxios = <Reply>(config: object) => Promise<Reply>

const AXIOS_ADAPTERS = ['xhr', 'http', 'fetch']

/** The adapter behind a child's, or behind another bridge. */
const realAdapter = (adapter: AdapterOption): AdapterOption => {
  const { inherited } = Object(adapter) as { inherited?: () => AdapterOption }
  return inherited ? realAdapter(inherited()) : adapter
}

/**
 * Creates an axios adapter that sends through the client, with its cap, retries, middleware, events
 * and counters. Code that uses axios keeps working as before.
 * @example axios.defaults.adapter = toAxiosAdapter(api)
 */
export const toAxiosAdapter = (
  api: ApiClient,
  options: BridgeOptions = {},
): AxiosAdapter & AdapterOfAnyAxios => {
  const bridge = new Bridge(api, options)
  const adapter: AxiosAdapter = async (config) => {
    const response = await bridge.send(callFor(config, bridge))
    if (isReply(response)) return settle(response, config)
    throw axiosErrorFor(response.error!, response, config)
  }

  // A client may come to have this as its own adapter: it is put on `api.axios`, or is copied from
  // the global defaults. It then looks through it, or each attempt would wait for a second slot.
  const replaced = realAdapter(api.axios.defaults.adapter)
  const inherited = (): AdapterOption =>
    api.axios.defaults.adapter === adapter ? replaced : AXIOS_ADAPTERS
  return Object.assign(adapter, { inherited }) as AxiosAdapter as AxiosAdapter & AdapterOfAnyAxios
}
