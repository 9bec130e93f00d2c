// node-fetch is installed only under `tests`, so the tests in `packages` import it through this file.
export { default as nodeFetch } from 'node-fetch'
