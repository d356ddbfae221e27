import { ScopeProvider, useAtomValue } from 'ionium/react'
import { accountScope } from '../state/scopes.ts'
import { signedInAtom } from '../state/session.ts'
import { SignIn } from './SignIn.tsx'
import { Workspace } from './Workspace.tsx'

export function App() {
  const account = useAtomValue(signedInAtom)
  if (account === null) return <SignIn />

  // Another tab can swap one account for the next. The key resets React's own state then too.
  return (
    <ScopeProvider key={account} scope={accountScope} value={account}>
      <Workspace />
    </ScopeProvider>
  )
}
