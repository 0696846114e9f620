import { unflatten } from 'devalue'
import type { App } from 'vue'
import { PAYLOAD_ID, PAYLOAD_VERSION, payloadKey } from './payload.ts'

function readReplies(text: string): Record<string, unknown[]> {
  try {
    const { v, replies } = JSON.parse(text)
    if (v === PAYLOAD_VERSION && replies) return replies
  } catch {
    // A page that was cut short still works, since each read then asks for itself.
  }
  console.warn('apiq: hydratePayload got text that collectPayload of this version did not write.')
  return {}
}

/**
 * Call this in the browser, before the mount. It hands the server's replies to the components that
 * hydrate. `text` is the result of `payload.toText()`. By default, it is read from the element of
 * `payload.toScript()`.
 * @example hydratePayload(app)
 */
export function hydratePayload(
  app: App,
  text: string | null | undefined = document.getElementById(PAYLOAD_ID)?.textContent,
): void {
  if (!text) return
  const replies = readReplies(text)
  app.provide(payloadKey, {
    find: (key) => (Array.isArray(replies[key]) ? unflatten(replies[key]) : undefined),
  })
}
