export { noteNetwork } from './note-network.ts'
