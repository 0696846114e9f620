// What an app imports. The package's main export is the index script, which runs in the CLI.
export {
  cookieSession,
  cookieTokens,
  type CookieSessionOptions,
  type CookieTokensOptions,
} from './bindings/cookie-sign-in.ts'
export { ApiUploader, type ApiUploaderProps, type UploadResult } from './bindings/uploader.ts'
export type { TableQuery } from './bindings/table-query.ts'
export { useTable, type UseTable, type UseTableOptions } from './bindings/use-table.ts'
