import { isPlainObject } from '../request/copy.ts'
import { check } from '../request/validate.ts'

// Each takes options by name, as in `expectFunctions({ combine, split })`, and throws on the first
// that has a value it cannot have.

const expectEach = (options: object, expected: string, holds: (value: never) => boolean): void => {
  for (const [name, value] of Object.entries(options)) {
    check(name, value, expected, holds(value as never))
  }
}

export const expectFunctions = (options: object): void =>
  expectEach(options, 'a function', (value) => typeof value === 'function')

export const expectAmounts = (options: object): void =>
  expectEach(options, 'a number from 0 up', (value) => typeof value === 'number' && value >= 0)

export const expectCounts = (options: object): void =>
  expectEach(
    options,
    'a whole number from 1 up',
    (value) => value >= 1 && Math.floor(value) === value,
  )

export const expectNames = (options: object): void =>
  expectEach(
    options,
    'a list of names',
    (value: unknown) => Array.isArray(value) && value.every((name) => typeof name === 'string'),
  )

/** Gives the options back. Destructuring would take `cache(5000)` for a call with none. */
export const expectOptions = <Options>(options: Options): Options => {
  check('options', options, 'an object', isPlainObject(options))
  return options
}
