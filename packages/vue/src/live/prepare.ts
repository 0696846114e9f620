import type { ApiClient, CallConfig } from '@apiq/core'
import { asFresh } from '../calls.ts'
import type { Reason } from './keep-fresh.ts'
import { shared } from './share.ts'

/** The call to send, by why it is sent. */
export function prepareCall(
  client: ApiClient,
  source: CallConfig,
  reason: Reason,
  live: boolean | undefined,
): CallConfig {
  // A live read keeps its data through an outage by itself. Any other needs the cache for that.
  let conf = reason === 'source' ? source : asFresh(source, live ? true : 'preferred')
  if (reason === 'poll') conf = { ...conf, silent: true }
  // `refresh()` may know of a change that is newer than any request in flight.
  return live ? shared(client, conf, reason !== 'asked') : conf
}
