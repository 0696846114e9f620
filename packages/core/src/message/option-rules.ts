import { isEncoding } from './decode.ts'

/** What an option's value must be. */
export interface Rule {
  /** In words, for the error. */
  expected: string
  holds(value: unknown): boolean
}

const isFunction = (value: unknown): boolean => typeof value === 'function'
const isNumber = (value: unknown): value is number => typeof value === 'number' && !isNaN(value)
const fieldOf = (value: unknown, name: string): unknown => Object(value)[name]

const ofType = (expected: string, ...types: string[]): Rule => ({
  expected,
  holds: (value) => types.includes(typeof value),
})

const listOf = ({ expected, holds }: Rule): Rule => ({
  expected: `a list, each ${expected}`,
  holds: (value) => Array.isArray(value) && value.every(holds),
})

/** The rule, or a value that says there is none. */
const optional = ({ expected, holds }: Rule): Rule => ({
  expected,
  holds: (value) => !value || holds(value),
})

const text = ofType('a string', 'string')

export const callback: Rule = { expected: 'a function', holds: isFunction }

export const amount: Rule = {
  expected: 'a number from 0 up',
  holds: (value) => isNumber(value) && value >= 0,
}

/** `Infinity` counts as whole. */
export const count: Rule = {
  expected: 'a whole number from 1 up',
  holds: (value) => isNumber(value) && value >= 1 && Math.floor(value) === value,
}

export const target: Rule = {
  expected: 'a path, a URL or a RegExp',
  holds: (value) => typeof value === 'string' || value instanceof URL || value instanceof RegExp,
}

const rate: Rule = {
  expected: '{ limit, interval }, both above 0',
  holds(value) {
    const { limit, interval } = Object(value)
    return count.holds(limit) && Number.isFinite(limit) && Number.isFinite(interval) && interval > 0
  },
}

/** axios's types lack `response`, which its fetch adapter takes. */
export const RESPONSE_TYPES = 'json text arraybuffer blob stream document formdata response'.split(
  ' ',
)

const RULES = new Map<string, Rule>(
  Object.entries({
    url: text,
    baseURL: text,
    pathParams: ofType('an object', 'object'),
    method: text,
    alias: text,
    responseType: optional({
      expected: `one of ${RESPONSE_TYPES.join(', ')}`,
      holds: (value) => RESPONSE_TYPES.includes(value as string),
    }),
    timeout: amount,
    idleTimeout: amount,
    deadline: amount,
    maxQueued: amount,
    maxDelay: amount,
    cost: {
      expected: 'a finite number from 0 up',
      holds: (value) => amount.holds(value) && value !== Infinity,
    },
    attempts: count,
    maxAttemptsPerCall: count,
    simultaneousCalls: count,
    priority: { expected: 'a number', holds: isNumber },
    signal: optional({
      expected: 'an AbortSignal',
      holds: (value) => !!fieldOf(value, 'addEventListener'),
    }),
    middleware: listOf(callback),
    trustedOrigins: listOf({ expected: 'a URL', holds: (value) => /^\w+:\/\//.test(`${value}`) }),
    retry: ofType('a boolean or options', 'boolean', 'object'),
    delay: {
      expected: 'a number from 0 up, a list or a function',
      holds: (value) => isFunction(value) || [value].flat().every(amount.holds),
    },
    when: callback,
    isThrottled: callback,
    validateStatus: {
      expected: 'a function',
      holds: (value) => value === null || isFunction(value),
    },
    bigIntegers: optional({
      expected: "'bigint' or 'string'",
      holds: (value) => value === 'bigint' || value === 'string',
    }),
    responseEncoding: optional({
      expected: "the name of an encoding, such as 'windows-1252'",
      holds: isEncoding,
    }),
    printWarnings: ofType('a boolean', 'boolean'),
    reserve: amount,
    ratio: amount,
    idempotencyKey: ofType('a boolean or a string', 'boolean', 'string'),
    schema: {
      expected: 'a schema',
      holds: (value) => isFunction(value) || '~standard' in Object(value),
    },
    invalidates: {
      expected: `false or ${listOf(target).expected}`,
      holds: (value) => value === false || listOf(target).holds(value),
    },
    detach: ofType('a boolean', 'boolean'),
    fresh: {
      expected: "a boolean or 'preferred'",
      holds: (value) => typeof value === 'boolean' || value === 'preferred',
    },
    statuses: listOf(count),
    methods: listOf(text),
    limiter: optional({ expected: 'a limiter', holds: (value) => !!fieldOf(value, 'acquire') }),
    rateLimit: optional(rate),
  } satisfies Record<string, Rule>),
)

/** The options whose values are options too. */
const NESTED = new Set(['retry', 'budget'])

/** Throws an error that names the setting, unless `holds`. */
export const check = (name: string, value: unknown, expected: string, holds: unknown): void => {
  if (holds) return
  // Text may be a secret, so only its type is shown.
  const got = typeof value === 'number' || !value ? value : typeof value
  throw new TypeError(`${name} must be ${expected}, got ${got}`)
}

/** Throws on the first option that has a value it cannot have. `prefix` goes before its name. */
export const checkOptions = (options: Record<string, unknown>, prefix = ''): void => {
  for (const name in options) {
    const value = options[name]
    const rule = RULES.get(name)
    if (rule && value !== undefined) check(prefix + name, value, rule.expected, rule.holds(value))
    if (NESTED.has(name)) checkOptions(value as Record<string, unknown>)
  }
}
