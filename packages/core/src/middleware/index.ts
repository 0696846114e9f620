export { logger, type LogEntry, type LoggerOptions } from './logger.ts'
