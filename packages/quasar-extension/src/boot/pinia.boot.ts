import { useApiStore } from '@apiq/vue/pinia'
import type { App } from 'vue'
import { whenInstalled } from './when-installed.ts'

export default function bootPinia({ app }: { app: App }): void {
  whenInstalled(app, '$pinia', useApiStore)
}
