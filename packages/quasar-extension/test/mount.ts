import type { ClientOptions } from '@apiq/core'
import { ApiPlugin } from '@apiq/vue'
import { Notify, Quasar } from 'quasar'
import { onTestFinished } from 'vitest'
import { createApp, type VNode } from 'vue'
import { flush, manualClient } from '../../../test/manual.ts'

/** Mounts a component in a Quasar app whose client the test answers by hand. */
export async function mountInQuasar(setup: () => () => VNode | null, options: ClientOptions = {}) {
  const client = manualClient(options)
  const root = document.body.appendChild(document.createElement('div'))
  const app = createApp({ setup })
  app.use(Quasar, { plugins: { Notify } }).use(ApiPlugin, { client: client.api }).mount(root)
  onTestFinished(() => {
    if (root.firstChild) app.unmount()
    root.remove()
  })
  await flush()
  const texts = (selector: string) =>
    [...root.querySelectorAll(selector)].map((element) => element.textContent.trim())
  async function click(selector: string) {
    root.querySelector<HTMLElement>(selector)!.click()
    await flush()
  }
  /** Clicks the first button with this icon. The lowest Quasar gives its buttons no labels. */
  async function press(icon: string) {
    const icons = [...root.querySelectorAll('.q-btn .q-icon')]
    const found = icons.find(({ textContent }) => textContent === icon)!
    found.closest<HTMLElement>('.q-btn')!.click()
    await flush()
  }
  return { ...client, app, root, texts, click, press }
}
