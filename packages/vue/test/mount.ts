import type { ClientOptions } from '@apiq/core'
import { ApiPlugin, useBulk, useRequest, type LiveOptions } from '@apiq/vue'
import { onTestFinished, vi } from 'vitest'
import { computed, createApp, type Plugin } from 'vue'
import { flush, manualClient } from '../../../test/manual.ts'

/** Mounts a component that runs `setup`, in an app whose client the test answers by hand. */
export async function mountWith<Result>(
  setup: () => Result,
  { reads, ...options }: ClientOptions & { reads?: LiveOptions } = {},
  plugins: Plugin[] = [],
) {
  const client = manualClient(options)
  let result!: Result
  const app = createApp({
    setup() {
      result = setup()
      return () => null
    },
  })
  app.use(ApiPlugin, { client: client.api, reads })
  for (const plugin of plugins) app.use(plugin)
  app.mount(document.createElement('div'))
  await flush()
  return { ...client, app, result }
}

/** As `mountWith`, for fake timers: calls have no timeout, and the app goes when the test ends. */
export const mount: typeof mountWith = async (setup, options) => {
  const mounted = await mountWith(setup, { timeout: 0, ...options })
  onTestFinished(() => void (mounted.app._instance && mounted.app.unmount()))
  return mounted
}

/** Lets `ms` go by on the fake timers, with all that can settle before and after. */
export async function pass(ms = 0) {
  await flush()
  await vi.advanceTimersByTimeAsync(ms)
  await flush()
}

/** A bulk of one item, with the `data` and `error` that `useRequest` has. */
function useBulkOfOne(source, options?) {
  const bulk = useBulk(() => source() && [source()], options)
  const first = computed(() => bulk.responses.value[0])
  return {
    ...bulk,
    data: computed(() => (first.value?.success ? first.value.data : undefined)),
    error: computed(() => bulk.failed.value[0]?.error ?? null),
  }
}

/** For `describe.each`. Both take a getter of one call. */
export const composables = [
  ['useRequest', useRequest],
  ['useBulk', useBulkOfOne],
] as const
