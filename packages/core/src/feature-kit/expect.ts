import { isPlainObject } from '../message/copy.ts'
import { amount, callback, check, count, type Rule } from '../message/option-rules.ts'

// Each takes options by name, as in `expectFunctions({ combine, split })`, and throws on the first
// that has a value it cannot have.

const expectEach = (options: object, { expected, holds }: Rule): void => {
  for (const [name, value] of Object.entries(options)) {
    check(name, value, expected, holds(value))
  }
}

const names: Rule = {
  expected: 'a list of names',
  holds: (value) => Array.isArray(value) && value.every((name) => typeof name === 'string'),
}

export const expectFunctions = (options: object): void => expectEach(options, callback)
export const expectAmounts = (options: object): void => expectEach(options, amount)
export const expectCounts = (options: object): void => expectEach(options, count)
export const expectNames = (options: object): void => expectEach(options, names)

export const expectOptionalFunctions = (options: object): void => {
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined) expectFunctions({ [name]: value })
  }
}

/** Gives the options back. Destructuring would take `cache(5000)` for a call with none. */
export const expectOptions = <Options>(options: Options): Options => {
  check('options', options, 'an object', isPlainObject(options))
  return options
}
