import { printable } from '@abi2ts/text'
import { element } from '../dom.ts'
import { counted } from '../words.ts'
import { type Draft, type DraftOf, draftFor } from './draft.ts'
import { type Control, type Form, type Leaf, MAX_VALUES, type Path } from './form.ts'
import { pathKey, pathText } from './paths.ts'

/** One field on the page. An optional's switch, or a variant's menu, is in the same row as its value. */
export interface Row {
  /** The control to mark as invalid when the field has a fault. */
  control: HTMLElement | undefined
  fault: HTMLElement
  /** Whether the value is too large for the form. `fault` then says so already, and must not be overwritten. */
  isMissing: boolean
}

export interface Rendered {
  node: HTMLElement
  /** The rows, by the `pathKey` of the path that `validate` reports for each. */
  rows: Map<string, Row>
  /** Whether some rows were left out because of the limit. */
  isCut: boolean
}

export interface Listener {
  /** Called when a value has changed, and nothing needs to be redrawn. */
  onEdit(): void
  /** Called when the rows must be redrawn. If `focus` is given, the focus should then move to that field. */
  onReshape(focus?: Path): void
}

/**
 * Where a value is in the form. `faultPath` is the same place as `validate` reports it, with an extra step `1`
 * for the value of each variant on the way.
 */
interface Place {
  path: Path
  faultPath: Path
}

/** The parts of a row that the code for each kind of type fills in. */
interface Parts {
  row: Row
  path: Path
  controls: HTMLElement
  children: HTMLElement
}

/** Deeper fields are not indented, or they would have no width left. */
const MAX_INDENTS = 6

/**
 * A variant's menu counts against the limit of rows, because drawing this many options takes as long as drawing
 * a row.
 */
const OPTIONS_PER_ROW = 50

