import { useAtomState } from 'ionium/react'
import { sessionAtom } from '../state/session.ts'
import { Boundary } from './Boundary.tsx'
import { Brand } from './Brand.tsx'
import { KeyGuide } from './KeyGuide.tsx'
import { Notices } from './Notices.tsx'
import { Panes } from './Panes.tsx'
import { ServerSwitches } from './ServerSwitches.tsx'

export function Workspace() {
  const [account, { logOut }] = useAtomState(sessionAtom)

  return (
    <div className="workspace">
      <header className="top-bar">
        <Brand />
        <ServerSwitches />
        <div className="account">
          <bdi>{account}</bdi>
          <button onClick={logOut}>Log out</button>
        </div>
      </header>
      <main>
        <Boundary subject="your boards">
          <Panes />
        </Boundary>
      </main>
      <KeyGuide />
      <Notices />
    </div>
  )
}
