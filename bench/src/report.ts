/** Prints a titled Markdown table, whose first row is the header. */
export function printTable(title: string, rows: string[][]): void {
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)))
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column]!)).join(' | ')} |`
  const [header, ...body] = rows.map(line)
  console.log(
    ['', `## ${title}`, '', header, line(widths.map((width) => '-'.repeat(width))), ...body].join(
      '\n',
    ),
  )
}

export const times = (ratio: number): string => `${ratio.toFixed(2)}×`

/** A ratio beside the most that it should be. */
export const against = (ratio: number, most: number): string =>
  `${times(ratio)} (target at most ${most}×: ${ratio <= most ? 'met' : 'MISSED'})`
