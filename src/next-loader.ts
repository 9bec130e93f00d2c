// This is not a public entry. `withAbi2ts` gives Turbopack the path of this file, to run as a loader.
import { turbopackLoader } from '@abi2ts/unplugin'

const loader: (source: string) => Promise<string> = turbopackLoader

export default loader
