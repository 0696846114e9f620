import { useApi } from '@apiq/vue'
import type { App } from 'vue'

export default function bootLoadingBar({ app }: { app: App }): void {
  const api = useApi(app)
  const bar: { start(): void; stop(): void } = app.config.globalProperties.$q.loadingBar
  let shown = false
  const follow = (): void => {
    // Not `working`, which is false while the only call waits for its retry.
    const busy = api.state.request_count > 0
    if (busy === shown) return
    shown = busy
    if (busy) bar.start()
    else bar.stop()
  }
  api.subscribe(follow)
  follow()
}
