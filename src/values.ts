// Assets, names and times, as the strings and bigints that builders take and decoders return, and their JSON.
export * from '@abi2ts/runtime/values'
