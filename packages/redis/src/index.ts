export { redisLimiter } from './limiter.ts'
export type { RedisLimiterOptions } from './options.ts'
