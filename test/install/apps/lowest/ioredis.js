// The tests import `Redis` by name, which ioredis allows only from 5.2.5.
import { createRequire } from 'node:module'

export const Redis = createRequire(import.meta.url)('ioredis')
export const { Cluster } = Redis
