import type { Abi } from '../abi.ts'
import type { ContractFacts } from '../options/facts.ts'
import type { SwitchName } from '../options/switches.ts'
import type { Contract } from '../resolve/model.ts'
import type { Module } from './module.ts'

/** What every emitter is given. A switch that another one implies is `true` here, as `codecs` is with `client`. */
export interface Context extends Record<SwitchName, boolean>, ContractFacts {
  abi: Abi
  contract: Contract
  module: Module
  account: string
  network?: string | undefined
}
