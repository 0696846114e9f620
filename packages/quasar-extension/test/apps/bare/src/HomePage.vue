<template>
  <pre v-if="report" id="report">{{ report }}</pre>
</template>

<script>
import api from '@apiq/core'

export default {
  data: () => ({ report: null }),
  async mounted() {
    const { data } = await this.$api.bulkGet(['/1', '/2', '/3', { url: '/4', alias: 'last' }])
    this.report = { isImport: this.$api === api, last: data.last.data }
  },
}
</script>
