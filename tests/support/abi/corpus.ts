import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { root } from '../project/paths.ts'

export const corpusDir = process.env.ABI_CORPUS ? resolve(root, process.env.ABI_CORPUS) : undefined

export function corpusFiles(folder) {
  if (!corpusDir) return []
  return readdirSync(join(corpusDir, folder)).map((file) => ({
    file,
    path: join(corpusDir, folder, file),
    bytes: readFileSync(join(corpusDir, folder, file)),
  }))
}

export function corpusJson(path) {
  return JSON.parse(readFileSync(join(corpusDir, path), 'utf8'))
}

/** The ABIs that resolve, as plain JSON with any reply unwrapped. */
export function corpusAbis() {
  return corpusFiles('abis').map(({ file, bytes }) => {
    const json = JSON.parse(bytes.toString())
    return { file, bytes, abi: json.abi ?? json }
  })
}

/** The body of a recorded reply. */
export function replyBody(bytes) {
  const envelope = JSON.parse(bytes.toString())
  const text = envelope.text ?? envelope.body
  return envelope.json ?? (typeof text === 'string' ? JSON.parse(text) : envelope)
}
