export {
  addAssets,
  asset,
  assetFromUnits,
  assetSymbol,
  assetUnits,
  compareAssets,
  type Rounding,
  scaleAsset,
  subtractAssets,
} from './assets.ts'
export { type Json, toJson } from './json.ts'
export { isName, nameFromBigInt, nameToBigInt } from './names.ts'
export { fromDate, type TimeType, toDate } from './times.ts'
