import { useAtomInstance } from 'ionium/react'
import { MAX_ACCOUNT_LENGTH } from '../../shared/model.ts'
import { signedInAtom } from '../state/session.ts'
import { Brand } from './Brand.tsx'

export function SignIn() {
  const signedIn = useAtomInstance(signedInAtom)

  function signIn(form: FormData) {
    signedIn.setState(String(form.get('account')).trim())
  }

  return (
    <main className="sign-in">
      <form action={signIn}>
        <Brand />
        <p>Type any name. A new one gets three boards of its own, and there is no password.</p>
        <label htmlFor="account">Account</label>
        <input
          id="account"
          name="account"
          placeholder="design"
          autoCapitalize="none"
          autoComplete="off"
          autoFocus
          required
          maxLength={MAX_ACCOUNT_LENGTH}
          pattern=".*\S.*"
          title="A name, not only spaces"
        />
        <button className="primary">Sign in</button>
      </form>
    </main>
  )
}
