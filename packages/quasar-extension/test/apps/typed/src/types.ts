// Imports nothing of apiq: the types must come from the extension.
import type { QSsrContext } from '#q-app'
import type { QuasarUIConfiguration } from 'quasar'
import { defineComponent } from 'vue'

export const config: QuasarUIConfiguration = { apiq: { loadingBar: true } }
export const capOf = (context: QSsrContext): number => context.$api.simultaneousCalls

export default defineComponent({
  mounted() {
    this.$api.timeout = 500
    // @ts-expect-error A timeout is a number.
    this.$api.timeout = 'soon'
  },
})
