import type { ChangeLevel } from '@abi2ts/core'
import { byId, element } from '../dom.ts'
import { createInput, setText } from '../editors.ts'
import { pickFile, readFile } from '../files.ts'
import { ask } from '../jobs.ts'
import { showProblems } from '../problems.ts'
import { counted } from '../words.ts'
import type { Comparison, Excerpt, ShownChange } from '../worker/compare.ts'

export interface CompareView {
  update(): void
  /** Sets the old ABI that goes with an example, unless the visitor has given their own. */
  suggest(name: string, text: string): void
  open(file: File): void
}

/** Access to the ABI in the page's main editor, which this view treats as the new version. */
export interface NewAbi {
  read(): { name: string; text: string }
  write(name: string, text: string): void
}

const LEVELS: Readonly<Record<ChangeLevel, { title: string; meaning: string }>> = {
  wire: { title: 'Wire', meaning: 'Stored rows or packed data no longer read the same' },
  source: { title: 'Source', meaning: 'The bytes are the same, but code may stop compiling or running' },
  safe: { title: 'Safe', meaning: 'Nothing that works today breaks' },
}

export function createCompareView(main: NewAbi): CompareView {
  const name = byId('old-name')
  const editor = createInput(byId('old'), 'Old ABI', (isReplacement) => {
    if (isReplacement) name.textContent = ''
    isVisitors = true
    update()
  })
  let isVisitors = false

  function setOld(file: string, text: string): void {
    name.textContent = file
    setText(editor, text)
    editor.scrollDOM.scrollTo(0, 0)
  }

  function adopt(file: string, text: string): void {
    setOld(file, text)
    isVisitors = true
    update()
  }

  function update(): void {
    const sources = { old: editor.state.doc.toString(), new: main.read().text }
    ask('compare', sources, show, (message) => showNotice(`No comparison: ${message}`))
  }

  function showNotice(text: string, verdict = 'Nothing compared', tone = ''): void {
    byId('changes').replaceChildren(element('p', { className: 'notice' }, text))
    showVerdict(verdict, tone)
  }

  function showVerdict(verdict: string, tone: string, detail = ''): void {
    byId('verdict').replaceChildren(element('b', {}, verdict), ' ', detail)
    byId('verdict').className = tone
  }

  function show(comparison: Comparison): void {
    const isEmpty = editor.state.doc.length === 0
    const isOldBroken = 'unreadable' in comparison && comparison.unreadable === 'old' && !isEmpty
    showProblems(byId('old-problems'), editor, isOldBroken ? [comparison.diagnostic] : [])
    if ('unreadable' in comparison) {
      showNotice(
        isEmpty
          ? 'Paste or open the ABI that is on chain now, to see what the new one would break.'
          : `No comparison until the error in the ${comparison.unreadable} ABI is mended.`,
      )
      return
    }
    const levels = comparison.levels.filter(({ changes }) => changes.count > 0)
    if (levels.length === 0) {
      showNotice('Edit either ABI to see what the edit would break.', 'No changes', 'safe')
    } else {
      byId('changes').replaceChildren(...levels.map(({ level, changes }) => levelSection(level, changes)))
      const gravest = levels[0]!.level
      const counts = levels.map(({ level, total }) => `${total.toLocaleString('en')} ${level}`)
      const sum = levels.reduce((all, { total }) => all + total, 0)
      const detail = `${counted(sum, 'change')}: ${counts.join(', ')}`
      showVerdict(gravest === 'safe' ? 'Not breaking' : 'Breaking', gravest, detail)
    }
    if (comparison.hasUnknownTypes) {
      const caveat =
        'A fault in one of the ABIs may leave a type unknown. What lies behind one is not compared.'
      byId('changes').prepend(element('p', { className: 'note warning' }, caveat))
    }
  }

  function open(file: File): void {
    readFile(file, adopt, (problem) => showProblems(byId('old-problems'), editor, [problem]))
  }

  pickFile(byId('open-old'), open)
  byId('copy-new').addEventListener('click', () => adopt(main.read().name, main.read().text))
  byId('swap').addEventListener('click', () => {
    const old = { name: name.textContent || 'mycontract.abi.json', text: editor.state.doc.toString() }
    adopt(main.read().name, main.read().text)
    main.write(old.name, old.text)
  })

  return {
    update,
    open,
    suggest(file, text) {
      if (editor.state.doc.length === 0) isVisitors = false
      if (!isVisitors) setOld(file, text)
    },
  }
}

function levelSection(level: ChangeLevel, changes: Excerpt<ShownChange>): HTMLElement {
  const { title, meaning } = LEVELS[level]
  const rest = changes.count - changes.first.length
  return element(
    'section',
    { className: level, ariaLabel: `${title} changes` },
    element('h3', {}, element('b', {}, title), ' ', meaning),
    element('ul', {}, ...changes.first.map(changeItem)),
    rest > 0 ? element('p', { className: 'note' }, `and ${counted(rest, 'more change')}`) : '',
  )
}

function changeItem({ path, message, affects: { first, count }, namesOne }: ShownChange): HTMLElement {
  const item = element('li', {}, element('code', {}, path), ' ', message)
  const rest = count > first.length ? ` and ${count - first.length} more` : ''
  const verb = namesOne ? 'Also affects' : 'Affects'
  if (count > 0) item.append(element('p', { className: 'note' }, `${verb} ${first.join(', ')}${rest}`))
  return item
}
