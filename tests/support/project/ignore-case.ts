/**
 * Makes `fs` behave as a volume on macOS does: a name in any case finds the file, and a new file keeps its spelling.
 * As in Node.js there, `realpathSync` gives the caller's spelling back. The function uses nothing from outside itself, so
 * that its text can be preloaded into another process.
 */
export function ignoreCase(fs, separator = '/') {
  const { readdirSync, realpathSync } = fs
  const namesIn = (folder) => {
    try {
      return readdirSync(folder + separator)
    } catch {
      return []
    }
  }
  const stored = (path) =>
    typeof path !== 'string'
      ? path
      : path.split(separator).reduce((folder, name) => {
          const found = namesIn(folder).find((other) => other.toLowerCase() === name.toLowerCase())
          return folder + separator + (found ?? name)
        })
  for (const verb of ['chmod', 'lstat', 'mkdir', 'open', 'readdir', 'readFile', 'rm', 'stat', 'writeFile']) {
    const original = fs[`${verb}Sync`]
    fs[`${verb}Sync`] = (path, ...rest) => original(stored(path), ...rest)
  }
  const { renameSync } = fs
  fs.renameSync = (from, to) => renameSync(stored(from), stored(to))
  fs.realpathSync = (path) =>
    realpathSync(stored(path)) === stored(path) ? path : realpathSync(stored(path))
}
