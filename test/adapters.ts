import type { ClientOptions } from '@apiq/core'

/** The adapters that every wire test runs on. */
export const adapters: [name: string, options: () => ClientOptions][] = [
  ["axios's own adapter", () => ({})],
]
