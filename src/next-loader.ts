// Not a public entry: `withAbi2ts` gives Turbopack this file's path.
import { turbopackLoader } from '@abi2ts/unplugin'

const loader: (source: string) => Promise<string> = turbopackLoader

export default loader
