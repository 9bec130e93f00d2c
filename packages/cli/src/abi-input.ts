import { type Abi, didYouMean, parseAbi } from '@abi2ts/core'
import { Abi2tsError } from '@abi2ts/runtime/errors'
import { isNetworkName, networks } from '@abi2ts/runtime/rpc'
import { quote } from '@abi2ts/text'
import { displayPath, fetchAbi, readAbiFile, readAbiStream, statOf } from '@abi2ts/workspace'
import { type Io, STDIN } from './io.ts'

/** An ABI that the command line names: a file, `-` for stdin, or `<network>:<account>`. */
export interface AbiInput {
  /** What messages call it. */
  name: string
  isFile: boolean
  load(): Promise<Abi>
}

/** Reads an argument of `--file`, which is a path, or `-` for stdin. */
export function fileInput(io: Io, path: string): AbiInput {
  if (path === '-') {
    const load = async (): Promise<Abi> => parseAbi(await readAbiStream(io.stdin, STDIN), { file: STDIN })
    return { name: STDIN, isFile: false, load }
  }
  const name = displayPath(io, path)
  return { name, isFile: true, load: async () => parseAbi(readAbiFile(io, path), { file: name }) }
}

export function abiInput(io: Io, argument: string, url: string[] | undefined): AbiInput {
  // A network's name has at least two letters, because one letter before a colon is a Windows drive.
  const [, network, account] = /^([\w-]{2,}):([^/\\]*)$/.exec(argument) ?? []
  if (network === undefined || statOf(io, argument)) return fileInput(io, argument)
  async function load(): Promise<Abi> {
    if (isNetworkName(network!)) return fetchAbi(account!, { network, url, env: io.env })
    const known = Object.keys(networks)
    const hint = didYouMean(network!, known) || ` The networks are ${known.join(', ')}.`
    throw new Abi2tsError(`${quote(argument)} is not a file, and ${quote(network!)} is not a network.${hint}`)
  }
  return { name: argument, isFile: false, load }
}
