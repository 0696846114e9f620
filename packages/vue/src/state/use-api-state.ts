import type { ApiState } from '@apiq/core'
import { computed, type ComputedRef } from 'vue'
import { useApi, type ClientOption } from '../app/context.ts'
import { whenLive } from '../component/lifecycle.ts'
import { FIELDS, mirrorCounters } from './counters.ts'

type ApiStateRefs = { [Field in keyof ApiState]: ComputedRef<ApiState[Field]> }

/**
 * The client's counters as refs. They report no calls on a server and during hydration.
 * @example const { working, request_count } = useApiState()
 */
export function useApiState({ client = useApi() }: ClientOption = {}): ApiStateRefs {
  const { state, follow } = mirrorCounters(client)
  whenLive(follow)
  const refs = FIELDS.map((field) => [field, computed(() => state.value[field])])
  return Object.fromEntries(refs) as ApiStateRefs
}
