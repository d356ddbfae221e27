// A page's scripts run before the app's code has loaded as well as after, so they push their text
// onto a global array. A server and a browser may run different releases: keep this as it is.

type Inbox = string[]

/** @internal The code that delivers `text`, which must have no `<` and no line break. */
export function scriptFor(text: string): string {
  // Single quotes leave JSON's many double quotes unescaped.
  const literal = `'${text.replace(/['\\]/g, '\\$&')}'`
  // The element removes itself, or hydration would find a node that the app did not render.
  return `document.currentScript.remove();(self.$ionium=self.$ionium||[]).push(${literal})`
}

/** @internal Calls `read` with each text that has been delivered, and with each later one. */
export function readInbox(read: (text: string) => void): void {
  const inbox = ((self as { $ionium?: Inbox }).$ionium ??= [])
  const push = inbox.push.bind(inbox)

  // The texts stay, for an ecosystem that replaces this one when React starts a render over.
  inbox.push = text => {
    const length = push(text)
    read(text)
    return length
  }
  inbox.forEach(read)
}
