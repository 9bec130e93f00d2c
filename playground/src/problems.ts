import type { Diagnostic } from '@abi2ts/core'
import { setDiagnostics } from '@codemirror/lint'
import { EditorView } from '@codemirror/view'
import { element } from './dom.ts'

const LABELS = { error: 'Error', warning: 'Warning', note: 'Note' } as const

const MAX_SHOWN = 100

/** Lists diagnostics, underlines their places, and makes each a button that goes there. */
export function showProblems(
  list: HTMLElement,
  editor: EditorView,
  diagnostics: readonly Diagnostic[],
): void {
  const shown = diagnostics
    .slice(0, MAX_SHOWN)
    .map((diagnostic) => ({ ...diagnostic, ...rangeOf(editor, diagnostic) }))
  editor.dispatch(
    setDiagnostics(
      editor.state,
      shown
        .filter(({ line }) => line !== undefined)
        .map((problem) => ({
          ...problem,
          severity: problem.severity === 'note' ? 'info' : problem.severity,
        })),
    ),
  )
  list.replaceChildren(
    ...shown.map((problem) => {
      const { severity, line, message } = problem
      const onclick = (): void => {
        const { from, to } = rangeOf(editor, problem)
        editor.dispatch({
          selection: { anchor: from, head: to },
          effects: EditorView.scrollIntoView(from, { y: 'center' }),
        })
        editor.focus()
      }
      const label = element('b', {}, LABELS[severity], line ? `, line ${line}` : '')
      return element(
        'li',
        { className: severity },
        element('button', { type: 'button', onclick }, label, message),
      )
    }),
  )
}

/** The token that starts at the diagnostic's place. */
function rangeOf(
  { state: { doc } }: EditorView,
  { line = 1, column = 1 }: Diagnostic,
): { from: number; to: number } {
  const row = doc.line(Math.min(line, doc.lines))
  const from = Math.min(row.from + column - 1, row.to)
  const token = /^(?:"[^"]*"?|\w+|.)?/.exec(doc.sliceString(from, Math.min(row.to, from + 200)))![0]
  return { from, to: from + token.length }
}
