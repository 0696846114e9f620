// The extension adds this file to the tsconfig that Quasar generates for the app.
import type { ApiClient } from '@apiq/core'
import '@apiq/vue'
import type { ExtensionOptions } from './dist/index.js'

declare module '#q-app' {
  interface QSsrContext {
    /** The client of this request. */
    $api: ApiClient
  }
}

declare module 'quasar' {
  interface QuasarUIConfiguration {
    apiq?: ExtensionOptions
  }
}
