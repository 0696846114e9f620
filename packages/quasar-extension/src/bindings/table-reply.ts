import { ApiError, type ApiSuccess } from '@apiq/core'

/** Where a reply has its rows and its total. */
export interface TablePlaces<Row> {
  /**
   * A field of the body, with dots between levels, or a function of the response.
   * @default the body if it is a list, else 'rows'
   */
  rows?: string | ((response: ApiSuccess) => readonly Row[])
  /**
   * The number of rows on all pages: a field of the body, a header, or a function of the response.
   * @default { header: 'X-Total-Count' } if the body is a list, else 'total'
   */
  total?: string | { header: string } | ((response: ApiSuccess) => number)
}

type Place = string | { header: string } | ((response: ApiSuccess) => unknown)

function valueAt(place: Place, response: ApiSuccess): unknown {
  if (typeof place === 'function') return place(response)
  if (typeof place === 'string') {
    return place.split('.').reduce((value, field) => Object(value)[field], response.data)
  }
  // In a Content-Range, the total follows the slash.
  return response.headers[place.header.toLowerCase()]?.split('/').at(-1)
}

function describe(place: Place): string {
  if (typeof place === 'function') return 'where the function looks'
  if (typeof place === 'string') return `at "${place}"`
  return `in ${place.header}, which a server on another origin must expose`
}

/** The rows and the total of a reply, or the error that says which it lacks. */
export function readPage<Row>(
  response: ApiSuccess,
  places: TablePlaces<Row>,
): { rows: readonly Row[]; total: number } | ApiError {
  const { status, data } = response
  const isList = Array.isArray(data)
  const rowsPlace = places.rows ?? (isList ? () => data : 'rows')
  const totalPlace = places.total ?? (isList ? { header: 'X-Total-Count' } : 'total')
  const refuse = (message: string, cause?: unknown): ApiError =>
    new ApiError('validation', message, { status, data, cause })
  const lacks = (option: string, place: Place): ApiError =>
    refuse(`The reply has no ${option} ${describe(place)}. Set useTable's "${option}".`)

  try {
    const rows = valueAt(rowsPlace, response)
    if (!Array.isArray(rows)) return lacks('rows', rowsPlace)
    const total = valueAt(totalPlace, response)
    if (total == null) return lacks('total', totalPlace)
    if (!/^\d+$/.test(`${total}`))
      return refuse(
        `The total ${describe(totalPlace)} is not a whole number. Set useTable's "total".`,
      )
    return { rows, total: Number(total) }
  } catch (cause) {
    return refuse(`useTable could not read the reply: ${cause}`, cause)
  }
}
