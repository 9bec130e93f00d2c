import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import { javascript } from '@codemirror/lang-javascript'
import { json } from '@codemirror/lang-json'
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language'
import { EditorState, type Extension } from '@codemirror/state'
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view'
import { tags } from '@lezer/highlight'

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--keyword)' },
  { tag: tags.string, color: 'var(--string)' },
  { tag: [tags.typeName, tags.function(tags.variableName)], color: 'var(--type)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--number)' },
  { tag: tags.comment, color: 'var(--muted)' },
])

const theme = EditorView.theme({
  '&': { height: '100%', fontSize: '12.5px' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.6' },
  '.cm-content': { padding: '8px 0', caretColor: 'var(--text) !important' },
  '.cm-gutters': { padding: '0 6px', border: 'none', background: 'var(--surface)', color: 'var(--muted)' },
  '.cm-tooltip': { border: '1px solid var(--line)', background: 'var(--surface)' },
})

// The Tab key is not bound to indenting, so that a keyboard user can leave the editor with it.
function create(parent: HTMLElement, label: string, extensions: Extension[]): EditorView {
  const shared = [lineNumbers(), theme, syntaxHighlighting(colours), keymap.of(defaultKeymap)]
  const attributes = EditorView.contentAttributes.of({ 'aria-label': label })
  return new EditorView({ parent, extensions: [shared, attributes, extensions] })
}

/**
 * Creates an editor for an ABI. `onEdit` is called for the visitor's edits, and not for `setText`. Its argument
 * says whether the edit replaced the whole text, as pasting another ABI does.
 */
export function createInput(
  parent: HTMLElement,
  label: string,
  onEdit: (isReplacement: boolean) => void,
): EditorView {
  return create(parent, label, [
    json(),
    history(),
    keymap.of(historyKeymap),
    placeholder('Paste an ABI, or a get_abi reply'),
    // The page handles dropped files. The editor would insert them at the pointer.
    EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
    EditorView.updateListener.of(({ docChanged, changes, transactions }) => {
      if (!docChanged || transactions.some((transaction) => transaction.isUserEvent('load'))) return
      let isReplacement = false
      changes.iterChangedRanges((from, to) => {
        isReplacement ||= to - from === changes.length
      })
      onEdit(isReplacement)
    }),
  ])
}

export function createOutput(parent: HTMLElement): EditorView {
  return create(parent, 'Generated module', [
    javascript({ typescript: true }),
    EditorState.readOnly.of(true),
    EditorView.lineWrapping,
    EditorView.theme({ '.cm-line': { paddingLeft: '7ch', textIndent: '-6ch' } }),
  ])
}

/**
 * Sets an editor's text. Only the part from the first difference on is replaced, so the reader keeps their
 * place.
 */
export function setText(view: EditorView, text: string): void {
  const old = view.state.doc.toString()
  let from = 0
  while (from < old.length && old[from] === text[from]) from++
  const changes = { from, to: old.length, insert: text.slice(from) }
  const transaction = view.state.update({ changes, userEvent: 'load' })
  // An editor that is out of sight would draw every inserted line, which takes seconds for a large module.
  if (view.inView) view.dispatch(transaction)
  else view.setState(transaction.state)
}

/** How many frames `scrollToLine` keeps the line at the top. That is about a second. */
const SETTLING_FRAMES = 60

/**
 * Scrolls the line at `position` to the top, and gives up as soon as `isWanted` returns false. The editor's own
 * `scrollIntoView` would also move the page.
 */
export function scrollToLine(view: EditorView, position: number, isWanted: () => boolean): void {
  // The heights of wrapped lines are estimates until they are drawn, and an editor that has just become visible
  // draws them some frames later. So the line can move several times after the first jump.
  let frames = SETTLING_FRAMES
  function jump(): void {
    if (!isWanted()) return
    const { top } = view.lineBlockAt(Math.min(position, view.state.doc.length))
    view.scrollDOM.scrollTop = top + view.documentPadding.top
    if (--frames > 0) requestAnimationFrame(jump)
  }
  requestAnimationFrame(jump)
}
