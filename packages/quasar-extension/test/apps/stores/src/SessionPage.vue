<template>
  <main>
    <p id="user">{{ signedIn ? user.name : 'nobody' }}</p>
    <p id="me">{{ me }}</p>
    <p id="news">{{ news }}</p>
    <button @click="signIn">Sign in</button>
    <button @click="$api.get('/expired')">Call with an expired token</button>
    <p v-if="refusal" id="refusal">{{ refusal }}</p>
  </main>
</template>

<script setup>
import { tokenStore } from '@apiq/core/middleware'
import { useRequest, useSession } from '@apiq/vue'
import { onMounted, onServerPrefetch, ref } from 'vue'
import { useRoute } from 'vue-router'
import { login } from './boot/session.js'

const { signedIn, user } = useSession(login)
const { data: me } = useRequest(() => signedIn.value && '/me')
const { data: news } = useRequest('/news')
const signIn = () =>
  login.signIn({ access: 'ada-access', refresh: 'ada-refresh', user: { name: 'Ada' } })

const refusal = ref()
if ('on-server' in useRoute().query) {
  onServerPrefetch(() => signIn().catch((error) => (refusal.value = error.message)))
}

// Keeps tokenStore in the browser's bundle, which a test searches.
onMounted(() => Object.assign(window, { tokenStore }))
</script>
