import { printable } from '@abi2ts/text'
import { copyOnClick } from '../copy.ts'
import { byId, element } from '../dom.ts'
import { ask } from '../jobs.ts'
import { createBytes } from '../try/bytes.ts'
import { type Draft, draftFor } from '../try/draft.ts'
import { createDraftEditor } from '../try/editor.ts'
import type { Form } from '../try/form.ts'
import { createPicker, targetKey } from '../try/picker.ts'
import { counted } from '../words.ts'
import type { Project } from '../worker/module.ts'
import type { Fault, Opened, Packed, Target, Unpacked } from '../worker/trial.ts'

export interface TryView {
  update(project: Project): void
  /** Forgets what was typed into the forms. Call it when another contract is loaded. */
  reset(): void
}

const MAX_CALL_SHOWN = 20_000
const MAX_FAULTS_LISTED = 5

/**
 * `onUnusable` is called when there is nothing to try, because the ABI has an error or has no actions or
 * tables.
 */
export function createTryView(onUnusable: () => void): TryView {
  const hexBox = byId<HTMLTextAreaElement>('hex')
  const copyCall = byId<HTMLButtonElement>('copy-call')
  const copyHex = byId<HTMLButtonElement>('copy-hex')
  const editor = createDraftEditor(byId('fields'), () => {
    showUnpacked(undefined)
    check()
  })
  const showBytes = createBytes(byId('bytes'), byId('fields'), editor.focus)
  const showTargets = createPicker((target) => {
    wanted = target
    showUnpacked(undefined)
    open()
  })

  const drafts = new Map<string, Draft>()
  let project: Project
  let wanted: Target | undefined
  /**
   * The action or table that the worker has open. It is `undefined` while the worker opens another, so that
   * late answers about the old one are dropped.
   */
  let subject: { key: string; form: Form } | undefined
  let packed: Packed | undefined
  let isHexWaiting = false

  function open(): void {
    subject = undefined
    byId('try').ariaBusy = 'true'
    ask('open', { project, wanted }, onOpened, (message) => showNotice(`Nothing to try: ${message}`))
  }

  function onOpened({ targets, target, form, summary }: Opened): void {
    showTargets(targets, target)
    if (!target || !form) {
      showNotice('This ABI has no actions or tables.')
      return
    }
    const key = targetKey(target)
    subject = { key, form }
    showNotice('')
    byId('summary').replaceChildren(
      ...withCode(summary ?? (target.section === 'tables' ? 'A row of the table' : '')),
    )
    byId('call-section').hidden = target.section === 'tables'
    fill(draftFor(form, form.root, drafts.get(key)))
    if (isHexWaiting) unpack()
  }

  function showNotice(text: string): void {
    byId('try-notice').textContent = text
    byId('trial').hidden = text !== ''
    byId('try-status').hidden = text !== ''
    if (!text) return
    byId('try').ariaBusy = null
    onUnusable()
  }

  function fill(draft: Draft): void {
    drafts.set(subject!.key, draft)
    editor.show(subject!.form, draft)
    check()
  }

  function check(): void {
    const asked = subject
    if (!asked) return
    byId('try').ariaBusy = 'true'
    const show = (result: Packed | { faults: readonly Fault[] }): void => {
      if (subject === asked) showResult(result)
    }
    ask('check', drafts.get(asked.key)!, show, (message) => show({ faults: [{ path: [], message }] }))
  }

  function showResult(result: Packed | { faults: readonly Fault[] }): void {
    const faults = 'faults' in result ? result.faults : []
    const elsewhere = editor.showFaults(faults).slice(0, MAX_FAULTS_LISTED)
    byId('other-faults').replaceChildren(
      ...elsewhere.map((text) => element('p', { className: 'fault' }, text)),
    )
    packed = 'faults' in result ? undefined : result
    copyCall.disabled = copyHex.disabled = !packed
    byId('try').ariaBusy = null
    byId('try-status').className = packed ? 'status' : 'status error'
    byId('try-status').textContent = packed
      ? `Valid, ${counted(packed.hex.length / 2, 'byte')}`
      : `${counted(faults.length, 'fault')} to mend`

    // While the form has faults, the last valid result stays on the page, dimmed. Otherwise the page would jump
    // during typing.
    const output = byId('outputs')
    const isSameTarget = output.dataset.target === subject!.key
    output.dataset.target = subject!.key
    for (const id of ['call', 'bytes']) byId(id).classList.toggle('stale', !packed)
    byId('bytes').inert = !packed
    if (!packed && isSameTarget) return
    const call = packed?.call ?? ''
    showCall(call.length > MAX_CALL_SHOWN ? `${call.slice(0, MAX_CALL_SHOWN)}\n…` : call)
    showBytes(packed ?? { call, hex: '', spans: [] })
  }

  function unpack(): void {
    const asked = subject
    isHexWaiting = !asked
    if (!asked) return
    const text = hexBox.value
    const show = (result: Unpacked): void => {
      if (subject !== asked || hexBox.value !== text) return
      showUnpacked(result)
      if (result.draft) fill(result.draft)
    }
    if (text.trim()) ask('unpack', text, show, (message) => show({ message }))
    else showUnpacked(undefined)
  }

  function showUnpacked(result: Unpacked | undefined): void {
    const isRefused = result && !result.draft
    byId('hex-note').textContent = result?.message ?? ''
    byId('hex-note').className = isRefused ? 'fault' : result?.isExact ? 'note' : 'note warning'
    hexBox.ariaInvalid = isRefused ? 'true' : null
  }

  hexBox.addEventListener('input', unpack)
  byId('unpack').addEventListener('click', unpack)
  copyOnClick(copyCall, () => packed?.call ?? '')
  copyOnClick(copyHex, () => packed?.hex ?? '')

  return {
    update(next) {
      project = next
      open()
    },
    reset() {
      drafts.clear()
      subject = wanted = undefined
      byId('outputs').dataset.target = ''
      showUnpacked(undefined)
    },
  }
}

/** Shows the builder call. Each line gets its own indent, so that a long line wraps under its own start. */
function showCall(call: string): void {
  const lines = call.split(/(?<=\n)/).map((text) => {
    const line = element('span', {}, text)
    line.style.setProperty('--indent', `${text.search(/[^ ]|$/) + 2}ch`)
    return line
  })
  byId('call').replaceChildren(...lines)
}

/** Turns the parts of a summary that are in backticks, which are the names of fields, into `code` elements. */
function withCode(summary: string): (Node | string)[] {
  return printable(summary)
    .split(/`([^`]+)`/)
    .map((part, at) => (at % 2 === 1 ? element('code', {}, part) : part))
    .filter(Boolean)
}
