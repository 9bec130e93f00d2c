export * from '@abi2ts/vert'
