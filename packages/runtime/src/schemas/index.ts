export { createSchemas, type Schema } from './schemas.ts'
