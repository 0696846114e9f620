<script lang="ts">
import { defineComponent } from 'vue'

// Written with the Options API, to show `this.$api`.
export default defineComponent({
  data: () => ({
    progress: 0,
    status: 'Multipart, in the same queue',
    controller: null as AbortController | null,
  }),
  beforeUnmount() {
    this.controller?.abort()
  },
  methods: {
    async upload() {
      const form = new FormData()
      form.set('file', new File([new Uint8Array(24e6)], 'report.bin'))
      this.controller = new AbortController()
      this.progress = 0
      this.status = 'Waiting for a slot'

      const response = await this.$api.post<{ name: string; size: number }>('/uploads', form, {
        alias: 'upload',
        priority: 1,
        timeout: 60_000,
        signal: this.controller.signal,
        onUploadProgress: ({ progress = 0 }) => {
          if (!this.controller) return
          this.progress = progress
          this.status = `Sending, ${Math.round(progress * 100)}%`
        },
      })

      this.controller = null
      this.progress = Number(response.success)
      this.status = response.success
        ? `Stored ${response.data.name}, ${response.data.size / 1e6} MB`
        : `Not stored: ${response.error.kind}`
    },
  },
})
</script>

<template>
  <section class="panel">
    <div class="row items-center justify-between no-wrap q-mb-md">
      <div>
        <h2>Upload</h2>
        <div class="muted" data-upload>{{ status }}</div>
      </div>
      <q-btn v-if="controller" outline no-caps label="Stop" @click="controller.abort()" />
      <q-btn v-else outline no-caps label="Send 24 MB" @click="upload" />
    </div>
    <q-linear-progress :value="progress" rounded size="6px" instant-feedback aria-label="Upload" />
  </section>
</template>
