<script setup lang="ts">
import { useRequest } from '@apiq/vue'
import { inject, reactive } from 'vue'
import { loginKey, type User } from './login'

const login = inject(loginKey)!
const form = reactive({ name: 'admin', password: '' })
const { refresh: send, loading } = useRequest<{ access: string; refresh: string; user: User }>(
  { url: '/admin/sign-in', method: 'post', data: form },
  { manual: true },
)

async function signIn() {
  const reply = await send()
  if (reply.success) await login.signIn(reply.data)
}
</script>

<template>
  <q-form class="panel" @submit="signIn">
    <h2>Sign in <span class="muted">with any name and the password demo</span></h2>
    <q-input v-model="form.name" label="Name" outlined dense />
    <q-input v-model="form.password" label="Password" type="password" outlined dense />
    <q-btn type="submit" label="Sign in" color="primary" :loading unelevated no-caps />
  </q-form>
</template>

<style scoped>
form {
  display: grid;
  grid-column: 1 / -1;
  gap: 14px;
  width: min(380px, 100%);
  margin: 12vh auto;
  padding: 20px;
}
</style>
