<script setup lang="ts">
import type { ApiRootState } from '@apiq/vuex-plugin'
import { useStore } from 'vuex'

const store = useStore<ApiRootState>()
const FIELDS = ['request_count', 'executing_count', 'working', 'downloading', 'uploading'] as const
</script>

<template>
  <section class="panel">
    <h2>Vuex <code class="muted q-ml-xs">store.state.APIwrapper</code></h2>
    <dl>
      <div v-for="field in FIELDS" :key="field">
        <dt class="muted">{{ field }}</dt>
        <dd :class="{ on: store.state.APIwrapper[field] }" :data-counter="field">
          {{ store.state.APIwrapper[field] }}
        </dd>
      </div>
    </dl>
  </section>
</template>

<style scoped>
dl {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: 4px 14px;
  margin: 4px 0 0;
}
dd {
  min-width: 5ch;
  margin: 0;
  color: var(--muted);
  font: 600 18px/26px var(--mono);
}
.on {
  color: var(--running);
}
</style>
