import abi2ts from 'abi2ts/vite'
import { defineConfig, type Plugin } from 'vite'
import { tsMorphPrinters } from '../scripts/build/ts-morph-printers.ts'

// The cast is needed because tsdown and Vite each have their own copy of Rolldown's types.
const printers = (): Plugin[] => [tsMorphPrinters() as unknown as Plugin]

export default defineConfig({
  base: './',
  // For older browsers, Vite would turn light-dark() into media queries, which the theme button cannot change.
  build: { cssTarget: ['chrome123', 'firefox120', 'safari17.5'] },
  plugins: [abi2ts()],
  worker: { format: 'es', plugins: printers },
  optimizeDeps: {
    // Vite does not look for dependencies in workers at start-up. It would find these later, and reload the page.
    include: ['ts-morph', 'jsonc-parser', 'fastest-levenshtein'].map((name) => `@abi2ts/core > ${name}`),
    rolldownOptions: { plugins: printers() },
  },
})
