import type { ApiResponse } from '@apiq/core'
import type { Version } from './partial.ts'

type Headers = ApiResponse['headers']

/**
 * What `If-Range` may carry (RFC 9110, 13.1.5): a strong ETag or, with no ETag at all, a date that
 * is a second old, since a file can change twice within one.
 */
const validatorOf = ({ etag, date, 'last-modified': modified }: Headers): string | undefined => {
  if (etag) return etag.startsWith('W/') ? undefined : etag
  return Date.parse(date!) - Date.parse(modified!) >= 1000 ? modified : undefined
}

/** The version of the file that a whole reply holds. */
export const versionOf = (headers: Headers): Version => {
  const length = Number(headers['content-length'])
  return {
    validator: validatorOf(headers),
    total: length >= 0 ? length : undefined,
    encoding: headers['content-encoding'],
  }
}

/**
 * The length of the whole file, if a 206 reply goes on exactly where a partial file ends. Some
 * servers ignore `If-Range`, so the version is checked here too.
 */
export const continuation = (
  headers: Headers,
  offset: number,
  { validator, total, encoding }: Version,
): number | undefined => {
  const [, first, whole] = /^bytes (\d+)-\d+\/(\d+|\*)$/i.exec(headers['content-range'] ?? '') ?? []
  // A server may send less than was asked for, so a range is of no use without the whole length.
  const length = whole === '*' ? total : Number(whole)
  const current = headers.etag ?? headers['last-modified'] ?? validator
  const fits =
    Number(first) === offset &&
    length === (total ?? length) &&
    current === validator &&
    (headers['content-encoding'] ?? encoding) === encoding
  return fits ? length : undefined
}
