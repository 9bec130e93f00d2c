import { AbiError } from '@abi2ts/core'
import { eosio_token } from '../../fixtures/eosio.token.abi.json'
import { byId, element } from './dom.ts'
import { createInput, createOutput, setText } from './editors.ts'
import { EXAMPLES } from './examples.ts'
import { acceptFiles, download, editableText } from './files.ts'
import { startGenerator } from './generator.ts'
import { showProblems } from './problems.ts'
import { createSwitches } from './switches.ts'
import type { Outcome } from './worker.ts'

const picker = byId<HTMLSelectElement>('example')
const account = byId<HTMLInputElement>('account')
const copy = byId<HTMLButtonElement>('copy')
const save = byId<HTMLButtonElement>('download')
const readSwitches = createSwitches(byId('switches'))
const submit = startGenerator(show)
const output = createOutput(byId('output'))
const input = createInput(byId('input'), (isReplacement) => {
  if (isReplacement) setFile('mycontract.abi.json', '')
  regenerate()
})

let file = ''
let current: Outcome['module']

function setFile(name: string, example: string): void {
  file = name
  picker.value = example
  byId('input-name').textContent = name
}

function regenerate(): void {
  const options = { file, account: account.value.trim() || undefined, ...readSwitches() }
  submit({ source: input.state.doc.toString(), options })
}

function load(name: string, text: string, example = ''): void {
  setFile(name, example)
  account.value = ''
  setText(input, text)
  for (const editor of [input, output]) editor.scrollDOM.scrollTo(0, 0)
  regenerate()
}

function show({ module, diagnostics }: Outcome): void {
  current = module
  showProblems(byId('problems'), input, diagnostics)
  byId('output').classList.toggle('stale', !module)
  copy.disabled = !module
  save.disabled = !module
  if (!module) {
    byId('status').textContent = 'No module until the error is mended.'
    return
  }
  setText(output, module.code)
  account.placeholder = module.account
  byId('output-name').textContent = `${module.name}.ts`
  const warnings = `${diagnostics.length || 'no'} ${diagnostics.length === 1 ? 'warning' : 'warnings'}`
  byId('status').textContent = `${output.state.doc.lines - 1} lines, ${warnings}`
}

function loadExample(): void {
  const { file, text } = EXAMPLES.find((example) => example.file === picker.value)!
  load(file, text, file)
}

picker.append(
  ...EXAMPLES.map(({ label, file }) => element('option', { value: file }, label)),
  element('option', { value: '', disabled: true, hidden: true }, 'Your ABI'),
)
picker.addEventListener('change', loadExample)
account.addEventListener('input', regenerate)
byId('switches').addEventListener('change', regenerate)
byId('options').addEventListener('submit', (event) => event.preventDefault())

acceptFiles(async (dropped) => {
  try {
    load(dropped.name, await editableText(dropped))
  } catch (error) {
    if (!(error instanceof AbiError)) throw error
    const message = `${dropped.name}: ${error.diagnostic.message}`
    showProblems(byId('problems'), input, [{ severity: 'error', code: error.code, message }])
  }
})

save.addEventListener('click', () => current && download(`${current.name}.ts`, current.code))
copy.addEventListener('click', async () => {
  try {
    await navigator.clipboard.writeText(current?.code ?? '')
    copy.textContent = 'Copied'
    setTimeout(() => copy.replaceChildren('Copy'), 1500)
  } catch {
    byId('status').textContent = 'The browser did not allow copying. Use Download.'
  }
})

byId('theme').addEventListener('click', () => {
  const { style } = document.documentElement
  const isDark = style.colorScheme
    ? style.colorScheme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches
  style.colorScheme = isDark ? 'light' : 'dark'
})

const action = eosio_token.transfer([{ actor: 'alice', permission: 'active' }], {
  from: 'alice',
  to: 'bob',
  quantity: '1.0000 XPR',
  memo: 'thanks',
})
byId('demo').textContent = `// returns\n${JSON.stringify(action)}`

loadExample()
