import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createApi, type ApiClient, type ClientOptions } from '@apiq/core'
import { nodeTransport, type TransportOptions } from '@apiq/node'
import { onTestFinished, vi } from 'vitest'
import { toLoopback } from './network.ts'

/** A client on a transport of its own, which resolves every name to loopback. */
export function clientOf(
  baseURL: string,
  transport?: TransportOptions,
  options?: ClientOptions,
): ApiClient {
  const adapter = nodeTransport({ dns: { lookup: toLoopback }, ...transport })
  onTestFinished(() => adapter.close())
  return createApi({ baseURL, adapter, ...options })
}

/** A folder that is removed when the test ends. */
export function tempFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'apiq-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** Waits until `check` stops throwing, for long enough on a busy machine. */
export const eventually = (check: () => unknown): Promise<unknown> =>
  vi.waitFor(check, { timeout: 10_000, interval: 10 })
