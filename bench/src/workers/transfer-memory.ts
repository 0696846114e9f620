import { createReadStream, openAsBlob } from 'node:fs'
import { mkdtemp, rm, truncate, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { ApiResponse } from '@apiq/core'
import { download } from '@apiq/node'
import { transportClient } from '../contestants.ts'
import { asWorker } from '../processes.ts'

const api = await transportClient()
const options = { timeout: 0, onUploadProgress() {}, onDownloadProgress() {} }

type Outcome = Promise<ApiResponse<{ size: number }>>

/** Each moves `size` bytes to or from `file`, which has that size. */
const transfers = {
  download: (url: string, file: string, size: number): Outcome =>
    download(api, `${url}/${size}`, file, options),
  'upload of a stream': (url: string, file: string): Outcome =>
    api.post(url, createReadStream(file), options),
  async 'upload of a file as multipart'(url: string, file: string): Outcome {
    const form = new FormData()
    form.append('file', await openAsBlob(file), 'file.bin')
    return api.post(url, form, options)
  },
}

export type Transfer = keyof typeof transfers

await asWorker(async ({ name, url, size }: { name: Transfer; url: string; size: number }) => {
  const folder = await mkdtemp(join(tmpdir(), 'apiq-bench-'))
  const move = async (bytes: number): Promise<void> => {
    const file = join(folder, `${bytes}`)
    await writeFile(file, '')
    await truncate(file, bytes)
    const response = await transfers[name](url, file, bytes)
    if (!response.success) throw response.error
    if (response.data.size < bytes) throw new Error(`only ${response.data.size} bytes arrived`)
  }
  try {
    // A small transfer first, so that loading the code is not counted.
    await move(1000)
    globalThis.gc!()
    const before = process.memoryUsage.rss()
    await move(size)
    return process.resourceUsage().maxRSS * 1024 - before
  } finally {
    await rm(folder, { recursive: true })
  }
})
