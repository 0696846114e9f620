import type { ClientOptions } from '@apiq/core'
import { nodeTransport } from '@apiq/node'

/** The adapters that every wire test runs on. */
export const adapters: [name: string, options: () => ClientOptions][] = [
  ["axios's own adapter", () => ({})],
  ['the Node transport', () => ({ adapter: nodeTransport() })],
]
