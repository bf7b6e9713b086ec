import { reportNote } from './report.ts'

/**
 * Cancels the event, and does `action` later unless a handler cancels it too. Handlers see it as
 * not cancelled. Waiting for it to bubble would miss one whose propagation is stopped.
 */
function replaceDefault(event: Event, action: () => void): void {
  let isPrevented = false
  event.preventDefault()
  Object.defineProperties(event, {
    preventDefault: { value: () => void (isPrevented = true) },
    defaultPrevented: { get: () => isPrevented },
  })
  setTimeout(() => isPrevented || action())
}

function followLink(event: MouseEvent): void {
  const link = event
    .composedPath()
    .find((node): node is Element => node instanceof Element && node.matches(':any-link'))
  if (!link) return
  const href = (link.getAttribute('href') ?? link.getAttribute('xlink:href') ?? '').trim()
  if (/^javascript:/i.test(href)) return
  replaceDefault(event, () => {
    // A bare fragment would count from the playground's address, and so load another page.
    if (href.startsWith('#')) location.replace(`about:srcdoc${href}`)
    else reportNote(`The preview does not follow the link to "${href}".`)
  })
}

const refuseForm = () => reportNote('The form was submitted. The preview sends it nowhere.')

function submitForm(event: SubmitEvent): void {
  const method =
    event.submitter?.getAttribute('formmethod') ?? (event.target as Element).getAttribute('method')
  if (method?.toLowerCase() !== 'dialog') replaceDefault(event, refuseForm)
}

/** Keeps links and forms from replacing the preview with another page. */
export function stayOnPage(): void {
  addEventListener('click', followLink, { capture: true })
  addEventListener('submit', submitForm, { capture: true })
  // This method fires no event.
  HTMLFormElement.prototype.submit = refuseForm
}
