import { eosio_token } from '../../fixtures/eosio.token.abi.json'
import { createAbiPane } from './abi-pane.ts'
import { byId, element } from './dom.ts'
import { createInput, setText } from './editors.ts'
import { EXAMPLES, type Example } from './examples.ts'
import { acceptDrops, pickFile, readFile } from './files.ts'
import { ask } from './jobs.ts'
import { showProblems } from './problems.ts'
import { createSwitches } from './switches.ts'
import { createTabs } from './tabs.ts'
import { createCompareView } from './views/compare.ts'
import { createModuleView } from './views/module.ts'
import { createTryView } from './views/try.ts'
import type { Outcome, Project } from './worker/module.ts'

const picker = byId<HTMLSelectElement>('example')
const account = byId<HTMLInputElement>('account')
const readSwitches = createSwitches(byId('switches'))
const input = createInput(byId('input'), 'ABI', (isReplacement) => {
  if (isReplacement) setFile('mycontract.abi.json')
  regenerate()
})
const abiPane = createAbiPane(input)
const moduleView = createModuleView()
const tryView = createTryView(abiPane.unfold)
const compareView = createCompareView({
  read: () => ({ name: file, text: input.state.doc.toString() }),
  // This text is another version of the same contract, so the account and what was typed into the forms are
  // kept.
  write(name, text) {
    setFile(name)
    setText(input, text)
    regenerate()
  },
})

let file = ''
let example: Example | undefined
let panel = 'module'

function setFile(name: string, chosen?: Example): void {
  file = name
  example = chosen
  picker.value = example ? name : ''
  byId('input-name').textContent = name
  if (!example) compareView.suggest('', '')
}

function project(): Project {
  const options = {
    file,
    account: account.value.trim() || example?.account,
    name: example?.name,
    ...readSwitches(),
  }
  return { source: input.state.doc.toString(), options }
}

function regenerate(): void {
  ask('generateModule', project(), show, (message) => show({ problems: [{ severity: 'error', message }] }))
  updatePanel()
}

/** Updates Try or Compare if it is the view being shown. A hidden view does no work. */
function updatePanel(): void {
  if (panel === 'try') tryView.update(project())
  if (panel === 'compare') compareView.update()
}

function show(outcome: Outcome): void {
  showProblems(byId('problems'), input, outcome.problems)
  moduleView.show(outcome)
  if (outcome.module) account.placeholder = outcome.module.account
}

function load(name: string, text: string, chosen?: Example): void {
  setFile(name, chosen)
  account.value = ''
  setText(input, text)
  abiPane.reset()
  moduleView.reset()
  tryView.reset()
  regenerate()
}

function loadExample(): void {
  const chosen = EXAMPLES.find(({ file }) => file === picker.value)!
  const { file, text, old } = chosen
  compareView.suggest(old?.file ?? file, old?.text ?? text)
  load(file, text, chosen)
}

function open(picked: File): void {
  readFile(picked, load, (problem) => {
    showProblems(byId('problems'), input, [problem])
    if (panel === 'try') abiPane.unfold()
  })
}

picker.append(
  ...EXAMPLES.map(({ label, file }) => element('option', { value: file }, label)),
  element('option', { value: '', disabled: true, hidden: true }, 'Your ABI'),
)
picker.addEventListener('change', loadExample)
account.addEventListener('input', regenerate)
byId('switches').addEventListener('change', regenerate)
byId('options').addEventListener('submit', (event) => event.preventDefault())
pickFile(byId('open'), open)
acceptDrops((dropped, target) =>
  byId('compare').contains(target) && !byId('abi').contains(target)
    ? compareView.open(dropped)
    : open(dropped),
)

createTabs(byId('tabs'), (selected) => {
  panel = selected
  abiPane.moveTo(panel)
  if (panel === 'module') moduleView.reveal()
  updatePanel()
})

// The site sets this when it builds the playground. On its own, the playground has no manual to link to.
const manualUrl: string | undefined = import.meta.env.VITE_MANUAL_URL
if (manualUrl) byId('theme').before(element('a', { href: manualUrl }, 'Manual'))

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
