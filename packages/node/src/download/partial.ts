import { createReadStream, fstatSync, renameSync, rmSync, statSync } from 'node:fs'
import { mkdir, open, rm, type FileHandle } from 'node:fs/promises'
import { dirname } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { isDeepStrictEqual } from 'node:util'
import { ApiError } from '@apiq/core'
import { codingOf, type Coding } from '../reply/decompress.ts'
import { readSidecar, writeSidecar, type Sidecar } from './sidecar.ts'

/** What is known of the file on the server. Without a validator it cannot be resumed. */
export type Version = Partial<Omit<Sidecar, 'source'>>

export const overLimit = (limit: number): ApiError =>
  new ApiError('limit', `maxContentLength size of ${limit} exceeded`)

export const diskError = (cause: unknown): ApiError =>
  new ApiError('config', `cannot write the file: ${(cause as Error).message}`, { cause })

/** The files of a part, in the order in which they are removed. */
const SUFFIXES = ['.json', '.decoded', '']

const inodeAt = (path: string): number | undefined => statSync(path, { throwIfNoEntry: false })?.ino

/** The bytes of a download so far. They lie beside the target, so that a rename can replace it. */
export class PartialFile {
  size = 0
  /** The bytes that this download has written, those that it threw away included. */
  received = 0
  version: Version = {}
  readonly #target: string
  readonly #path: string
  /** Undefined for a download that is never resumed. */
  readonly #source: string | undefined
  /** The permissions of the file that is being replaced. */
  readonly #mode: number | undefined
  #handle: FileHandle | undefined
  /** False while what is on disk, if anything, is another download's. */
  #own = false

  /** Takes over what an earlier download of `source` left. It is synchronous to keep calls in order. */
  constructor(target: string, source: string | undefined) {
    this.#target = target
    this.#path = `${target}.apiq-part`
    this.#source = source
    const existing = statSync(target, { throwIfNoEntry: false })
    if (existing && !existing.isFile()) throw new Error(`${target} is not a regular file`)
    this.#mode = existing && existing.mode & 0o777

    const left = statSync(this.#path, { throwIfNoEntry: false })
    const sidecar = left && readSidecar(`${this.#path}.json`)
    if (sidecar && sidecar.source === source && left!.size <= (sidecar.total ?? Infinity)) {
      this.#own = true
      this.version = sidecar
      // A range must hold a byte, so a part that is whole asks for its last one again.
      this.size = Math.max(0, left!.size - Number(left!.size === sidecar.total))
    }
  }

  get resumable(): boolean {
    return this.size > 0 && this.version.validator !== undefined
  }

  /** As private as the target, and writable even if that is not, so that it can be resumed. */
  get #workingMode(): number {
    return (this.#mode ?? 0o666) | 0o600
  }

  /** Starts from nothing. The old sidecar goes first, so that no crash leaves it with new bytes. */
  async restart(version: Version): Promise<void> {
    this.#own = true
    await this.remove()
    await mkdir(dirname(this.#path), { recursive: true })
    this.#handle = await open(this.#path, 'wx', this.#workingMode)
    const source = this.#source
    const validator = source && version.validator
    this.version = { ...version, validator }
    if (validator) await writeSidecar(`${this.#path}.json`, { source, ...version, validator })
  }

  /** Opens what an earlier download left. False if that has changed while this one waited. */
  async reopen(): Promise<boolean> {
    if (this.#handle) return true
    this.#handle = await open(this.#path, 'r+').catch(() => undefined)
    return (
      !!this.#handle &&
      fstatSync(this.#handle.fd).size >= this.size &&
      isDeepStrictEqual(readSidecar(`${this.#path}.json`), this.version) &&
      !this.#isTakenOver()
    )
  }

  async append(chunk: Uint8Array): Promise<void> {
    const handle = this.#handle!
    for (let done = 0; done < chunk.length;) {
      const { bytesWritten } = await handle.write(chunk, done, chunk.length - done, this.size)
      done += bytesWritten
      this.size += bytesWritten
      this.received += bytesWritten
    }
  }

  /** Puts the whole file in the target's place, and gives its size. */
  async commit(decompress: boolean, limit: number, signal: AbortSignal): Promise<number> {
    const coding = decompress && this.size ? codingOf(this.version.encoding) : undefined
    const whole = coding ? `${this.#path}.decoded` : this.#path
    if (coding) await rm(whole, { force: true })
    const handle = coding ? await open(whole, 'wx', this.#workingMode) : this.#handle!
    const { ino } = fstatSync(handle.fd)
    let size: number
    try {
      size = coding ? await this.#decode(coding, handle, limit, signal) : this.size
      if (this.#mode !== undefined) await handle.chmod(this.#mode)
      // Without this, a power cut can leave the new name on a file with no data.
      await handle.sync()
    } finally {
      if (coding) await handle.close()
    }
    if (this.#isTakenOver()) this.#giveWay()
    await this.close()

    // Nothing waits from here on, so that no cancel can fail a call whose file is in place.
    signal.throwIfAborted()
    if (inodeAt(whole) !== ino) this.#giveWay()
    renameSync(whole, this.#target)
    this.#own = false
    for (const suffix of SUFFIXES) rmSync(this.#path + suffix, { force: true })
    return size
  }

  /** Whether another process has put a part of its own in the place of this one. */
  #isTakenOver(): boolean {
    return !!this.#handle && fstatSync(this.#handle.fd).ino !== inodeAt(this.#path)
  }

  #giveWay(): never {
    this.#own = false
    throw new Error(`another process is writing ${this.#target}`)
  }

  async #decode(
    coding: Coding,
    to: FileHandle,
    limit: number,
    signal: AbortSignal,
  ): Promise<number> {
    const [first] = await createReadStream(this.#path, { end: 0 }).toArray()
    let size = 0
    const write = async (chunks: AsyncIterable<Buffer>): Promise<void> => {
      for await (const chunk of chunks) {
        if ((size += chunk.length) > limit) throw overLimit(limit)
        await to.appendFile(chunk)
      }
    }
    try {
      await pipeline(createReadStream(this.#path), coding(first[0]).stream(), write, { signal })
    } catch (cause) {
      if (size > limit) throw overLimit(limit)
      if (signal.aborted || (cause as NodeJS.ErrnoException).syscall) throw cause
      await this.remove()
      throw new ApiError('network', `the body is not valid ${this.version.encoding}`, { cause })
    }
    return size
  }

  async close(): Promise<void> {
    await this.#handle?.close()
    this.#handle = undefined
  }

  /** After a failure: keeps the bytes only if a later download can go on from them. */
  async abandon(): Promise<void> {
    if (!this.#own || this.#isTakenOver()) return this.close()
    if (!this.resumable) return this.remove()
    await this.close()
    await rm(`${this.#path}.decoded`, { force: true })
  }

  async remove(): Promise<void> {
    this.size = 0
    this.version = {}
    await this.close()
    for (const suffix of SUFFIXES) await rm(this.#path + suffix, { force: true })
  }
}
