import type { ApiResponse } from '@apiq/core'
import { styleText } from 'node:util'

/** The table of results, with the reason for each failure below it. Colour goes only to a terminal. */
export function resultTable(responses: readonly ApiResponse[]): string {
  const rows = [
    ['alias', 'status', 'attempts', 'time'],
    ...responses.map(({ alias, status, error, attempts, timing }) => [
      alias ?? '',
      error && error.kind !== 'http' ? error.kind : `${status}`,
      `${attempts}`,
      `${Math.round(timing.total - timing.queued)} ms`,
    ]),
  ]
  const widths = rows.reduce<number[]>(
    (most, row) => row.map((cell, column) => Math.max(cell.length, most[column] ?? 0)),
    [],
  )
  const lines = rows.map((row, index) => {
    const line = row
      .map((cell, column) =>
        column < 2 ? cell.padEnd(widths[column]!) : cell.padStart(widths[column]!),
      )
      .join('  ')
    return styleText(index === 0 ? 'bold' : responses[index - 1]!.success ? 'green' : 'red', line)
  })
  const reasons = responses
    .filter(({ error }) => error)
    .map(({ alias, info }) => `${alias}: ${info}`)
  return [...lines, ...(reasons.length ? ['', ...reasons] : [])].join('\n')
}
