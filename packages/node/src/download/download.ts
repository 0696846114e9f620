import { lstatSync, realpathSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import {
  ApiError,
  failureResponse,
  successResponse,
  urlOf,
  type ApiClient,
  type ApiRequest,
  type ApiResponse,
  type CallConfig,
  type Middleware,
} from '@apiq/core'
import { findHeader } from '../http/headers.ts'
import { maxContentLengthOf } from '../reply/limit.ts'
import { diskError } from './errors.ts'
import { PartialFile } from './partial.ts'
import { sourceOf } from './sidecar.ts'
import { transfer } from './transfer.ts'

/** The options of any call. `onDownloadProgress` and `maxContentLength` count the whole file. */
export interface DownloadOptions extends Omit<
  CallConfig,
  'url' | 'responseType' | 'schema' | 'validateStatus'
> {
  /**
   * How many times in a row a GET is resumed without making progress. 0 turns resuming off.
   * @default 5
   */
  resumes?: number
}

/** The `data` of a download. */
export interface Downloaded {
  /** The absolute path of the file. */
  path: string
  /** Its size in bytes. */
  size: number
}

/** The targets that are being written. The file system is one for all clients, so this is too. */
const busyTargets = new Set<string>()

/**
 * Downloads to a file, as one call of `api`. It resumes after a dropped connection, and the file
 * appears only when it is whole. Like any call it never rejects.
 * @example const { success } = await download(api, '/exports/2026.csv', 'data/2026.csv')
 */
export const download = async (
  api: ApiClient,
  url: string | URL,
  file: string | URL,
  { resumes = 5, middleware = [], ...conf }: DownloadOptions = {},
): Promise<ApiResponse<Downloaded>> => {
  let saving: Promise<ApiResponse> | undefined
  const toFile: Middleware = (request, next) => {
    saving = save(request, next, file, resumes)
    return saving
  }
  const response = await api.call({
    ...conf,
    url,
    responseType: 'stream',
    middleware: [middleware, toFile].flat(),
  })
  // A cancelled call settles at once, when its files may still be open.
  const saved = await saving
  if (response.success && !saved?.success) {
    const reason = new ApiError('middleware', 'a middleware answered, so no file was written')
    return failureResponse(response.config, reason, response)
  }
  return response as ApiResponse<Downloaded>
}

const refuse = (message: string): never => {
  throw new ApiError('config', message)
}

const checkRequest = (request: ApiRequest, resumes: number): void => {
  // Written so that NaN is refused too.
  if (!(resumes >= 0)) refuse('resumes must be a number from 0 up')
  if (findHeader(request.headers, 'range')) refuse('download sets the Range header itself')
}

/** The absolute path to write to. Throws if `file` names no file. */
const resolveTarget = (file: string | URL): string => {
  const isPathOrFileUrl = typeof file === 'string' ? file !== '' : file?.protocol === 'file:'
  if (!isPathOrFileUrl) refuse('file must be a path or a file: URL')
  if (/[/\\]$/.test(`${file}`)) refuse(`${file} names a folder, and not a file`)
  const path = typeof file === 'string' ? resolve(file) : fileURLToPath(file)
  // A rename would replace a link, and not the file that it points at.
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()
  return isLink ? realpathSync(path) : path
}

/** Marks the target as being written, and gives its path. Throws if it is so already. */
const claimTarget = (file: string | URL): string => {
  const path = resolveTarget(file)
  if (busyTargets.has(path)) refuse(`another download is writing ${path}`)
  busyTargets.add(path)
  return path
}

const save = async (
  request: ApiRequest,
  next: Parameters<Middleware>[1],
  file: string | URL,
  resumes: number,
): Promise<ApiResponse> => {
  const isGet = request.method === 'get'
  let path: string | undefined
  let part: PartialFile | undefined
  let response: ApiResponse | undefined
  try {
    checkRequest(request, resumes)
    path = claimTarget(file)
    // Ranges are defined for GET alone, and another method may not be safe to repeat.
    part = new PartialFile(path, isGet ? sourceOf(urlOf(request)) : undefined)
    response = await transfer(request, next, part, isGet ? resumes : 0)
    if (!response.success) return response
    const decompress = request.decompress !== false
    const size = await part.commit(decompress, maxContentLengthOf(request), request.signal!)
    const timing = { ...response.timing, bytesReceived: part.received }
    return successResponse(request, { ...response, timing, data: { path, size } })
  } catch (error) {
    const reason = error instanceof ApiError ? error : diskError(error)
    return failureResponse(request, reason, { ...response, data: undefined })
  } finally {
    // The outcome says more than a failure to tidy up after it would.
    await part?.abandon().catch(() => {})
    if (path !== undefined) busyTargets.delete(path)
  }
}
