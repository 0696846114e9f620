import type { ClientOptions } from '@apiq/core'
import { ApiPlugin } from '@apiq/vue'
import { createApp, type Plugin } from 'vue'
import { flush, manualClient } from '../../../test/manual.ts'

/** Mounts a component that runs `setup`, in an app whose client the test answers by hand. */
export async function mountWith<Result>(
  setup: () => Result,
  options: ClientOptions = {},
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
  app.use(ApiPlugin, { client: client.api })
  for (const plugin of plugins) app.use(plugin)
  app.mount(document.createElement('div'))
  await flush()
  return { ...client, app, result }
}
