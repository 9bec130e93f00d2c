// Contracts that are known only at run time.
export * from '@abi2ts/core/dynamic'
