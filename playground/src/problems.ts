import { setDiagnostics } from '@codemirror/lint'
import { EditorView } from '@codemirror/view'
import { element } from './dom.ts'
import { counted } from './words.ts'
import type { Problem } from './worker/findings.ts'

const LABELS = { error: 'Error', warning: 'Warning', finding: 'Finding', note: 'Note' } as const

const UNDERLINES = { error: 'error', warning: 'warning', finding: 'warning', note: 'info' } as const

const MAX_SHOWN = 100

/**
 * Lists the problems, and underlines each in the editor. Each item of the list is a button that goes to the
 * problem's place.
 */
export function showProblems(list: HTMLElement, editor: EditorView, problems: readonly Problem[]): void {
  const shown = problems.slice(0, MAX_SHOWN)
  const underlines = shown
    .filter(({ line }) => line !== undefined)
    .map((problem) => ({
      ...rangeOf(editor, problem),
      severity: UNDERLINES[problem.severity],
      message: problem.message,
    }))
  editor.dispatch(setDiagnostics(editor.state, underlines))
  list.replaceChildren(...shown.map((problem) => itemOf(editor, problem)))
  const rest = problems.length - shown.length
  if (rest > 0) list.append(element('li', { className: 'rest' }, `and ${counted(rest, 'more problem')}`))
}

function itemOf(editor: EditorView, problem: Problem): HTMLElement {
  const { severity, line, message, rule, remedy } = problem
  const onclick = (): void => {
    const { from, to } = rangeOf(editor, problem)
    editor.dispatch({
      selection: { anchor: from, head: to },
      effects: EditorView.scrollIntoView(from, { y: 'center' }),
    })
    editor.focus()
  }
  const label = element('b', {}, LABELS[severity], line ? `, line ${line}` : '')
  const button = element('button', { type: 'button', onclick }, label, ' ', message)
  if (rule && remedy) button.append(element('span', {}, remedy, ' ', element('code', {}, rule)))
  return element('li', { className: `is-${severity}` }, button)
}

/** The range to underline: the string, word or character that starts at the problem's line and column. */
function rangeOf(
  { state: { doc } }: EditorView,
  { line = 1, column = 1 }: Problem,
): { from: number; to: number } {
  const row = doc.line(Math.min(line, doc.lines))
  const from = Math.min(row.from + column - 1, row.to)
  const token = /^(?:"[^"]*"?|\w+|.)?/.exec(doc.sliceString(from, Math.min(row.to, from + 200)))![0]
  return { from, to: from + token.length }
}