/** Draws the first `limit` rows of a draft. The controls write what the visitor enters straight into the draft. */
export function renderFields(form: Form, root: Draft, limit: number, listener: Listener): Rendered {
  const rows = new Map<string, Row>()
  let room = limit
  let isCut = false
  let serial = 0

  function hasRoom(): boolean {
    isCut ||= room <= 0
    return !isCut
  }

  function field(type: string, draft: Draft, place: Place, remove?: HTMLElement): HTMLElement {
    const { path } = place
    room--
    const id = `field-${serial++}`
    const fault = element('p', { className: 'fault', id: `${id}-fault` })
    const row: Row = { control: undefined, fault, isMissing: false }
    const controls = element('div', { className: 'controls' })
    const children = element('div', { className: path.length > MAX_INDENTS ? '' : 'children' })
    addValue({ row, path, controls, children }, type, draft, place.faultPath)
    if (remove) controls.append(remove)

    const name = element('span', {}, pathText(path.slice(-1)))
    const label = element('label', {}, name, element('code', { title: printable(type) }, printable(type)))
    if (row.control && !(row.control instanceof HTMLButtonElement)) {
      row.control.id = id
      label.htmlFor = id
    }
    const line = element('div', { className: 'row' }, label, controls, fault)
    line.dataset.path = pathKey(path)
    // The outermost struct needs no row of its own. Only its fields are shown.
    line.hidden = path.length === 0 && draft.kind === 'struct'
    if (children.hasChildNodes() && path.length > 0)
      Object.assign(children, { role: 'group', ariaLabel: pathText(path) })
    else children.className = ''
    return element('div', {}, line, children)
  }

  function addValue(parts: Parts, type: string, draft: Draft, faultPath: Path): void {
    const control = form.controls.get(type)!
    const { row, path, children } = parts
    rows.set(pathKey(faultPath), row)
    if (draft.kind === 'missing') {
      row.isMissing = true
      row.fault.textContent = Number.isFinite(control.size)
        ? `Too large or too deep to fill in: a form holds ${counted(MAX_VALUES, 'value')}.`
        : 'No value can be given: this type must hold itself, or nests too deep.'
    } else if (control.kind === 'leaf') {
      if (control.input !== 'unknown')
        addControl(parts, '', leafInput(control, draft as DraftOf<'leaf'>, listener))
    } else if (control.kind === 'struct') {
      const { fields } = draft as DraftOf<'struct'>
      for (const [name, type] of control.fields) {
        if (!hasRoom()) break
        children.append(
          field(type, fields.get(name)!, { path: [...path, name], faultPath: [...faultPath, name] }),
        )
      }
    } else if (control.kind === 'array') addArray(parts, control, draft as DraftOf<'array'>, faultPath)
    else if (control.kind === 'optional') addOptional(parts, control, draft as DraftOf<'optional'>, faultPath)
    else addVariant(parts, control, draft as DraftOf<'variant'>, faultPath)
  }

  function addArray(
    parts: Parts,
    { item, length }: Extract<Control, { kind: 'array' }>,
    { items }: DraftOf<'array'>,
    faultPath: Path,
  ): void {
    const { path, controls, children } = parts
    controls.append(element('span', { className: 'count' }, counted(items.length, 'item')))
    function add(): void {
      const place = [...path, items.length]
      items.push(draftFor(form, item, undefined, place))
      listener.onReshape(place)
    }
    if (length === undefined)
      addControl(parts, 'Add to', element('button', { type: 'button', onclick: add }, 'Add'))
    for (let at = 0; at < items.length && hasRoom(); at++) {
      const place = { path: [...path, at], faultPath: [...faultPath, at] }
      const onclick = (): void => {
        items.splice(at, 1)
        listener.onReshape(path)
      }
      const ariaLabel = `Remove ${pathText(place.path)}`
      const remove = element(
        'button',
        { type: 'button', className: 'remove', ariaLabel, title: 'Remove', onclick },
        '×',
      )
      children.append(field(item, items[at]!, place, length === undefined ? remove : undefined))
    }
  }

  function addOptional(
    parts: Parts,
    { value, isExtension }: Extract<Control, { kind: 'optional' }>,
    draft: DraftOf<'optional'>,
    faultPath: Path,
  ): void {
    const toggle = element('input', { type: 'checkbox', role: 'switch', checked: draft.isGiven })
    toggle.addEventListener('change', () => {
      draft.isGiven = toggle.checked
      if (draft.isGiven) draft.value = draftFor(form, value, draft.value, parts.path)
      listener.onReshape()
    })
    addControl(parts, isExtension ? 'Include' : 'Give', toggle)
    if (draft.isGiven) addValue(parts, value, draft.value!, faultPath)
    else parts.controls.append(element('span', { className: 'absent' }, isExtension ? 'left out' : 'null'))
  }

  function addVariant(
    parts: Parts,
    { members }: Extract<Control, { kind: 'variant' }>,
    draft: DraftOf<'variant'>,
    faultPath: Path,
  ): void {
    const menu = element('select', {})
    for (const tag of members) menu.append(element('option', { selected: tag === draft.tag }, printable(tag)))
    room -= Math.floor(members.length / OPTIONS_PER_ROW)
    menu.addEventListener('change', () => {
      draft.tag = members[menu.selectedIndex]!
      draft.values.set(draft.tag, draftFor(form, draft.tag, draft.values.get(draft.tag), parts.path))
      listener.onReshape()
    })
    addControl(parts, 'Member of', menu)
    addValue(parts, draft.tag, draft.values.get(draft.tag)!, [...faultPath, 1])
  }

  const node = field(form.root, root, { path: [], faultPath: [] })
  return { node, rows, isCut }
}

/**
 * Adds a control to a row. The last one added edits the innermost value, so that is the one which a fault
 * marks.
 */
function addControl({ row, path, controls }: Parts, verb: string, control: HTMLElement): void {
  control.ariaLabel = `${verb} ${pathText(path)}`.trimStart()
  controls.append(control)
  row.control = control
}

function leafInput({ input, example, hint }: Leaf, draft: DraftOf<'leaf'>, listener: Listener): HTMLElement {
  function write(text: string): void {
    Object.assign(draft, { text, exampleOf: undefined })
    listener.onEdit()
  }
  if (input === 'boolean') {
    const box = element('input', { type: 'checkbox', checked: draft.text === 'true' })
    box.addEventListener('change', () => write(String(box.checked)))
    return box
  }
  // Numbers get a text input too, because `type="number"` rounds long integers and hides text that it cannot
  // parse.
  const box = input === 'text' ? element('textarea', { rows: 1 }) : element('input', { placeholder: example })
  Object.assign(box, {
    value: draft.text,
    title: hint,
    spellcheck: false,
    autocapitalize: 'off',
    autocomplete: 'off',
  })
  box.addEventListener('input', () => write(box.value))
  return box
}
