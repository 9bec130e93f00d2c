import abi2ts from 'abi2ts/vite'
import { defineConfig, type Plugin } from 'vite'
import { tsMorphPrinters } from '../scripts/build/ts-morph-printers.ts'

// tsdown and Vite each have their own copy of Rolldown's types.
const printers = (): Plugin[] => [tsMorphPrinters() as unknown as Plugin]

export default defineConfig({
  base: './',
  // For older targets, light-dark() becomes media queries, which the theme switch cannot change.
  build: { cssTarget: ['chrome123', 'firefox120', 'safari17.5'] },
  plugins: [abi2ts()],
  worker: { format: 'es', plugins: printers },
  optimizeDeps: {
    // Vite's scan does not enter workers, and would reload the page on finding these late.
    include: ['ts-morph', 'jsonc-parser', 'fastest-levenshtein'].map((name) => `@abi2ts/core > ${name}`),
    rolldownOptions: { plugins: printers() },
  },
})
