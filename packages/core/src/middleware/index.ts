export { logger, type LogEntry, type LoggerOptions } from './logger.ts'
export { adaptiveConcurrency, type AdaptiveConcurrencyOptions } from './adaptive-concurrency.ts'
export { tabLimiter, type TabLimiterOptions } from './tab-limiter.ts'
