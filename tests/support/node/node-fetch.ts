// Only this folder's package depends on node-fetch.
export { default as nodeFetch } from 'node-fetch'
