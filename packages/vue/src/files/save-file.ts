import {
  ApiError,
  failureResponse,
  type ApiClient,
  type ApiResponse,
  type CallConfig,
  type Middleware,
} from '@apiq/core'
import { nameInUrl, namesInHeader, safeName } from './file-name.ts'

/** Any option of a call, such as `onDownloadProgress` or `signal`, and these. */
export interface SaveFileOptions extends Omit<CallConfig, 'url' | 'responseType' | 'schema'> {
  /**
   * The name to save under.
   * @default the name in `Content-Disposition`, else the end of the URL, else 'download'
   */
  filename?: string
  /**
   * Fails the download when no byte has arrived for this many milliseconds. It replaces the
   * client's `timeout`.
   * @default 60000
   */
  idleTimeout?: number
}

/** A browser reads the blob some time after the click, and does not say when. */
const URL_LIFETIME = 10_000

function handToBrowser(file: File): void {
  const url = URL.createObjectURL(file)
  Object.assign(document.createElement('a'), { href: url, download: file.name }).click()
  setTimeout(() => URL.revokeObjectURL(url), URL_LIFETIME)
}

const onlyInBrowser: Middleware = async (request, next) => {
  if (typeof document !== 'undefined') return next(request)
  const message = 'saveFile needs a browser. In Node, use download from @apiq/node'
  return failureResponse(request, new ApiError('config', message))
}

/**
 * Downloads through the client, with its token, and has the browser save the file. Like any call
 * it never rejects, and a failure saves nothing.
 * @example await saveFile(api, '/report', { onDownloadProgress: ({ progress }) => show(progress) })
 */
export async function saveFile(
  api: ApiClient,
  path: string | URL,
  { filename, idleTimeout = 60_000, ...conf }: SaveFileOptions = {},
): Promise<ApiResponse<File>> {
  const response = await api.call<Blob>({
    ...conf,
    url: path,
    idleTimeout,
    responseType: 'blob',
    middleware: [onlyInBrowser, ...(conf.middleware ?? [])],
  })
  if (!response.success) return response

  const { data, headers, url } = response
  const names = [filename, ...namesInHeader(headers['content-disposition']), nameInUrl(url)]
  const name = names.map((name) => safeName(name)).find(Boolean) ?? 'download'
  const file = new File([data], name, { type: headers['content-type'] })
  handToBrowser(file)
  return Object.assign(response, { data: file })
}
