export * from '@abi2ts/runtime/public'
