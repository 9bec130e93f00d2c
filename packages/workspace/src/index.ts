export { errorCode, FileError, messageOf, reasonOf } from './errors.ts'
export { type FetchAbiOptions, fetchAbi, fetchAbiReply } from './fetch.ts'
export {
  displayPath,
  isSameFile,
  readAbiFile,
  readAbiStream,
  readText,
  statOf,
  writeIfChanged,
} from './files.ts'
export { type Host, nodeHost } from './host.ts'
