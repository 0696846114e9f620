<template>
  <main>
    <p id="seen">{{ visit.seen }}</p>
    <p id="own">{{ apiStore === $pinia._s.get('APIwrapper') }}</p>
    <p id="counts">
      {{ $store.state.APIwrapper.request_count }} {{ apiStore.request_count }} {{ request_count }}
    </p>
    <p v-if="mounted" id="browser">{{ isImport }} {{ $q.loadingBar.isActive }}</p>
  </main>
</template>

<script>
import api from '@apiq/core'
import { useApiState } from '@apiq/vue'
import { useApiStore } from '@apiq/vue/pinia'
import { useVisit } from './stores/visit.js'

export default {
  async preFetch({ ssrContext, store }) {
    if (!ssrContext) return
    const { $api } = ssrContext
    const { data } = await $api.get('/whoami')
    const provided = 'APIwrapper' in store.state.value
    useVisit(store).seen =
      `${data} ${$api.state.request_count} ${$api.simultaneousCalls} ${provided}`
  },
  setup: () => ({ visit: useVisit(), apiStore: useApiStore(), ...useApiState() }),
  data: () => ({ mounted: false, isImport: false }),
  mounted() {
    this.mounted = true
    this.isImport = this.$api === api
  },
}
</script>
