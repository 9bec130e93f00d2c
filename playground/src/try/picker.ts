import { printable } from '@abi2ts/text'
import { byId, element } from '../dom.ts'
import type { Target } from '../worker/trial.ts'

/** The menu lists at most this many actions and tables. If the ABI has more, a filter box appears. */
const MAX_LISTED = 500

export function targetKey({ section, name }: Target): string {
  return `${section} ${name}`
}

/** Sets up the menu of actions and tables. Returns a function that fills it. */
export function createPicker(onPick: (target: Target) => void): (targets: Target[], chosen?: Target) => void {
  const menu = byId<HTMLSelectElement>('target')
  const filter = byId<HTMLInputElement>('target-filter')
  let all: Target[] = []
  let listed: Target[] = []
  let chosen: Target | undefined

  function render(): void {
    const isChosen = (target: Target): boolean =>
      target.section === chosen?.section && target.name === chosen.name
    const wanted = filter.hidden ? '' : filter.value.trim()
    let room = MAX_LISTED
    listed = all.filter((target) => isChosen(target) || (target.name.includes(wanted) && room-- > 0))
    const groups = Object.entries({ actions: 'Actions', tables: 'Tables' }).map(([section, label]) => {
      const options = listed
        .filter((target) => target.section === section)
        .map((target) => element('option', { selected: isChosen(target) }, printable(target.name)))
      return element('optgroup', { label }, ...options)
    })
    menu.replaceChildren(...groups.filter((group) => group.hasChildNodes()))
    menu.disabled = all.length === 0
  }

  filter.addEventListener('input', render)
  menu.addEventListener('change', () => {
    chosen = listed[menu.selectedIndex]!
    onPick(chosen)
  })
  return (targets, target) => {
    const keys = (list: Target[], one?: Target): string => JSON.stringify([list, one])
    // Drawing the menu again would close it under the visitor's pointer.
    if (keys(targets, target) === keys(all, chosen) && all.length > 0) return
    all = targets
    chosen = target
    filter.hidden = all.length <= MAX_LISTED
    render()
  }
}
